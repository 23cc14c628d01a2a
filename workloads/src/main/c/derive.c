/* Symbolic algebra: writes random formulas, parses them by recursive descent, differentiates them
 * and evaluates the results, nearly all in calls to small recursive functions. It then multiplies
 * formulas out into power series, in dense loops. */
#include "random.h"

enum { FORMULAS = 6600, BATCH = 12, DEPTH = 8, SERIES = 400, TERMS = 32 };
enum { MAX_TEXT = 4 << DEPTH, MAX_NODES = BATCH * (4 << DEPTH) };

typedef enum { CONSTANT, VARIABLE, SUM, DIFFERENCE, PRODUCT } Kind;

/* Arithmetic is modulo 2^64, where the rules of differentiation hold exactly. */
typedef struct Node {
  Kind kind;
  uint32_t constant;
  const struct Node *left, *right;
} Node;

/* A value and its derivative. */
typedef struct {
  uint64_t value, slope;
} Dual;

static const Node ZERO = {.kind = CONSTANT, .constant = 0};
static const Node ONE = {.kind = CONSTANT, .constant = 1};
static const Node X = {.kind = VARIABLE};

static Node *pool;
static long pool_used;

static const Node *new_node(Node node) {
  check(pool_used < MAX_NODES, "a batch fits its pool");
  pool[pool_used] = node;
  return &pool[pool_used++];
}

static const Node *combine(Kind kind, const Node *left, const Node *right) {
  if (kind == PRODUCT && (left == &ZERO || right == &ZERO)) {
    return &ZERO;
  }
  const Node *identity = kind == PRODUCT ? &ONE : &ZERO;
  if (right == identity) {
    return left;
  }
  if (left == identity && kind != DIFFERENCE) {
    return right;
  }
  return new_node((Node){kind, 0, left, right});
}

/* Also works out the formula at x by dual numbers, which owe nothing to the trees. */
static Dual write_formula(char **out, int depth, uint64_t x) {
  uint64_t bits = random_bits();
  if (depth == 0 || (depth < DEPTH / 2 && bits % 4 == 0)) {
    long digit = reduce(bits, 16);
    *(*out)++ = digit < 10 ? '0' + digit : 'x';
    return digit < 10 ? (Dual){digit, 0} : (Dual){x, 1};
  }
  char symbol = "+-*"[reduce(bits, 3)];
  *(*out)++ = '(';
  Dual a = write_formula(out, depth - 1, x);
  *(*out)++ = symbol;
  Dual b = write_formula(out, depth - 1, x);
  *(*out)++ = ')';
  switch (symbol) {
    case '+': return (Dual){a.value + b.value, a.slope + b.slope};
    case '-': return (Dual){a.value - b.value, a.slope - b.slope};
    default: return (Dual){a.value * b.value, a.slope * b.value + a.value * b.slope};
  }
}

static const Node *parse_sum(const char **in);

static const Node *parse_factor(const char **in) {
  char c = *(*in)++;
  switch (c) {
    case '(': {
      const Node *inner = parse_sum(in);
      check(*(*in)++ == ')', "brackets match");
      return inner;
    }
    case 'x': return &X;
    case '0': return &ZERO;
    case '1': return &ONE;
    default: return new_node((Node){.kind = CONSTANT, .constant = c - '0'});
  }
}

static const Node *parse_product(const char **in) {
  const Node *node = parse_factor(in);
  while (**in == '*') {
    ++*in;
    node = combine(PRODUCT, node, parse_factor(in));
  }
  return node;
}

static const Node *parse_sum(const char **in) {
  const Node *node = parse_product(in);
  while (**in == '+' || **in == '-') {
    Kind kind = *(*in)++ == '+' ? SUM : DIFFERENCE;
    node = combine(kind, node, parse_product(in));
  }
  return node;
}

static const Node *differentiate(const Node *node) {
  if (node->kind == CONSTANT || node->kind == VARIABLE) {
    return node->kind == CONSTANT ? &ZERO : &ONE;
  }
  const Node *left = differentiate(node->left), *right = differentiate(node->right);
  if (node->kind == PRODUCT) {
    return combine(SUM, combine(PRODUCT, left, node->right), combine(PRODUCT, node->left, right));
  }
  return combine(node->kind, left, right);
}

static uint64_t evaluate(const Node *node, uint64_t x) {
  switch (node->kind) {
    case CONSTANT: return node->constant;
    case VARIABLE: return x;
    case SUM: return evaluate(node->left, x) + evaluate(node->right, x);
    case DIFFERENCE: return evaluate(node->left, x) - evaluate(node->right, x);
    default: return evaluate(node->left, x) * evaluate(node->right, x);
  }
}

/* The first coefficients of the formula as a polynomial in x. */
static void expand(const Node *node, uint64_t series[TERMS]) {
  memset(series, 0, TERMS * sizeof *series);
  if (node->kind == CONSTANT || node->kind == VARIABLE) {
    series[node->kind == VARIABLE] = node->kind == VARIABLE ? 1 : node->constant;
    return;
  }
  uint64_t left[TERMS], right[TERMS];
  expand(node->left, left);
  expand(node->right, right);
  for (int i = 0; i < TERMS; i++) {
    if (node->kind != PRODUCT) {
      series[i] = node->kind == SUM ? left[i] + right[i] : left[i] - right[i];
      continue;
    }
    for (int j = 0; i + j < TERMS; j++) {
      series[i + j] += left[i] * right[j];
    }
  }
}

/* x is a multiple of 4, so the terms that the series leaves out are 0 modulo 2^64. */
static void check_series(void) {
  char text[MAX_TEXT], *out = text;
  uint64_t x = 4 * random_bits(), series[TERMS], value = 0;
  Dual expected = write_formula(&out, DEPTH, x);
  *out = '\0';
  const char *in = text;
  expand(parse_sum(&in), series);
  for (int i = TERMS - 1; i >= 0; i--) {
    value = value * x + series[i];
  }
  check(value == expected.value, "a series has its formula's value");
}

static void run_batch(long count) {
  static char texts[BATCH][MAX_TEXT];
  Dual expected[BATCH];
  const Node *formulas[BATCH], *derivatives[BATCH];
  uint64_t x = random_bits() | 1;
  for (long i = 0; i < count; i++) {
    char *out = texts[i];
    expected[i] = write_formula(&out, DEPTH, x);
    *out = '\0';
  }
  for (long i = 0; i < count; i++) {
    const char *in = texts[i];
    formulas[i] = parse_sum(&in);
  }
  for (long i = 0; i < count; i++) {
    derivatives[i] = differentiate(formulas[i]);
  }
  for (long i = 0; i < count; i++) {
    check(evaluate(formulas[i], x) == expected[i].value, "a parsed formula keeps its value");
    check(evaluate(derivatives[i], x) == expected[i].slope, "derivatives agree with dual numbers");
  }
}

void run(void) {
  long formulas = scaled(FORMULAS), nodes = 0;
  pool = NEW(Node, MAX_NODES);
  for (long done = 0; done < formulas; done += BATCH) {
    pool_used = 0;
    run_batch(min(BATCH, formulas - done));
    nodes += pool_used;
  }
  for (long left = scaled(SERIES); left > 0; left--) {
    pool_used = 0;
    check_series();
  }
  print_line("derive: differentiated %ld formulas with %ld nodes", formulas, nodes);
}
