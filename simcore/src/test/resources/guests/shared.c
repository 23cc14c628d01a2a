/* Shared mappings of files, in ways that give the same output on any Linux. */
enum { PAGE = 4096, RW = PROT_READ | PROT_WRITE };

static int create(const char *name, long size) {
  int fd = open(name, O_RDWR | O_CREAT, 0600);
  ftruncate(fd, size);
  return fd;
}

static void print(int fd, long position) {
  char text[17] = "";
  long count = pread(fd, text, 16, position);
  printf("%ld bytes at %ld: %s\n", count, position, text);
}

static void each_sees_the_other(void) {
  int fd = create("both", 3 * PAGE + 5);
  char *p = mmap(NULL, 3 * PAGE, RW, MAP_SHARED, fd, PAGE);
  strcpy(p, "stored");
  print(fd, PAGE);
  pwrite(fd, "....written", 11, PAGE - 4);
  puts(p);
  puts((char *)mmap(NULL, 2 * PAGE, PROT_READ, MAP_PRIVATE, fd, 0) + PAGE - 4);
  strcpy(p + PAGE, "middle");
  SHOW(munmap(p + PAGE, PAGE));
  strcpy(p + 2 * PAGE, "past the end");
  print(fd, 2 * PAGE);
  print(fd, 3 * PAGE);
  SHOW(msync(p, PAGE, MS_SYNC));
  p[0] = 'W';
  mmap(p, 3 * PAGE, RW, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0);
  strcpy(p, "not the file's");
  print(fd, PAGE);
  print(fd, 3 * PAGE);
}

static void resized(void) {
  int fd = create("resized", 2 * PAGE);
  char *p = mmap(NULL, 2 * PAGE, RW, MAP_SHARED, fd, 0);
  strcpy(p, "cut short");
  p[PAGE] = 1;
  ftruncate(fd, 3);
  ftruncate(fd, 64 * PAGE);
  printf("%s %d\n", p, p[PAGE]);
  pwrite(fd, "far", 3, 63 * PAGE);
  p[0] = 'C';
  unlink("resized");
  close(fd);
  p = mremap(p, 2 * PAGE, 64 * PAGE, MREMAP_MAYMOVE);
  printf("%s %s\n", p, p + 63 * PAGE);
  SHOW(munmap(p, 64 * PAGE));
}

static void read_only(void) {
  int fd = create("watched", PAGE), reader = open("watched", O_RDONLY);
  SHOW(mmap(NULL, PAGE, RW, MAP_SHARED, reader, 0));
  char *p = mmap(NULL, PAGE, PROT_READ, MAP_SHARED, reader, 0);
  char *q = mmap(NULL, PAGE, PROT_READ, MAP_SHARED, fd, 0);
  write(fd, "news", 4);
  printf("%s %s\n", p, q);
  SHOW(mprotect(p, PAGE, RW));
  munmap(p, PAGE);
  SHOW(mprotect(q, PAGE, RW));
  q[0] = 'N';
  print(reader, 0);
}

int main(void) {
  each_sees_the_other();
  resized();
  read_only();
  return 7;
}
