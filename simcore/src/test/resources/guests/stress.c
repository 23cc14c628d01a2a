/* Everything that is awkward for a pipeline, in an order that no predictor learns: overlapping
 * stores and loads, atomics, fences, CSRs, system calls, deep calls, long operations and misses.
 * Runs ROUNDS rounds and prints a digest of all it computed. Needs no library. */
typedef unsigned long u64;
typedef u64 __attribute__((aligned(1), may_alias)) loose64;
typedef unsigned __attribute__((aligned(1), may_alias)) loose32;

static unsigned char near[256] __attribute__((aligned(64)));
static u64 far[1 << 18], counter, seed = 88172645463325252UL;
static double real = 1.5;

static long call(long number, long a, long b, long c) {
  register long a0 asm("a0") = a, a1 asm("a1") = b, a2 asm("a2") = c, a7 asm("a7") = number;
  asm volatile("ecall" : "+r"(a0) : "r"(a1), "r"(a2), "r"(a7) : "memory");
  return a0;
}

static u64 next(void) {
  seed ^= seed << 13;
  seed ^= seed >> 7;
  return seed ^= seed << 17;
}

static __attribute__((noinline)) u64 descend(u64 depth, u64 x) {
  if (depth == 0) return x;
  u64 below = descend(depth - 1, x * 3 + 1);
  asm volatile("" : "+r"(below));
  return below ^ x;
}

static u64 overlap(u64 r) {
  *(volatile loose64 *)(near + (r / 1000003 & 31)) = r;
  *(volatile unsigned char *)(near + (r >> 20 & 31)) = r >> 8;
  return *(volatile loose32 *)(near + (r >> 30 & 31)) + *(volatile loose64 *)(near + 56 + (r >> 40 & 7));
}

static u64 miss(u64 r) {
  u64 sum = 0;
  for (int i = 0; i < 6; i++, r = r * 5 + 1) {
    sum += far[r >> 9 & 0x3ffff];
    far[r >> 33 & 0x3ffff] = r;
  }
  return sum;
}

static u64 arithmetic(u64 r) {
  double x = (r >> 12 & 0xffff) + 1, root;
  asm("fsqrt.d %0, %1" : "=f"(root) : "f"(x));
  real = __builtin_fma(real, 0.25, root) / 1.5 * __builtin_copysign(1.25, real) + x;
  double left = x * x, right = x * root;
  asm("" : "+f"(left), "+f"(right));
  return (u64)real + r % (counter | 3) + (u64)(left + 1) * r + (u64)(left - right) * counter + (left < right);
}

static u64 alone(u64 r) {
  u64 flags = 0;
  switch (r >> 16 & 7) {
    case 0: return __atomic_fetch_add(&counter, r >> 50, __ATOMIC_SEQ_CST);
    case 1: return __sync_val_compare_and_swap(&counter, counter, r >> 44);
    case 2: asm volatile("fence" ::: "memory"); return 1;
    case 3: asm volatile("fsflags %0, zero" : "=r"(flags)); return flags;
    case 4: asm volatile("fsrm %0" ::"r"(r >> 24 & 3)); return 2;
    case 5: return call(64, 1, (long)near, 0);
    case 6: asm volatile("fence.i" ::: "memory"); return 3;
    default: return 4;
  }
}

static u64 recurse(u64 r) { return descend(r >> 10 & 31, r); }

static u64 (*volatile const kinds[])(u64) = {overlap, overlap, overlap, miss, arithmetic, arithmetic, alone, recurse};

void _start(void) {
  u64 digest = 0;
  for (int round = 0; round < ROUNDS; round++) {
    u64 r = next();
    digest = digest * 31 + kinds[r >> 3 & 7](r);
    /* A wrong path here loads from nowhere. */
    volatile u64 *maybe = r & 1 ? &counter : (u64 *)r;
    if (digest & r & 1) digest += *maybe;
  }
  char text[17];
  for (int i = 0; i < 16; i++) text[i] = "0123456789abcdef"[digest >> 4 * i & 15];
  text[16] = '\n';
  call(64, 1, (long)text, 17);
  call(93, 0, 0, 0);
}
