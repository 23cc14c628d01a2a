/* Compiles four scripts to bytecode and runs each on a stack machine. One indirect jump dispatches
 * every instruction, and each script gives it a different pattern to predict. */
#include "runtime.h"

enum { REPEATS = 290, CELLS = 4096, LOCALS = 4, MAX_DEPTH = 32, MAX_CODE = 256 };

typedef enum {
  PUSH, GET, SET, JUMP, JUMP_IF_ZERO, CALL, RETURN,
  ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, LESS, LOAD, STORE,
} Operation;

typedef struct {
  short operation, operand;
} Bytecode;

typedef struct {
  const Bytecode *resume;
  long locals[LOCALS];
} Frame;

/* A script is one function in postfix, which finds its argument on the stack.
 *   12  a  :a     push a number; push a local (a to d); pop into a local
 *   + - * / % <   arithmetic and comparison
 *   @  !          address -> cell; value address -> (stores the cell)
 *   x ( y )       if x, do y
 *   [ x ( y )]    while x, do y
 *   $  ;          call this function; return */
typedef struct {
  const char *source;
  long argument;
  long (*native)(long);
} Script;

static const char PRIMES[] =
    ":a  2:b [ b a< ( 1 b!  b 1+:b )]"
    "0:d 2:b [ b a< ( b@ ( d 1+:d  b b*:c [ c a< ( 0 c!  c b+:c )] )  b 1+:b )] d;";

static const char FIBONACCI[] = ":a  a 2< ( a; )  a 1- $  a 2- $ +;";

static const char COLLATZ[] =
    ":a 0:d [ a ( a:b [ 1 b< ( b 2% ( b 6* 2+:b )  b 2/:b  d 1+:d )]  a 1-:a )] d;";

/* Insertion sort of 37 b mod a, for b from 1 to a - 1, giving the number of moves. */
static const char INVERSIONS[] =
    ":a 0:d  0 0!  1:b [ b a< ("
    "  b:c [ b 37* a%  c 1-@ < ( c 1-@ c!  c 1-:c  d 1+:d )]  b 37* a% c!  b 1+:b )] d;";

static Operation operation_for(char symbol) {
  switch (symbol) {
    case '+': return ADD;
    case '-': return SUBTRACT;
    case '*': return MULTIPLY;
    case '/': return DIVIDE;
    case '%': return REMAINDER;
    case '<': return LESS;
    case '@': return LOAD;
    case '!': return STORE;
    case '$': return CALL;
    case ';': return RETURN;
    default: fail("scripts use known symbols");
  }
}

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

static void compile(const char *source, Bytecode *code) {
  short open[MAX_DEPTH], depth = 0, size = 0;
  for (const char *c = source; *c; c++) {
    if (is_digit(*c)) {
      short value = *c - '0';
      while (is_digit(c[1])) {
        value = value * 10 + *++c - '0';
      }
      code[size++] = (Bytecode){PUSH, value};
    } else if (*c >= 'a' && *c < 'a' + LOCALS) {
      code[size++] = (Bytecode){GET, *c - 'a'};
    } else if (*c == ':') {
      code[size++] = (Bytecode){SET, *++c - 'a'};
    } else if (*c == '[') {
      open[depth++] = size;
    } else if (*c == '(') {
      open[depth++] = size;
      code[size++] = (Bytecode){JUMP_IF_ZERO, 0};
    } else if (*c == ')') {
      short test = open[--depth];
      if (c[1] == ']') {
        code[size++] = (Bytecode){JUMP, open[--depth]};
        c++;
      }
      code[test].operand = size;
    } else if (*c != ' ') {
      code[size++] = (Bytecode){operation_for(*c), 0};
    }
  }
}

static long execute(const Bytecode *code, long argument) {
  static long cells[CELLS], stack[2 * MAX_DEPTH];
  static Frame frames[MAX_DEPTH];
  Frame *frame = frames;
  long *top = stack;
  *top = argument;
  for (const Bytecode *pc = code;;) {
    Bytecode next = *pc++;
    switch (next.operation) {
      case PUSH: *++top = next.operand; break;
      case GET: *++top = frame->locals[next.operand]; break;
      case SET: frame->locals[next.operand] = *top--; break;
      case JUMP: pc = code + next.operand; break;
      case JUMP_IF_ZERO: pc = *top-- ? pc : code + next.operand; break;
      case ADD: top--; top[0] += top[1]; break;
      case SUBTRACT: top--; top[0] -= top[1]; break;
      case MULTIPLY: top--; top[0] *= top[1]; break;
      case DIVIDE: top--; top[0] /= top[1]; break;
      case REMAINDER: top--; top[0] %= top[1]; break;
      case LESS: top--; top[0] = top[0] < top[1]; break;
      case LOAD: *top = cells[*top]; break;
      case STORE: cells[top[0]] = top[-1]; top -= 2; break;
      case CALL:
        (++frame)->resume = pc;
        pc = code;
        break;
      case RETURN:
        if (frame == frames) {
          return *top;
        }
        pc = (frame--)->resume;
        break;
    }
  }
}

/* The same four answers, reached in C by other routes. */

static long primes_by_trial_division(long limit) {
  long count = 0;
  for (long n = 2; n < limit; n++) {
    long factor = 2;
    while (factor * factor <= n && n % factor != 0) {
      factor++;
    }
    count += factor * factor > n;
  }
  return count;
}

static long fibonacci_by_iteration(long n) {
  long current = 0, next = 1;
  for (; n > 0; n--) {
    current += next;
    SWAP(current, next);
  }
  return current;
}

static long collatz_steps(long limit) {
  long steps = 0;
  for (long start = 1; start <= limit; start++) {
    for (long n = start; n > 1; n = n & 1 ? 3 * n + 1 : n >> 1) {
      steps++;
    }
  }
  return steps;
}

static long inversions_by_pairs(long modulus) {
  long count = 0;
  for (long i = 1; i < modulus; i++) {
    for (long j = 1; j < i; j++) {
      count += j * 37 % modulus > i * 37 % modulus;
    }
  }
  return count;
}

void run(void) {
  static const Script scripts[] = {
      {PRIMES, 800, primes_by_trial_division},
      {FIBONACCI, 16, fibonacci_by_iteration},
      {COLLATZ, 70, collatz_steps},
      {INVERSIONS, 71, inversions_by_pairs},
  };
  static Bytecode code[MAX_CODE];
  long answers[LENGTH(scripts)];
  for (int i = 0; i < LENGTH(scripts); i++) {
    compile(scripts[i].source, code);
    answers[i] = scripts[i].native(scripts[i].argument);
    for (long left = scaled(REPEATS); left > 0; left--) {
      check(execute(code, scripts[i].argument) == answers[i], "each script agrees with C");
    }
  }
  print_line("interp: %ld primes, Fibonacci number %ld, %ld Collatz steps, %ld inversions",
             answers[0], answers[1], answers[2], answers[3]);
}
