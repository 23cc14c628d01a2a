/* Multiplies long polynomials by the fast Fourier transform. The butterflies' stride halves from
 * pass to pass on the way out and doubles on the way back, over data too large for an L1 cache. */
#include "maths.h"
#include "random.h"

enum { POINTS = 4096, TERMS = POINTS / 2, PRODUCTS = 285 };

typedef struct {
  double re, im;
} Complex;

/* roots[k] = exp(-2 pi i k / POINTS) */
static Complex roots[POINTS / 2];

static inline Complex plus(Complex a, Complex b) { return (Complex){a.re + b.re, a.im + b.im}; }
static inline Complex minus(Complex a, Complex b) { return (Complex){a.re - b.re, a.im - b.im}; }
static inline Complex conjugate(Complex a) { return (Complex){a.re, -a.im}; }

static inline Complex times(Complex a, Complex b) {
  return (Complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

static void make_roots(void) {
  for (long k = 0; k < POINTS / 2; k++) {
    double turns = (double)k / POINTS;
    roots[k] = (Complex){sine_of_turns(turns + 0.25), -sine_of_turns(turns)};
  }
}

/* Leaves the spectrum in bit-reversed order, which is the order that inverse takes. */
static void forward(Complex *data) {
  for (long half = POINTS / 2, step = 1; half >= 1; half /= 2, step *= 2) {
    for (Complex *block = data; block < data + POINTS; block += 2 * half) {
      for (long k = 0; k < half; k++) {
        Complex a = block[k], b = block[k + half];
        block[k] = plus(a, b);
        block[k + half] = times(minus(a, b), roots[k * step]);
      }
    }
  }
}

/* The result is POINTS times too large. */
static void inverse(Complex *data) {
  for (long half = 1, step = POINTS / 2; half < POINTS; half *= 2, step /= 2) {
    for (Complex *block = data; block < data + POINTS; block += 2 * half) {
      for (long k = 0; k < half; k++) {
        Complex a = block[k], b = times(block[k + half], conjugate(roots[k * step]));
        block[k] = plus(a, b);
        block[k + half] = minus(a, b);
      }
    }
  }
}

static void transform(const long *coefficients, Complex *spectrum) {
  for (long i = 0; i < POINTS; i++) {
    spectrum[i] = (Complex){i < TERMS ? coefficients[i] : 0, 0};
  }
  forward(spectrum);
}

static void multiply(const long *a, const long *b, long *product) {
  static Complex left[POINTS], right[POINTS];
  transform(a, left);
  transform(b, right);
  for (long i = 0; i < POINTS; i++) {
    left[i] = times(left[i], right[i]);
  }
  inverse(left);
  for (long i = 0; i < POINTS; i++) {
    product[i] = left[i].re / POINTS + 0.5;
  }
}

/* Modulo 2^64, and so exact. */
static uint64_t value_at(const long *coefficients, long count, uint64_t x) {
  uint64_t value = 0;
  while (count > 0) {
    value = value * x + coefficients[--count];
  }
  return value;
}

void run(void) {
  static long a[TERMS], b[TERMS], product[POINTS];
  long products = scaled(PRODUCTS);
  make_roots();
  for (long round = 0; round < products; round++) {
    for (long i = 0; i < TERMS; i++) {
      a[i] = random_below(10000);
      b[i] = random_below(10000);
    }
    multiply(a, b, product);
    uint64_t x = random_bits() | 1;
    check(value_at(product, POINTS, x) == value_at(a, TERMS, x) * value_at(b, TERMS, x),
          "the product's value is the product of the values");
  }
  print_line("fft: %ld products; the last has %ld as its middle coefficient", products,
             product[TERMS]);
}
