package dev.weft.simcore.pipeline;

/**
 * The sizes of a core's physical files. Their registers are numbered through from 1, the integer
 * file's first, and such a number is a {@link Tag#place}.
 *
 * @param fps 0 if the integer file holds both classes
 */
public record RegisterFiles(int ints, int fps) {
  /** The place of a value that has no register. */
  public static final int NOWHERE = 0;

  /** One file for both classes. */
  public static RegisterFiles shared(int registers) {
    return new RegisterFiles(registers, 0);
  }

  public boolean areShared() {
    return fps == 0;
  }

  /** The size of the file that holds a class. */
  public int size(RegisterClass file) {
    return file == RegisterClass.INT || areShared() ? ints : fps;
  }

  /** One more than the last place. */
  public int places() {
    return 1 + ints + fps;
  }

  /** The place of a file's register, counted from 0. */
  public int placeOf(RegisterClass file, int register) {
    return 1 + register + (file == RegisterClass.INT ? 0 : ints);
  }
}
