/* Radix sort of 64-bit keys, least significant digit first. Each pass streams the keys in to count
 * them, and again to scatter them to 256 places at once. */
#include "random.h"

enum { KEYS = 490000, BATCHES = 4, DIGIT_BITS = 8, BUCKETS = 1 << DIGIT_BITS };

static long digit(uint64_t key, int shift) { return key >> shift & (BUCKETS - 1); }

static void distribute(const uint64_t *from, uint64_t *to, long count, int shift) {
  long place[BUCKETS] = {0};
  for (long i = 0; i < count; i++) {
    place[digit(from[i], shift)]++;
  }
  for (long bucket = 0, start = 0; bucket < BUCKETS; bucket++) {
    long size = place[bucket];
    place[bucket] = start;
    start += size;
  }
  for (long i = 0; i < count; i++) {
    to[place[digit(from[i], shift)]++] = from[i];
  }
}

static void sort(uint64_t *keys, uint64_t *spare, long count) {
  for (int shift = 0; shift < 64; shift += 2 * DIGIT_BITS) {
    distribute(keys, spare, count, shift);
    distribute(spare, keys, count, shift + DIGIT_BITS);
  }
}

/* The same for any order of the same keys. */
static uint64_t fingerprint(const uint64_t *keys, long count) {
  uint64_t sum = 0;
  for (long i = 0; i < count; i++) {
    sum += scramble(keys[i]);
  }
  return sum;
}

void run(void) {
  long count = scaled(KEYS);
  uint64_t *keys = NEW(uint64_t, count), *spare = NEW(uint64_t, count);
  for (int batch = 0; batch < BATCHES; batch++) {
    /* Odd batches have fewer one bits, so that a few buckets take most keys. */
    for (long i = 0; i < count; i++) {
      keys[i] = batch % 2 ? random_bits() & random_bits() : random_bits();
    }
    uint64_t before = fingerprint(keys, count);
    sort(keys, spare, count);
    for (long i = 1; i < count; i++) {
      check(keys[i - 1] <= keys[i], "the keys are in order");
    }
    check(fingerprint(keys, count) == before, "the keys are the ones given");
  }
  print_line("radix: sorted %ld keys; the last median is %f of the range", count * BATCHES,
             keys[count / 2] * 0x1p-64);
}
