package dev.weft.simcore.storage;

import java.io.IOException;

/** Where checkpoints are kept: byte strings, each named by its SHA-256 in lower-case hex. */
public interface Blobs {
  /** Stores bytes and returns their hash. */
  String put(byte[] content) throws IOException;

  /** Returns a whole blob. A store that finds its copy damaged may mend or drop it. */
  byte[] read(String hash) throws IOException;

  /** Returns part of a blob without checking it: {@code length} bytes, or fewer at its end. */
  byte[] read(String hash, int offset, int length) throws IOException;
}
