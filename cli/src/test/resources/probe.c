/* Shows what a guest was given, or misbehaves as its first argument says. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void copy(FILE *from) {
  for (int c; from && (c = getc(from)) != EOF;) putchar(c);
}

int main(int argc, char **argv) {
  if (strcmp(argv[1], "fault") == 0) return *(volatile int *)8;
  while (strcmp(argv[1], "spin") == 0) {}
  for (int i = 2; i < argc; i++) {
    printf("%s=", argv[i]);
    copy(fopen(argv[i], "r"));
    putchar(' ');
  }
  copy(stdin);
  fputs(getenv("NOTE") ? getenv("NOTE") : "", stderr);
  return atoi(argv[1]);
}
