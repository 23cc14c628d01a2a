/* A shear wave dying away in a periodic fluid, by the lattice Boltzmann method (D2Q9, BGK). Each
 * step reads one grid and scatters into another, so it makes a stream of stores that miss. */
#include "maths.h"

enum { WAVES = 22, WAVELENGTH = 16, STEPS = 42 };
enum { REST, EAST, WEST, NORTH, SOUTH, NORTH_EAST, SOUTH_WEST, NORTH_WEST, SOUTH_EAST, DIRECTIONS };

static const double RELAXATION_TIME = 0.8;
static const double AMPLITUDE = 0.01;

typedef struct {
  double f[DIRECTIONS];
} Cell;

typedef struct {
  double density, u, v;
} Flow;

static inline Flow flow_of(const Cell *cell) {
  const double *f = cell->f;
  double east = f[EAST] + f[NORTH_EAST] + f[SOUTH_EAST];
  double west = f[WEST] + f[NORTH_WEST] + f[SOUTH_WEST];
  double north = f[NORTH] + f[NORTH_EAST] + f[NORTH_WEST];
  double south = f[SOUTH] + f[SOUTH_EAST] + f[SOUTH_WEST];
  double density = f[REST] + f[NORTH] + f[SOUTH] + east + west;
  double volume = 1 / density;
  return (Flow){density, (east - west) * volume, (north - south) * volume};
}

/* The population at equilibrium in a direction along which the flow has the given speed. */
static inline double population(Flow flow, double weight, double speed) {
  double still = 1 - 1.5 * (flow.u * flow.u + flow.v * flow.v);
  return weight * flow.density * (still + speed * (3 + 4.5 * speed));
}

static inline __attribute__((always_inline)) Cell equilibrium(Flow flow) {
  return (Cell){{
      [REST] = population(flow, 4.0 / 9, 0),
      [EAST] = population(flow, 1.0 / 9, flow.u),
      [WEST] = population(flow, 1.0 / 9, -flow.u),
      [NORTH] = population(flow, 1.0 / 9, flow.v),
      [SOUTH] = population(flow, 1.0 / 9, -flow.v),
      [NORTH_EAST] = population(flow, 1.0 / 36, flow.u + flow.v),
      [SOUTH_WEST] = population(flow, 1.0 / 36, -flow.u - flow.v),
      [NORTH_WEST] = population(flow, 1.0 / 36, flow.v - flow.u),
      [SOUTH_EAST] = population(flow, 1.0 / 36, flow.u - flow.v),
  }};
}

static inline Cell collide(const Cell *cell) {
  Cell after = equilibrium(flow_of(cell));
#pragma GCC unroll 9
  for (int d = 0; d < DIRECTIONS; d++) {
    after.f[d] = cell->f[d] + (after.f[d] - cell->f[d]) * (1 / RELAXATION_TIME);
  }
  return after;
}

static void step(const Cell *from, Cell *to, long side) {
  for (long y = 0; y < side; y++) {
    Cell *row = to + y * side;
    Cell *north = to + (y + 1) % side * side;
    Cell *south = to + (y + side - 1) % side * side;
    for (long x = 0; x < side; x++) {
      long east = x == side - 1 ? 0 : x + 1;
      long west = x == 0 ? side - 1 : x - 1;
      Cell out = collide(from++);
      row[x].f[REST] = out.f[REST];
      row[east].f[EAST] = out.f[EAST];
      row[west].f[WEST] = out.f[WEST];
      north[x].f[NORTH] = out.f[NORTH];
      north[east].f[NORTH_EAST] = out.f[NORTH_EAST];
      north[west].f[NORTH_WEST] = out.f[NORTH_WEST];
      south[x].f[SOUTH] = out.f[SOUTH];
      south[east].f[SOUTH_EAST] = out.f[SOUTH_EAST];
      south[west].f[SOUTH_WEST] = out.f[SOUTH_WEST];
    }
  }
}

/* The wave runs along the diagonal, so that it exercises both axes. */
static double wave[WAVELENGTH];

static double wave_at(long cell, long side) { return wave[(cell / side + cell) % WAVELENGTH]; }

static void start_wave(Cell *grid, long side) {
  for (int i = 0; i < WAVELENGTH; i++) {
    wave[i] = sine_of_turns((double)i / WAVELENGTH);
  }
  for (long i = 0; i < side * side; i++) {
    double speed = AMPLITUDE * wave_at(i, side);
    grid[i] = equilibrium((Flow){1, speed, -speed});
  }
}

/* By the Navier-Stokes equations, a wave of number k falls as exp(-viscosity k^2 t). */
static double checked_amplitude(const Cell *grid, long side) {
  double mass = 0, amplitude = 0;
  for (long i = 0; i < side * side; i++) {
    Flow flow = flow_of(&grid[i]);
    mass += flow.density;
    amplitude += (flow.u - flow.v) * wave_at(i, side);
  }
  amplitude /= AMPLITUDE * side * side;
  double viscosity = (RELAXATION_TIME - 0.5) / 3;
  double k = square_root(2) * 2 * PI / WAVELENGTH;
  check(near(mass / (side * side), 1, 1e-10), "mass is conserved");
  check(near(amplitude, decay(viscosity * k * k * STEPS), 0.01), "viscosity sets the wave's decay");
  return amplitude;
}

void run(void) {
  long side = scaled_side(WAVES) * WAVELENGTH;
  Cell *grid = NEW(Cell, side * side), *next = NEW(Cell, side * side);
  start_wave(grid, side);
  for (int i = 0; i < STEPS; i++) {
    step(grid, next, side);
    SWAP(grid, next);
  }
  print_line("stream: the wave on %ld cells fell to %f", side * side,
             checked_amplitude(grid, side));
}
