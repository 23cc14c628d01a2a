/* Dense matrix products. A tile of the result stays in registers while a packed panel streams
 * past, which gives sixteen independent chains of multiply-adds. */
#include "maths.h"
#include "random.h"

enum { N = 120, TILE = 4, PRODUCTS = 140 };

typedef double Matrix[N][N];
typedef double Panel[N][TILE];

static Matrix left, right, product;

static void fill(double *values, long count) {
  for (long i = 0; i < count; i++) {
    values[i] = random_signed();
  }
}

static void pack_columns(Matrix m, long first, Panel panel) {
  for (long k = 0; k < N; k++) {
#pragma GCC unroll 4
    for (long j = 0; j < TILE; j++) {
      panel[k][j] = m[k][first + j];
    }
  }
}

static void multiply_tile(long row, long column, Panel panel) {
  double sum[TILE * TILE];
#pragma GCC unroll 16
  for (long t = 0; t < TILE * TILE; t++) {
    sum[t] = 0;
  }
  for (long k = 0; k < N; k++) {
#pragma GCC unroll 16
    for (long t = 0; t < TILE * TILE; t++) {
      sum[t] += left[row + t / TILE][k] * panel[k][t % TILE];
    }
  }
#pragma GCC unroll 16
  for (long t = 0; t < TILE * TILE; t++) {
    product[row + t / TILE][column + t % TILE] = sum[t];
  }
}

static void multiply(void) {
  static Panel panel;
  for (long column = 0; column < N; column += TILE) {
    pack_columns(right, column, panel);
    for (long row = 0; row < N; row += TILE) {
      multiply_tile(row, column, panel);
    }
  }
}

/* Freivalds' test: (AB)x = A(Bx) for a random x. */
static void check_product(void) {
  double x[N], right_x[N];
  fill(x, N);
  for (long i = 0; i < N; i++) {
    right_x[i] = dot(right[i], x, N);
  }
  for (long i = 0; i < N; i++) {
    check(near(dot(product[i], x, N), dot(left[i], right_x, N), 1e-9), "(AB)x equals A(Bx)");
  }
}

void run(void) {
  long products = scaled(PRODUCTS);
  double traces = 0;
  for (long i = 0; i < N; i++) {
    fill(right[i], N);
  }
  for (long round = 0; round < products; round++) {
    for (long i = 0; i < N; i++) {
      fill(left[i], N);
    }
    multiply();
    check_product();
    for (long i = 0; i < N; i++) {
      traces += product[i][i];
    }
  }
  print_line("matmul: the traces of %ld products sum to %f", products, traces);
}
