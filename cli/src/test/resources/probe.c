/* Shows what a guest was given, or misbehaves as its first argument says. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

static void copy(FILE *from) {
  for (int c; from && (c = getc(from)) != EOF;) putchar(c);
}

int main(int argc, char **argv) {
  if (strcmp(argv[1], "fault") == 0) return *(volatile int *)8;
  while (strcmp(argv[1], "spin") == 0) {}
  if (strcmp(argv[1], "assert") == 0) assert(argc == 9);
  if (strcmp(argv[1], "write") == 0) return fputs(argv[3], fopen(argv[2], "w")) < 0;
  if (strcmp(argv[1], "socket") == 0) return socket(0, 0, 0) != -1;
  if (strcmp(argv[1], "touch") == 0) {
    static volatile char pages[1 << 17][4096];
    for (int i = 0; i < atoi(argv[2]); i++) pages[i][0] = 1;
    return 0;
  }
  for (int i = 2; i < argc; i++) {
    printf("%s=", argv[i]);
    copy(fopen(argv[i], "r"));
    putchar(' ');
  }
  copy(stdin);
  fputs(getenv("NOTE") ? getenv("NOTE") : "", stderr);
  return atoi(argv[1]);
}
