package dev.weft.experiment.blob;

import java.io.IOException;

/** A stored blob no longer matches its hash. */
public final class CorruptBlobException extends IOException {
  CorruptBlobException(String hash) {
    super("the stored copy of sha256:" + hash + " is damaged; store the file again");
  }
}
