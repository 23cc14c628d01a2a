package dev.weft.simcore.linux;

/** The same endless run of random-looking bytes for every process: SplitMix64 of a counter. */
final class RandomBytes {
  private long position;

  RandomBytes(long position) {
    this.position = position;
  }

  long position() {
    return position;
  }

  byte[] next(int count) {
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++, position++) {
      bytes[i] = (byte) (mix(position / Long.BYTES + 1) >>> (position % Long.BYTES * Byte.SIZE));
    }
    return bytes;
  }

  private static long mix(long counter) {
    long z = counter * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
