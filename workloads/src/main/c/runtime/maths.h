/* The few real functions that the programs need. */
#pragma once

#include "runtime.h"

#define PI 3.14159265358979323846

static inline double absolute(double x) { return __builtin_fabs(x); }
static inline double square_root(double x) { return __builtin_sqrt(x); }

/* False if either is not a number. */
static inline bool near(double a, double b, double tolerance) {
  return absolute(a - b) <= tolerance;
}

/* sin(2 pi turns), for turns >= 0, by Taylor's series. */
static inline double sine_of_turns(double turns) {
  double x = 2 * PI * (turns - (long)(turns + 0.5));
  double term = x, sum = x;
  for (int n = 2; n < 30; n += 2) {
    term *= -x * x / (n * (n + 1));
    sum += term;
  }
  return sum;
}

/* e^-x, for x >= 0, to within 1e-4: a short series for x / 64, squared six times. */
static inline double decay(double x) {
  double y = x / 64;
  double result = 1 / (1 + y * (1 + y / 2));
  for (int i = 0; i < 6; i++) {
    result *= result;
  }
  return result;
}

static inline double dot(const double *a, const double *b, long count) {
  double sum = 0;
  for (long i = 0; i < count; i++) {
    sum += a[i] * b[i];
  }
  return sum;
}
