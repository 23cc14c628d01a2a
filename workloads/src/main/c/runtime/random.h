/* The same random numbers on every run: SplitMix64, from Steele, Lea and Flood, "Fast Splittable
 * Pseudorandom Number Generators". */
#pragma once

#include "runtime.h"

/* One to one, so distinct values give distinct results; only 0 gives 0. */
static inline uint64_t scramble(uint64_t x) {
  x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9u;
  x = (x ^ x >> 27) * 0x94d049bb133111ebu;
  return x ^ x >> 31;
}

static inline uint64_t random_bits(void) {
  static uint64_t state;
  return scramble(state += 0x9e3779b97f4a7c15u);
}

/* Maps evenly spread bits to [0, bound) without a division. */
static inline long reduce(uint64_t bits, long bound) {
  return (unsigned __int128)bits * (uint64_t)bound >> 64;
}

/* The same, but small values are far more common than large ones. */
static inline long skew(uint64_t bits, long bound) {
  return reduce(bits, reduce(bits << 32, bound) + 1);
}

static inline long random_below(long bound) { return reduce(random_bits(), bound); }

static inline long random_skewed(long bound) { return skew(random_bits(), bound); }

/* In [0, 1). */
static inline double random_unit(void) { return (long)(random_bits() >> 11) * 0x1p-53; }

/* In [-1, 1). */
static inline double random_signed(void) { return (long)random_bits() / 2048 * 0x1p-52; }

/* The numbers below count, in random order. */
static inline int *random_permutation(long count) {
  int *order = NEW(int, count);
  for (long i = 0; i < count; i++) {
    long place = random_below(i + 1);
    order[i] = order[place];
    order[place] = i;
  }
  return order;
}
