/* Solves a sparse symmetric system by conjugate gradients. Sparse products, which stream the matrix
 * and gather from a vector, alternate with plain sweeps over the vectors. */
#include "maths.h"
#include "random.h"

enum { ROWS = 90000, BANDS = 5, ROW_LENGTH = 2 * BANDS + 1, ITERATIONS = 42 };

/* Every row has ROW_LENGTH entries (the ELLPACK layout); the last is the diagonal. */
typedef struct {
  long rows;
  int (*column)[ROW_LENGTH];
  double (*value)[ROW_LENGTH];
} Matrix;

static void couple(Matrix a, long row, int slot, long column, double weight) {
  a.column[row][slot] = column;
  a.value[row][slot] = -weight;
  a.value[row][ROW_LENGTH - 1] += weight;
}

/* A weighted graph's Laplacian plus a quarter of the identity, so positive definite. Two bands
 * join near neighbours, as in a mesh, and the others join rows at random. */
static Matrix make_matrix(long rows) {
  Matrix a = {rows, allocate(rows * sizeof *a.column), allocate(rows * sizeof *a.value)};
  for (int band = 0; band < BANDS; band++) {
    const int *partner = band < 2 ? NULL : random_permutation(rows);
    for (long row = 0; row < rows; row++) {
      long other = partner ? partner[row] : (row + 1 + band * 299) % rows;
      double weight = random_unit();
      couple(a, row, 2 * band, other, weight);
      couple(a, other, 2 * band + 1, row, weight);
    }
  }
  for (long row = 0; row < rows; row++) {
    a.column[row][ROW_LENGTH - 1] = row;
    a.value[row][ROW_LENGTH - 1] += 0.25;
  }
  return a;
}

static void multiply(Matrix a, const double *x, double *product) {
  for (long row = 0; row < a.rows; row++) {
    double sum = 0;
    for (int slot = 0; slot < ROW_LENGTH; slot++) {
      sum += a.value[row][slot] * x[a.column[row][slot]];
    }
    product[row] = sum;
  }
}

/* Starts from x = 0, for which the residual is the right-hand side. */
static void solve(Matrix a, double *residual, double *x) {
  long n = a.rows;
  double *direction = NEW(double, n), *image = NEW(double, n);
  memcpy(direction, residual, n * sizeof *residual);
  double norm = dot(residual, residual, n);
  for (int iteration = 0; iteration < ITERATIONS; iteration++) {
    multiply(a, direction, image);
    double stride = norm / dot(direction, image, n);
    for (long i = 0; i < n; i++) {
      x[i] += stride * direction[i];
      residual[i] -= stride * image[i];
    }
    double next_norm = dot(residual, residual, n), kept = next_norm / norm;
    for (long i = 0; i < n; i++) {
      direction[i] = residual[i] + kept * direction[i];
    }
    norm = next_norm;
  }
}

void run(void) {
  long n = scaled(ROWS);
  Matrix a = make_matrix(n);
  double *planted = NEW(double, n), *b = NEW(double, n), *x = NEW(double, n);
  for (long i = 0; i < n; i++) {
    planted[i] = random_unit();
  }
  multiply(a, planted, b);
  solve(a, b, x);
  for (long i = 0; i < n; i++) {
    check(near(x[i], planted[i], 1e-5), "the solution is the one planted");
  }
  print_line("cg: solved for %ld unknowns, of norm %f", n, square_root(dot(x, x, n)));
}
