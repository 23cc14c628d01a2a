/* The address space, in ways that give the same output on any Linux. */
enum { PAGE = 4096, RW = PROT_READ | PROT_WRITE, FRESH = MAP_PRIVATE | MAP_ANONYMOUS };

static void anonymous(void) {
  char *p = mmap(NULL, 4 * PAGE, RW, FRESH, -1, 0);
  memset(p, 1, 4 * PAGE);
  SHOW(madvise(p, PAGE, MADV_DONTNEED));
  SHOW(p[0] + 10 * p[PAGE]);
  SHOW(mmap(p + PAGE, PAGE, RW, FRESH | MAP_FIXED, -1, 0) == p + PAGE);
  SHOW(p[PAGE] + 10 * p[2 * PAGE]);
  SHOW(munmap(p + 1, PAGE));
  SHOW(mmap(NULL, 0, RW, FRESH, -1, 0));
  SHOW(mremap(p + 2 * PAGE, PAGE, 2 * PAGE, 0));
  char *moved = mremap(p + 2 * PAGE, PAGE, 300 * PAGE, MREMAP_MAYMOVE);
  SHOW(moved[5] + 10 * moved[299 * PAGE]);
  SHOW(mprotect(p + 2 * PAGE, PAGE, PROT_READ));
  SHOW(mremap(moved, 300 * PAGE, PAGE, 0) == moved);
  SHOW(mprotect(moved, PAGE, PROT_READ));
  SHOW(read(open("/dev/zero", O_RDONLY), moved, 1));
  SHOW(moved[5]);
}

static void of_a_file(void) {
  int fd = open("mapped", O_RDWR | O_CREAT, 0600);
  pwrite(fd, "second page", 11, PAGE);
  char *p = mmap(NULL, PAGE, RW, MAP_PRIVATE, fd, PAGE);
  p[0] = 'S';
  puts(p);
  puts((char *)mmap(NULL, 2 * PAGE, PROT_READ, MAP_SHARED, fd, 0) + PAGE);
  SHOW(mmap(NULL, PAGE, PROT_READ, MAP_PRIVATE, fd, 1));
  SHOW(mmap(NULL, PAGE, PROT_READ, MAP_PRIVATE, 99, 0));
  SHOW(mmap(NULL, PAGE, PROT_READ, MAP_PRIVATE, open("mapped", O_WRONLY), 0));
}

static void heap(void) {
  char *start = sbrk(3 * PAGE);
  start[2 * PAGE] = 1;
  sbrk(-3 * PAGE);
  SHOW(sbrk(3 * PAGE) == start);
  SHOW(start[2 * PAGE]);
  long size = 1 << 20, sum = 0;
  char *grown = calloc(size, 1);
  for (; size < 3L << 30; size *= 2) (grown = realloc(grown, size))[size - 1] = 3;
  for (size = 1 << 20; size < 3L << 30; size *= 2) sum += grown[size - 1];
  SHOW(sum);
  free(grown);
}

static void generated_code(void) {
  unsigned *code = mmap(NULL, PAGE, RW, FRESH, -1, 0);
  for (int answer = 41; answer < 43; answer++) {
    mprotect(code, PAGE, RW);
    code[0] = answer << 20 | 0x513; /* li a0, answer */
    code[1] = 0x8067;               /* ret */
    mprotect(code, PAGE, PROT_READ | PROT_EXEC);
    __builtin___clear_cache(code, code + 2);
    SHOW(((int (*)(void))code)());
  }
}

static jmp_buf escape;
static __thread volatile int per_thread = 5;

static void descend(int depth) {
  volatile char frame[100];
  if ((frame[0] = depth > 0)) descend(depth - 1);
  else longjmp(escape, ++per_thread);
  frame[1] = 0;
}

int main(void) {
  anonymous();
  of_a_file();
  heap();
  generated_code();
  if (!SHOW(setjmp(escape))) descend(1000);
  /* A nested function's trampoline is code on the stack. */
  int direction = -1, values[] = {2, 3, 1};
  int compare(const void *a, const void *b) { return direction * (*(int *)a - *(int *)b); }
  qsort(values, 3, sizeof *values, compare);
  SHOW(values[0]);
  return 7;
}
