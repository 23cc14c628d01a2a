/* All that a bundled program has in place of a C library. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The program. Returning from it exits with status 0. */
void run(void);

/* A full-size count divided by the program's argument, and at least 1. */
long scaled(long count);

/* The same for the side of a square, so that it is the area that is divided. */
long scaled_side(long side);

/* Prints a line on standard output. Knows %ld, %s and %f (six decimals). */
void print_line(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Names the property that does not hold on standard error, and exits with status 1. */
_Noreturn void fail(const char *property);

static inline void check(bool holds, const char *property) {
  if (!holds) {
    fail(property);
  }
}

/* Zeroed memory that starts on a cache line and is never freed. */
void *allocate(size_t bytes);

#define NEW(type, count) ((type *)allocate(sizeof(type) * (count)))
#define LENGTH(array) ((long)(sizeof(array) / sizeof((array)[0])))
#define SWAP(a, b)          \
  do {                      \
    __auto_type held = (a); \
    (a) = (b);              \
    (b) = held;             \
  } while (0)

void *memcpy(void *restrict to, const void *restrict from, size_t bytes);
void *memset(void *to, int value, size_t bytes);

static inline long min(long a, long b) { return a < b ? a : b; }
static inline long max(long a, long b) { return a > b ? a : b; }
