#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/random.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <time.h>
#include <unistd.h>

/* Prints an expression with its value, or with the name of the error if it is -1. */
#define SHOW(expression) show(#expression, (long)(expression))

static long show(const char *text, long value) {
  if (value == -1) printf("%s = %s\n", text, strerrorname_np(errno));
  else printf("%s = %ld\n", text, value);
  return value;
}
