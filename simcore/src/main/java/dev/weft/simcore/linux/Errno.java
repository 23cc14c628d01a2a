package dev.weft.simcore.linux;

/** The errors that system calls return here, with Linux's numbers. */
enum Errno {
  EPERM(1),
  ENOENT(2),
  ESRCH(3),
  EBADF(9),
  ECHILD(10),
  EAGAIN(11),
  ENOMEM(12),
  EACCES(13),
  EFAULT(14),
  EBUSY(16),
  EEXIST(17),
  ENODEV(19),
  ENOTDIR(20),
  EISDIR(21),
  EINVAL(22),
  EMFILE(24),
  ENOTTY(25),
  ESPIPE(29),
  EPIPE(32),
  ERANGE(34),
  ENAMETOOLONG(36),
  ENOSYS(38),
  ENOTEMPTY(39),
  EOPNOTSUPP(95),
  ETIMEDOUT(110);

  private final int number;

  Errno(int number) {
    this.number = number;
  }

  /** What a call that fails this way leaves in a0. */
  long result() {
    return -number;
  }

  Failure failure() {
    return new Failure(this, "");
  }

  /** ENOSYS for one form of a call whose other forms work. */
  static Failure unsupportedForm(String form) {
    return new Failure(ENOSYS, " (" + form + ")");
  }

  void failIf(boolean condition) {
    if (condition) {
      throw failure();
    }
  }

  /** Ends a system call with an error for the guest. */
  static final class Failure extends RuntimeException {
    private final Errno errno;
    private final String form;

    private Failure(Errno errno, String form) {
      super(errno.name(), null, false, false);
      this.errno = errno;
      this.form = form;
    }

    /** What follows the call's name in the list of unsupported calls. */
    String form() {
      return form;
    }

    Errno errno() {
      return errno;
    }
  }
}
