package dev.weft.experiment.blob;

import dev.weft.simcore.storage.Blobs;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Immutable byte strings named by their {@link Sha256} hash. Implementations are thread-safe. */
public interface BlobStore extends Blobs {
  /** Stores the rest of a stream, which the caller closes, and returns its hash. */
  String put(InputStream content) throws IOException;

  @Override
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
  @Override
  default byte[] read(String hash) throws IOException {
    try (InputStream in = open(hash)) {
      byte[] content = in.readAllBytes();
      if (!Sha256.of(content).equals(hash)) {
        throw new CorruptBlobException(hash);
      }
      return content;
    }
  }

  @Override
  default byte[] read(String hash, int offset, int length) throws IOException {
    try (InputStream in = open(hash)) {
      in.skipNBytes(offset);
      return in.readNBytes(length);
    } catch (EOFException endsBeforeTheOffset) {
      return new byte[0];
    }
  }
}
