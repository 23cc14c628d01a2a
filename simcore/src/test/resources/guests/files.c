/* Files, directories and pipes, in ways that give the same output on any Linux. */
static char buffer[1 << 17];

static long size_of(const char *path) {
  struct stat s;
  return stat(path, &s) ? -1 : s.st_size;
}

static void dump(const char *path) {
  FILE *file = fopen(path, "r");
  printf("%s:", path);
  for (int c; (c = getc(file)) != EOF;) printf(c < ' ' ? "\\%d" : "%c", c);
  puts("");
  fclose(file);
}

static void reading_and_writing(void) {
  int fd = open("a", O_RDWR | O_CREAT | O_EXCL, 0666);
  struct iovec parts[] = {{"one ", 4}, {"", 0}, {"two", 3}}, into[] = {{buffer, 2}, {buffer + 2, 99}};
  SHOW(writev(fd, parts, 3));
  SHOW(lseek(fd, 3, SEEK_END));
  SHOW(read(fd, buffer, 9));
  SHOW(write(fd, "far", 3));
  SHOW(pwrite(fd, "O", 1, 0));
  SHOW(pread(fd, buffer, 99, 4));
  SHOW(preadv(fd, into, 2, 1));
  SHOW(lseek(fd, 0, SEEK_CUR));
  SHOW(lseek(fd, -1, SEEK_SET));
  dump("a");
  SHOW(ftruncate(fd, 5));
  SHOW(truncate("a", 8));
  dump("a");
  SHOW(posix_fallocate(fd, 0, 9));
  SHOW(write(fd, (void *)8, 1));
  SHOW(open("a", O_RDWR | O_CREAT | O_EXCL, 0666));
  int appending = open("a", O_WRONLY | O_APPEND);
  SHOW(write(appending, "end", 3));
  SHOW(read(appending, buffer, 1));
  off_t offset = 1;
  SHOW(sendfile(creat("b", 0600), fd, &offset, 99));
  SHOW(offset);
  dump("b");
  SHOW(link("a", "also"));
  SHOW(unlink("a"));
  SHOW(size_of("also"));
  SHOW(unlink("also"));
  SHOW(pread(fd, buffer, 99, 0));
  SHOW(size_of("a"));
  close(open("b", O_WRONLY | O_TRUNC));
  SHOW(size_of("b"));
  FILE *scratch = tmpfile();
  for (int i = 0; i < 3000; i++) fprintf(scratch, "%d\n", i);
  rewind(scratch);
  long sum = 0;
  for (int n; fscanf(scratch, "%d", &n) == 1;) sum += n;
  SHOW(sum);
}

static void descriptors(void) {
  int fd = open("c", O_RDWR | O_CREAT | O_CLOEXEC, 0666), twin = dup(fd);
  SHOW(write(fd, "abc", 3));
  SHOW(lseek(twin, 0, SEEK_CUR));
  SHOW(fcntl(fd, F_GETFD));
  SHOW(fcntl(twin, F_GETFD));
  SHOW(fcntl(fd, F_SETFL, O_APPEND));
  SHOW(fcntl(twin, F_GETFL) & (O_ACCMODE | O_APPEND));
  SHOW(fcntl(fd, F_DUPFD, 50));
  SHOW(dup2(fd, 60));
  SHOW(close(60));
  SHOW(close(60));
  SHOW(isatty(fd));
  fflush(stdout);
  int saved = dup(1);
  dup2(fd, 1);
  printf("redirected");
  fflush(stdout);
  dup2(saved, 1);
  dump("c");
  SHOW(read(open("/dev/zero", O_RDONLY), buffer, 7));
  SHOW(write(open("/dev/null", O_WRONLY), buffer, 7));
}

static void pipes(void) {
  int ends[2];
  SHOW(pipe2(ends, O_NONBLOCK));
  struct pollfd waiting = {ends[0], POLLIN};
  SHOW(read(ends[0], buffer, 1));
  SHOW(poll(&waiting, 1, 1));
  SHOW(write(ends[1], "hello", 5));
  SHOW(poll(&waiting, 1, -1));
  SHOW(read(ends[0], buffer, 2));
  SHOW(lseek(ends[0], 0, SEEK_SET));
  close(ends[1]);
  SHOW(read(ends[0], buffer + 2, 9));
  printf("%.5s\n", buffer);
  SHOW(read(ends[0], buffer, 9));
  pipe(ends);
  close(ends[0]);
  signal(SIGPIPE, SIG_IGN);
  SHOW(write(ends[1], "x", 1));
}

static void directories(void) {
  struct stat s;
  umask(027);
  SHOW(mkdir("d", 0777));
  SHOW(mkdir("d", 0777));
  SHOW(mkdir("d/e/f", 0777));
  SHOW(mkdir("d//e/", 0777));
  SHOW((stat("d/e/../.", &s), s.st_mode));
  SHOW((chmod("c", 0604), stat("c", &s), s.st_mode));
  SHOW(open("c/x", O_RDONLY));
  SHOW(open("c/", O_RDONLY));
  SHOW(open("c", O_DIRECTORY));
  SHOW(open("d", O_WRONLY));
  SHOW(open("", O_RDONLY));
  SHOW(read(open("d", O_RDONLY), buffer, 1));
  SHOW(rename("c", "d/c"));
  SHOW(rename("b", "d/c"));
  SHOW(size_of("d/c"));
  SHOW(rename("d", "d/e/inside"));
  SHOW(rename("d/c", "d/e"));
  SHOW(rename("d/e", "d/c"));
  SHOW(rename("d/e", "moved"));
  SHOW(rmdir("d"));
  SHOW(rmdir("d/c"));
  SHOW(unlink("d"));
  SHOW(faccessat(open("d", O_RDONLY), "c", R_OK, 0));
  SHOW(readlink("d/c", buffer, 99));
  SHOW(chdir("moved"));
  puts(strstr(getcwd(buffer, sizeof buffer), "/guest/moved"));
  puts(strrchr(realpath("../d/./c", buffer), '/'));
  for (int i = 0; i < 2000; i++) {
    sprintf(buffer, "a-rather-long-file-name-%d", i);
    close(creat(buffer, 0600));
  }
  struct dirent **names;
  SHOW(scandir(".", &names, NULL, alphasort));
  printf("%s %d %s %d\n", names[1]->d_name, names[1]->d_type, names[4]->d_name, names[4]->d_type);
  DIR *listing = opendir(".");
  int removed = 0;
  for (struct dirent *entry; (entry = readdir(listing));) removed += !unlink(entry->d_name);
  SHOW(removed);
  SHOW(rmdir("../moved"));
  SHOW(creat("orphan", 0600));
}

int main(void) {
  reading_and_writing();
  descriptors();
  pipes();
  directories();
  return 7;
}
