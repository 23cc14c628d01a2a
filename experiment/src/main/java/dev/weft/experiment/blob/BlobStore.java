package dev.weft.experiment.blob;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Immutable byte strings named by their {@link Sha256} hash. Implementations are thread-safe. */
public interface BlobStore {
  /** Stores the rest of a stream, which the caller closes, and returns its hash. */
  String put(InputStream content) throws IOException;

  /** Stores bytes and returns their hash. */
  default String put(byte[] content) throws IOException {
    return put(new ByteArrayInputStream(content));
  }

  /** Tells whether {@link #open} would find a blob. */
  boolean contains(String hash) throws IOException;

  /**
   * Streams a blob without checking its content.
   *
   * @throws NoSuchFileException if there is none of that hash
   */
  InputStream open(String hash) throws IOException;

  /**
   * Returns a whole blob, checked against its hash.
   *
   * @throws CorruptBlobException if the stored bytes have changed
   */
  default byte[] read(String hash) throws IOException {
    try (InputStream in = open(hash)) {
      byte[] content = in.readAllBytes();
      if (!Sha256.of(content).equals(hash)) {
        throw new CorruptBlobException(hash);
      }
      return content;
    }
  }
}
