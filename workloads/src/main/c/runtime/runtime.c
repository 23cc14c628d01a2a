#include "runtime.h"

#include <stdarg.h>

enum { SYS_WRITE = 64, SYS_EXIT_GROUP = 94, SYS_MMAP = 222 };
enum { PROT_READ_WRITE = 0x3, MAP_PRIVATE_ANONYMOUS = 0x22 };
enum { STDOUT = 1, STDERR = 2 };
enum { EXIT_WRONG = 1, EXIT_USAGE = 2, EXIT_NO_MEMORY = 3 };
enum { MAX_DIVISOR = 256, CACHE_LINE = 64 };

/* Every checkpoint holds a program's memory, so there is a cap on it. */
enum { HEAP_BYTES = 40 << 20 };

typedef uint64_t __attribute__((may_alias)) Word;

typedef struct {
  char text[200];
  long length;
} Line;

static long divisor;
static char *heap;
static size_t heap_used;

static long system_call(long number, long a, long b, long c, long d, long e) {
  register long a0 __asm__("a0") = a;
  register long a1 __asm__("a1") = b;
  register long a2 __asm__("a2") = c;
  register long a3 __asm__("a3") = d;
  register long a4 __asm__("a4") = e;
  register long a5 __asm__("a5") = 0;
  register long a7 __asm__("a7") = number;
  __asm__ volatile("ecall"
                   : "+r"(a0)
                   : "r"(a1), "r"(a2), "r"(a3), "r"(a4), "r"(a5), "r"(a7)
                   : "memory");
  return a0;
}

static _Noreturn void exit_with(int status) {
  system_call(SYS_EXIT_GROUP, status, 0, 0, 0, 0);
  __builtin_unreachable();
}

static void put_char(Line *line, char c) {
  if (line->length < LENGTH(line->text) - 1) {
    line->text[line->length++] = c;
  }
}

static void put_text(Line *line, const char *text) {
  while (*text) {
    put_char(line, *text++);
  }
}

static void put_digits(Line *line, uint64_t value, int at_least) {
  char digits[20];
  int count = 0;
  for (; value > 0 || count < at_least; value /= 10) {
    digits[count++] = '0' + value % 10;
  }
  while (count > 0) {
    put_char(line, digits[--count]);
  }
}

static void put_long(Line *line, long value) {
  put_text(line, value < 0 ? "-" : "");
  put_digits(line, value < 0 ? -(uint64_t)value : (uint64_t)value, 1);
}

static void put_double(Line *line, double value) {
  uint64_t millionths = __builtin_fabs(value) * 1e6 + 0.5;
  put_text(line, value < 0 ? "-" : "");
  put_digits(line, millionths / 1000000, 1);
  put_char(line, '.');
  put_digits(line, millionths % 1000000, 6);
}

static void write_line(int file, Line *line) {
  line->text[line->length++] = '\n';
  system_call(SYS_WRITE, file, (long)line->text, line->length, 0, 0);
}

void print_line(const char *format, ...) {
  Line line = {0};
  va_list values;
  va_start(values, format);
  for (const char *c = format; *c; c++) {
    if (*c != '%') {
      put_char(&line, *c);
    } else if (*++c == 's') {
      put_text(&line, va_arg(values, const char *));
    } else if (*c == 'f') {
      put_double(&line, va_arg(values, double));
    } else {
      put_long(&line, va_arg(values, long));
      c++; /* the d of %ld */
    }
  }
  va_end(values);
  write_line(STDOUT, &line);
}

static _Noreturn void stop(int status, const char *kind, const char *detail) {
  Line line = {0};
  put_text(&line, kind);
  put_text(&line, detail);
  write_line(STDERR, &line);
  exit_with(status);
}

void fail(const char *property) { stop(EXIT_WRONG, "self-check failed: ", property); }

long scaled(long count) { return max(1, count / divisor); }

long scaled_side(long side) { return max(1, side / __builtin_sqrt(divisor)); }

void *allocate(size_t bytes) {
  if (!heap) {
    heap = (char *)system_call(SYS_MMAP, 0, HEAP_BYTES, PROT_READ_WRITE, MAP_PRIVATE_ANONYMOUS, -1);
  }
  if ((long)heap < 0 || bytes > HEAP_BYTES - heap_used) {
    stop(EXIT_NO_MEMORY, "out of memory: ", "the heap is one mapping of 40 MiB");
  }
  void *block = heap + heap_used;
  heap_used += (bytes + CACHE_LINE - 1) & -CACHE_LINE;
  return block;
}

void *memcpy(void *restrict to, const void *restrict from, size_t bytes) {
  char *out = to, *end = out + bytes;
  const char *in = from;
  if (((uintptr_t)out | (uintptr_t)in) % sizeof(Word) == 0) {
    for (char *last = out + (bytes & -sizeof(Word)); out < last; out += 8, in += 8) {
      *(Word *)out = *(const Word *)in;
    }
  }
  while (out < end) {
    *out++ = *in++;
  }
  return to;
}

void *memset(void *to, int value, size_t bytes) {
  char *out = to, *end = out + bytes;
  if ((uintptr_t)out % sizeof(Word) == 0) {
    for (char *last = out + (bytes & -sizeof(Word)); out < last; out += 8) {
      *(Word *)out = (uint8_t)value * 0x0101010101010101u;
    }
  }
  while (out < end) {
    *out++ = value;
  }
  return to;
}

/* Gives 0 for anything but a whole number from 1 to MAX_DIVISOR. */
static long parse_divisor(const char *text) {
  long value = 0;
  for (; *text >= '0' && *text <= '9' && value <= MAX_DIVISOR; text++) {
    value = value * 10 + *text - '0';
  }
  return *text || value > MAX_DIVISOR ? 0 : value;
}

__attribute__((used)) static _Noreturn void start(long argc, char **argv) {
  divisor = argc > 1 ? parse_divisor(argv[1]) : 1;
  if (argc > 2 || divisor == 0) {
    stop(EXIT_USAGE, "bad argument: ", "give one number from 1 to 256 to divide the work by");
  }
  run();
  exit_with(0);
}

/* Relaxation is off while gp is set, or the linker would compute gp from gp. */
__asm__(".pushsection .text._start, \"ax\"\n"
        ".globl _start\n"
        ".type _start, @function\n"
        "_start:\n"
        "  .option push\n"
        "  .option norelax\n"
        "  lla gp, __global_pointer$\n"
        "  .option pop\n"
        "  ld a0, 0(sp)\n"
        "  addi a1, sp, 8\n"
        "  tail start\n"
        ".size _start, . - _start\n"
        ".popsection");
