package dev.weft.cli.remote;

import java.io.IOException;

/** The request was at fault, so sending it again would not help. */
public final class RefusedException extends IOException {
  RefusedException(String message) {
    super(message);
  }
}
