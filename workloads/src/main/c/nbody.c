/* A star cluster under its own gravity, by direct summation and leapfrog steps. The force loop
 * keeps four stars' positions and accelerations live, which fills the floating-point registers. */
#include "maths.h"
#include "random.h"

enum { STARS = 256, STEPS = 450, GROUP = 4, AXES = 3 };

static const double TIME_STEP = 0.004;
static const double SOFTENING_SQUARED = 0.01;

typedef struct {
  double position[AXES], mass;
  double velocity[AXES], acceleration[AXES];
} Star;

static Star stars[STARS];

/* Softening makes a star's pull on itself 0, so the loop needs no test for it. */
static void accelerate_group(Star *group) {
  double x[GROUP], y[GROUP], z[GROUP], ax[GROUP], ay[GROUP], az[GROUP];
#pragma GCC unroll 4
  for (int i = 0; i < GROUP; i++) {
    x[i] = group[i].position[0];
    y[i] = group[i].position[1];
    z[i] = group[i].position[2];
    ax[i] = ay[i] = az[i] = 0;
  }
  for (const Star *other = stars; other < stars + STARS; other++) {
    double dx[GROUP], dy[GROUP], dz[GROUP], cube[GROUP];
#pragma GCC unroll 4
    for (int i = 0; i < GROUP; i++) {
      dx[i] = other->position[0] - x[i];
      dy[i] = other->position[1] - y[i];
      dz[i] = other->position[2] - z[i];
      double square = SOFTENING_SQUARED + dx[i] * dx[i] + dy[i] * dy[i] + dz[i] * dz[i];
      cube[i] = square * square_root(square);
    }
    /* One division serves all four: 1/a = b / (ab), and so on. */
    double first_pair = cube[0] * cube[1], second_pair = cube[2] * cube[3];
    double shared = other->mass / (first_pair * second_pair);
#pragma GCC unroll 4
    for (int i = 0; i < GROUP; i++) {
      double pull = shared * (i < 2 ? second_pair : first_pair) * cube[i ^ 1];
      ax[i] += pull * dx[i];
      ay[i] += pull * dy[i];
      az[i] += pull * dz[i];
    }
  }
#pragma GCC unroll 4
  for (int i = 0; i < GROUP; i++) {
    group[i].acceleration[0] = ax[i];
    group[i].acceleration[1] = ay[i];
    group[i].acceleration[2] = az[i];
  }
}

/* Moves every star on by half a time step. */
static void drift(void) {
  for (Star *star = stars; star < stars + STARS; star++) {
    for (int axis = 0; axis < AXES; axis++) {
      star->position[axis] += TIME_STEP / 2 * star->velocity[axis];
    }
  }
}

static void kick(void) {
  for (Star *group = stars; group < stars + STARS; group += GROUP) {
    accelerate_group(group);
  }
  for (Star *star = stars; star < stars + STARS; star++) {
    for (int axis = 0; axis < AXES; axis++) {
      star->velocity[axis] += TIME_STEP * star->acceleration[axis];
    }
  }
}

static double kinetic_energy(void) {
  double energy = 0;
  for (const Star *star = stars; star < stars + STARS; star++) {
    energy += star->mass * dot(star->velocity, star->velocity, AXES) / 2;
  }
  return energy;
}

static double potential_energy(void) {
  double energy = 0;
  for (const Star *a = stars; a < stars + STARS; a++) {
    for (const Star *b = stars; b < a; b++) {
      double dx = a->position[0] - b->position[0];
      double dy = a->position[1] - b->position[1];
      double dz = a->position[2] - b->position[2];
      energy -= a->mass * b->mass / square_root(SOFTENING_SQUARED + dx * dx + dy * dy + dz * dz);
    }
  }
  return energy;
}

void run(void) {
  for (Star *star = stars; star < stars + STARS; star++) {
    star->mass = (0.5 + random_unit()) / STARS;
    for (int axis = 0; axis < AXES; axis++) {
      star->position[axis] = random_signed();
      star->velocity[axis] = 0.3 * random_signed();
    }
  }
  double kinetic = kinetic_energy(), potential = potential_energy();
  for (long left = scaled(STEPS); left > 0; left--) {
    drift();
    kick();
    drift();
  }
  double gained = kinetic_energy() - kinetic, released = potential - potential_energy();
  check(near(gained, released, 1e-3 * absolute(released)), "energy is conserved");
  print_line("nbody: kinetic energy went from %f to %f", kinetic, kinetic + gained);
}
