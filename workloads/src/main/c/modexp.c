/* Raises long integers to long powers by Montgomery multiplication, as public-key cryptography
 * does: integer multiplies and chains of carries in short, predictable loops. It then finds
 * Jacobi symbols, by shifts and subtractions behind unpredictable branches. */
#include "random.h"

enum { MAX_LIMBS = 20, WINDOW_BITS = 4, SYMBOL_PAIRS = 3000 };

typedef unsigned __int128 Wide;

/* Least significant limb first. */
typedef struct {
  uint64_t limb[MAX_LIMBS];
} Number;

/* With R = 2^(64 limbs), Montgomery's form of x is x R, so `one` is R modulo the prime. */
typedef struct {
  long limbs;
  Number prime, one;
  uint64_t negated_inverse;
} Field;

/* sum += a * factor; returns the carry. */
static uint64_t add_multiple(uint64_t *sum, const uint64_t *a, uint64_t factor, long limbs) {
  uint64_t carry = 0;
  for (long i = 0; i < limbs; i++) {
    Wide partial = (Wide)a[i] * factor + sum[i] + carry;
    sum[i] = partial;
    carry = partial >> 64;
  }
  return carry;
}

/* Brings a value below twice the prime to below the prime. */
static void normalise(const Field *field, const uint64_t *value, Number *result) {
  uint64_t borrow = 0;
  for (long i = 0; i < field->limbs; i++) {
    Wide difference = (Wide)value[i] - field->prime.limb[i] - borrow;
    result->limb[i] = difference;
    borrow = difference >> 127;
  }
  if (borrow) {
    memcpy(result->limb, value, field->limbs * sizeof *value);
  }
}

/* a b / R. The prime is below R / 2, so no carry leaves the top limb. */
static void multiply(const Field *field, const Number *a, const Number *b, Number *result) {
  long n = field->limbs;
  uint64_t sum[2 * MAX_LIMBS];
  memset(sum, 0, n * sizeof *sum);
  for (long i = 0; i < n; i++) {
    sum[i + n] = add_multiple(sum + i, a->limb, b->limb[i], n);
    sum[i + n] += add_multiple(sum + i, field->prime.limb, sum[i] * field->negated_inverse, n);
  }
  normalise(field, sum + n, result);
}

static Number power(const Field *field, const Number *base, const Number *exponent) {
  Number small_powers[1 << WINDOW_BITS], result = field->one;
  small_powers[0] = field->one;
  for (int i = 1; i < LENGTH(small_powers); i++) {
    multiply(field, &small_powers[i - 1], base, &small_powers[i]);
  }
  for (long bit = 64 * field->limbs - WINDOW_BITS; bit >= 0; bit -= WINDOW_BITS) {
    for (int i = 0; i < WINDOW_BITS; i++) {
      multiply(field, &result, &result, &result);
    }
    long window = exponent->limb[bit / 64] >> bit % 64 & (LENGTH(small_powers) - 1);
    multiply(field, &result, &small_powers[window], &result);
  }
  return result;
}

/* The integers modulo the prime 2^bits - offset. */
static Field make_field(long bits, uint64_t offset) {
  Field field = {.limbs = bits / 64 + 1};
  for (long i = 0; i < field.limbs; i++) {
    field.prime.limb[i] = i < bits / 64 ? UINT64_MAX : (1ul << bits % 64) - 1;
  }
  field.prime.limb[0] -= offset - 1;
  field.one.limb[0] = offset << (64 - bits % 64);
  /* Newton's iteration doubles the number of correct bits each time. */
  uint64_t inverse = 1;
  for (int i = 0; i < 6; i++) {
    inverse *= 2 - field.prime.limb[0] * inverse;
  }
  field.negated_inverse = -inverse;
  return field;
}

static Number random_element(const Field *field) {
  Number element = {{0}};
  for (long i = 0; i < field->limbs - 1; i++) {
    element.limb[i] = random_bits();
  }
  return element;
}

/* Fermat's little theorem: x^(p - 1) = 1 for any x but 0. */
static void test_random_base(const Field *field) {
  Number base = random_element(field), exponent = field->prime;
  exponent.limb[0]--;
  Number result = power(field, &base, &exponent);
  for (long i = 0; i < field->limbs; i++) {
    check(result.limb[i] == field->one.limb[i], "Fermat's little theorem holds");
  }
}

static void halve(uint64_t *a, long limbs) {
  for (long i = 0; i < limbs - 1; i++) {
    a[i] = a[i] >> 1 | a[i + 1] << 63;
  }
  a[limbs - 1] >>= 1;
}

static void subtract(uint64_t *a, const uint64_t *b, long limbs) {
  uint64_t borrow = 0;
  for (long i = 0; i < limbs; i++) {
    Wide difference = (Wide)a[i] - b[i] - borrow;
    a[i] = difference;
    borrow = difference >> 127;
  }
}

/* 1 if x is a square and -1 if not, by quadratic reciprocity. x is not 0. */
static int jacobi(const Field *field, Number x) {
  Number modulus = field->prime;
  uint64_t *a = x.limb, *n = modulus.limb;
  long limbs = field->limbs;
  for (int sign = 1;; subtract(a, n, limbs)) {
    for (; a[0] % 2 == 0; halve(a, limbs)) {
      sign = n[0] % 8 == 3 || n[0] % 8 == 5 ? -sign : sign;
    }
    while (!(a[limbs - 1] | n[limbs - 1])) {
      limbs--;
    }
    long top = limbs - 1;
    while (top > 0 && a[top] == n[top]) {
      top--;
    }
    if (a[top] == n[top]) {
      return sign;
    }
    if (a[top] < n[top]) {
      SWAP(a, n);
      sign = a[0] & n[0] & 2 ? -sign : sign;
    }
  }
}

/* R is a square, so Montgomery's product has the symbol of the plain one. */
static long count_squares(const Field *field, long pairs) {
  long squares = 0;
  for (long pair = 0; pair < pairs; pair++) {
    Number a = random_element(field), b = random_element(field), product;
    multiply(field, &a, &b, &product);
    int symbol = jacobi(field, product);
    check(symbol == jacobi(field, a) * jacobi(field, b), "Jacobi symbols multiply");
    squares += symbol > 0;
  }
  return squares;
}

void run(void) {
  static const struct {
    long bits, offset, bases;
  } primes[] = {{255, 19, 480}, {521, 1, 60}, {1279, 1, 7}};
  long tested = 0;
  for (int i = 0; i < LENGTH(primes); i++) {
    Field field = make_field(primes[i].bits, primes[i].offset);
    /* A small run skips the primes for which even one base is more than its share. */
    long bases = scaled(2 * primes[i].bases) / 2;
    for (long base = 0; base < bases; base++) {
      test_random_base(&field);
    }
    tested += bases;
  }
  Field smallest = make_field(primes[0].bits, primes[0].offset);
  print_line("modexp: %ld bases passed Fermat's test; %ld products were squares", tested,
             count_squares(&smallest, scaled(SYMBOL_PAIRS)));
}
