/* Solves Poisson's equation on a square by multigrid. Five-point stencils sweep ever coarser grids
 * and come back, so the working set keeps moving between memory and each cache. */
#include "maths.h"

enum { SIDE = 768, COARSEST = 3, CYCLES = 8, SWEEPS = 2 };

/* (side + 1)^2 points, 0 on the boundary. The source is kept multiplied by the spacing squared. */
typedef struct Grid {
  long side;
  double *u, *source, *residual;
  struct Grid *coarser;
} Grid;

static long points(long side) { return (side + 1) * (side + 1); }

static Grid *make_grids(long side) {
  Grid *grid = NEW(Grid, 1);
  *grid = (Grid){side, NEW(double, points(side)), NEW(double, points(side)),
                 NEW(double, points(side)), side > COARSEST ? make_grids(side / 2) : NULL};
  return grid;
}

static inline double around(const double *p, long row) { return p[-1] + p[1] + p[-row] + p[row]; }

/* Gauss-Seidel, on the red points of a chequerboard and then on the black. */
static void smooth(Grid *grid) {
  long row = grid->side + 1;
  for (int colour = 0; colour < 2 * SWEEPS; colour++) {
    for (long y = 1; y < grid->side; y++) {
      for (long i = y * row + 1 + (y + colour) % 2; i < y * row + grid->side; i += 2) {
        grid->u[i] = 0.25 * (around(&grid->u[i], row) + grid->source[i]);
      }
    }
  }
}

static void find_residual(Grid *grid) {
  long row = grid->side + 1;
  for (long y = 1; y < grid->side; y++) {
    for (long i = y * row + 1; i < y * row + grid->side; i++) {
      grid->residual[i] = grid->source[i] + around(&grid->u[i], row) - 4 * grid->u[i];
    }
  }
}

static void coarsen(const Grid *fine, Grid *coarse) {
  long row = fine->side + 1;
  memset(coarse->u, 0, points(coarse->side) * sizeof(double));
  for (long y = 1; y < coarse->side; y++) {
    for (long x = 1; x < coarse->side; x++) {
      const double *r = &fine->residual[2 * (y * row + x)];
      double corners = r[-row - 1] + r[-row + 1] + r[row - 1] + r[row + 1];
      coarse->source[y * (coarse->side + 1) + x] = *r + 0.5 * around(r, row) + 0.25 * corners;
    }
  }
}

static void correct(Grid *fine, const Grid *coarse) {
  long row = fine->side + 1, coarse_row = coarse->side + 1;
  for (long y = 0; y < coarse->side; y++) {
    for (long x = 0; x < coarse->side; x++) {
      const double *e = &coarse->u[y * coarse_row + x];
      double here = e[0], east = e[1], south = e[coarse_row], across = e[coarse_row + 1];
      double *u = &fine->u[2 * (y * row + x)];
      u[0] += here;
      u[1] += 0.5 * (here + east);
      u[row] += 0.5 * (here + south);
      u[row + 1] += 0.25 * (here + east + south + across);
    }
  }
}

static void v_cycle(Grid *grid) {
  smooth(grid);
  if (grid->coarser) {
    find_residual(grid);
    coarsen(grid, grid->coarser);
    v_cycle(grid->coarser);
    correct(grid, grid->coarser);
  }
  smooth(grid);
}

/* The answer is cubic(x) cubic(y), on which the stencil is exact. */
static double cubic(double t) { return t - t * t * t; }

void run(void) {
  long side = SIDE;
  while (side > scaled_side(SIDE)) {
    side /= 2;
  }
  Grid *grid = make_grids(side);
  double h = 1.0 / side;
  for (long y = 1; y < side; y++) {
    for (long x = 1; x < side; x++) {
      grid->source[y * (side + 1) + x] = 6 * h * h * h * (x * cubic(y * h) + y * cubic(x * h));
    }
  }
  for (int cycle = 0; cycle < CYCLES; cycle++) {
    v_cycle(grid);
  }
  for (long y = 0; y <= side; y++) {
    for (long x = 0; x <= side; x++) {
      check(near(grid->u[y * (side + 1) + x], cubic(x * h) * cubic(y * h), 1e-8),
            "the solution is the analytic one");
    }
  }
  print_line("stencil: %ld points, with %f at the centre", points(side), grid->u[points(side) / 2]);
}
