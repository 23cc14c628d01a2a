package dev.weft.api.blobs;

import dev.weft.api.problems.Refusal;
import dev.weft.experiment.blob.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.function.LongConsumer;
import org.springframework.http.HttpStatus;

/** A request body that fails instead of ending if it is too long or has the wrong hash. */
final class CheckedUpload extends InputStream {
  private final InputStream body;
  private final String expectedHash;
  private final LongConsumer checkSize;
  private final MessageDigest digest = Sha256.digest();
  private long size;
  private boolean ended;

  /** Takes the length that the client declared, or -1, so as to refuse before reading. */
  CheckedUpload(InputStream body, long declaredSize, String expectedHash, LongConsumer checkSize) {
    this.body = body;
    this.expectedHash = expectedHash;
    this.checkSize = checkSize;
    checkSize.accept(declaredSize);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = body.read(buffer, offset, length);
    if (count >= 0) {
      size += count;
      checkSize.accept(size);
      digest.update(buffer, offset, count);
    } else if (!ended) {
      ended = true;
      checkHash(Sha256.finish(digest));
    }
    return count;
  }

  private void checkHash(String actual) {
    if (!actual.equals(expectedHash)) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "hash",
          "the body's SHA-256 is " + actual + ", so it was not stored; send the file unchanged");
    }
  }
}
