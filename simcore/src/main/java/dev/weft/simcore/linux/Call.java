package dev.weft.simcore.linux;

import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.emulator.Mapping;
import dev.weft.simcore.isa.Registers;

/** A system call in progress: its arguments, and checked access to the caller's memory. */
record Call(String name, Hart hart) {
  private static final int PATH_MAX = 4096;

  long arg(int index) {
    return hart.register(Registers.A0 + index);
  }

  int intArg(int index) {
    return (int) arg(index);
  }

  GuestMemory memory() {
    return hart.memory();
  }

  /** The string that an argument points to, with one byte in each character. */
  String pathArg(int index) {
    StringBuilder path = new StringBuilder();
    for (long at = arg(index); ; at++) {
      long next = read(at, 1);
      if (next == 0) {
        return path.toString();
      }
      path.append((char) next);
      Errno.ENAMETOOLONG.failIf(path.length() >= PATH_MAX);
    }
  }

  long readLong(long address) {
    return read(address, Long.BYTES);
  }

  long read(long address, int size) {
    require(address, size, Mapping.READ);
    return memory().peek(address, size);
  }

  void write(long address, byte[] bytes) {
    require(address, bytes.length, Mapping.WRITE);
    memory().write(address, bytes, 0, bytes.length);
  }

  /** Stores a result where an argument points, and returns 0 for success. */
  long give(int index, Struct result) {
    write(arg(index), result.bytes());
    return 0;
  }

  /** The same, for a pointer that may be null. */
  long giveIfAsked(int index, Struct result) {
    return arg(index) == 0 ? 0 : give(index, result);
  }

  void require(long address, long length, int right) {
    Errno.EFAULT.failIf(!memory().mappings().allow(address, length, right));
  }
}
