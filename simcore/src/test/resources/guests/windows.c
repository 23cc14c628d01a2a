/* What a register window has to survive: recursion far deeper than any file, calls back from the
 * library, frames that no proof covers between frames that one does, and longjmp out of them all. */
#include <alloca.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define CALLED __attribute__((noipa))

static jmp_buf escape;

static CALLED long descend(long depth, long x, double y) {
  if (depth == 0) return x + (long)y;
  long below = descend(depth - 1, x * 3 % 1000003, y * 0.5 + 7);
  return (below ^ x) + (long)(y * 3) + depth;
}

static CALLED long fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

static int compare(const void *left, const void *right) {
  long a = descend(1, *(const long *)left, 0), b = descend(1, *(const long *)right, 0);
  return (a > b) - (a < b);
}

static CALLED long sum(int count, ...) {
  va_list each;
  long total = 0;
  va_start(each, count);
  while (count-- > 0) total += fibonacci(va_arg(each, int));
  va_end(each);
  return total;
}

static CALLED long onStack(int size, long depth);

static CALLED long choose(int kind, long depth) {
  switch (kind % 7) {
    case 0: return descend(2, depth, 1) + depth;
    case 1: return fibonacci(4) - depth;
    case 2: return sum(2, 3, 4) * depth;
    case 3: return onStack(kind + 1, depth) ^ depth;
    case 4: return choose(kind + 1, depth) + kind;
    case 5: return onStack(kind + 5, depth) - kind;
    default: return depth;
  }
}

static CALLED long onStack(int size, long depth) {
  volatile char *bytes = alloca(size);
  bytes[size - 1] = depth;
  return depth == 0 ? 0 : choose(size, depth - 1) + bytes[size - 1];
}

static CALLED long abandon(long depth, double kept) {
  if (depth == 0) longjmp(escape, (int)kept);
  return abandon(depth - 1, kept + 1) * depth + (long)kept;
}

static CALLED int jump(long depth) {
  int value = setjmp(escape);
  return value != 0 ? value : abandon(depth, 1);
}

int main(void) {
  long numbers[60], digest = 0;
  for (int i = 0; i < 60; i++) numbers[i] = i * 7919 % 101;
  qsort(numbers, 60, sizeof *numbers, compare);
  for (int i = 0; i < 60; i++) digest = digest * 31 % 1000000007 + numbers[i];
  printf("%ld %ld %ld\n", digest, descend(600, 5, 2), fibonacci(9));
  double scale = digest;
  for (int i = 1; i < 8; i++, scale /= 3) printf("%ld %d %.3f\n", onStack(i, 6), jump(i * 5), scale);
  return digest % 100;
}
