/* Runs each instruction in CASES on many awkward operands, under every rounding mode, with and
   without flags already set, and prints a hash of results and flags. Usage: operands ROUNDS */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef uint64_t u64;
struct result { u64 value, fcsr; };
/* fraction is the width of the sources' fraction field, or 0 if they are integers. */
struct instruction { const char *name; int fraction; struct result (*run)(u64, u64, u64, u64); };

#define DEFINE(id, text, fraction, move)                                                     \
  static struct result id(u64 a, u64 b, u64 c, u64 fcsr) {                                   \
    register u64 a0 asm("a0") = a, a1 asm("a1") = b;                                         \
    asm volatile("fmv.d.x fa0,a0; fmv.d.x fa1,a1; fmv.d.x fa2,%3; fscsr %1;" text ";" move   \
                 "; frcsr %1; fscsr zero"                                                    \
                 : "+r"(a0), "+r"(fcsr) : "r"(a1), "r"(c) : "fa0", "fa1", "fa2");            \
    return (struct result){a0, fcsr};                                                        \
  }
#define LIST(id, text, fraction, move) {text, fraction, id},
CASES(DEFINE)
static const struct instruction instructions[] = {CASES(LIST)};

static u64 state = 88172645463325252;
static u64 next(void) { state ^= state << 13; state ^= state >> 7; return state ^= state << 17; }

/* Runs of ones and zeros, which put ties and carries at every position. */
static u64 pattern(void) {
  u64 r = next(), ones = ~0UL << (r >> 8 & 63), bit = 1UL << (r >> 16 & 63);
  switch (r & 7) {
    case 0: return r >> 24 & 1 ? 0 : -1;
    case 1: return ones;
    case 2: return ~ones;
    case 3: return bit + (r >> 24 & 3) - 1;
    case 4: return ones ^ bit;
    case 5: return next() & ones;
    case 6: return (int64_t)next() >> (r >> 8 & 63);
    default: return next();
  }
}

static u64 floating(int fraction) {
  int bias = fraction == 52 ? 1023 : 127, top = 2 * bias + 1;
  u64 r = next(), small = r >> 8 & 3;
  u64 exponents[] = {0, top, small, top - 1 - small, bias - small, bias + small, bias,
                     bias + (r >> 8) % 66, bias + (r & 1024 ? 30 : 61) + small, bias / 2 + small,
                     bias + bias / 2 + small, (r >> 8) % top, (r >> 8) % 60, bias - (r >> 8) % 60,
                     bias - 127 + (r >> 8) % 26 - (fraction == 52 ? 24 : 0), bias + 125 + small};
  u64 magnitude = exponents[r & 15] << fraction | (pattern() & ((1UL << fraction) - 1));
  return fraction == 52 ? magnitude | (r & 1UL << 63) : magnitude | (r >> 63 << 31) | ~0UL << 32;
}

static u64 product(int fraction, u64 a, u64 b) {
  u64 p;
  if (fraction == 52) asm("fmv.d.x fa0,%1; fmv.d.x fa1,%2; fmul.d fa0,fa0,fa1; fmv.x.d %0,fa0" : "=r"(p) : "r"(a), "r"(b) : "fa0", "fa1");
  else asm("fmv.d.x fa0,%1; fmv.d.x fa1,%2; fmul.s fa0,fa0,fa1; fmv.x.d %0,fa0" : "=r"(p) : "r"(a), "r"(b) : "fa0", "fa1");
  return p;
}

/* A neighbour of either sign, so that sums cancel. */
static u64 near(int fraction, u64 value) {
  u64 r = next();
  return (value + r % 3 - 1) ^ (r >> 63 << (fraction == 52 ? 63 : 31));
}

static u64 hash(const struct instruction *in, long rounds) {
  u64 sum = 0;
  for (int f = in->fraction; rounds-- > 0;) {
    u64 r = next(), a = f ? floating(f) : pattern(), b = f ? floating(f) : pattern();
    u64 c = f ? floating(f) : 0;
    if (r % 8 == 0) b = near(f, a);
    if (f && r % 8 >= 6) c = near(f, product(f, a, b));
    if (r % 64 == 1) a = (uint32_t)a; /* not NaN-boxed */
    if (r % 64 == 2) b = (uint32_t)b;
    if (r % 64 == 3) c = (uint32_t)c;
    u64 mode = (r >> 8 & 7) % 5, flags = r >> 16 & 1;
    struct result out = in->run(a, b, c, mode << 5 | flags);
    sum = (sum ^ out.value) * 0x9E3779B97F4A7C15;
    sum = (sum ^ sum >> 29 ^ out.fcsr) * 0xBF58476D1CE4E5B9;
  }
  return sum;
}

int main(int argc, char **argv) {
  for (unsigned i = 0; i < sizeof instructions / sizeof *instructions; i++) {
    const struct instruction *in = &instructions[i];
    printf("%s: %016lx\n", in->name, hash(in, atol(argv[1]) / (in->name[0] == 'f' ? 1 : 4)));
  }
}
