package dev.weft.simcore.linux;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Standard output or error: the start of it is kept, and all of it can be passed on live. */
final class Output {
  private final Contents kept;
  private long total;
  private OutputStream live = OutputStream.nullOutputStream();

  Output(Contents kept, long total) {
    this.kept = kept;
    this.total = total;
  }

  void streamTo(OutputStream stream) {
    live = stream;
  }

  byte[] kept() {
    return kept.read(0, kept.size());
  }

  long total() {
    return total;
  }

  void write(byte[] data) {
    int room = GuestProcess.KEPT_OUTPUT_BYTES - kept.size();
    if (room > 0) {
      kept.write(kept.size(), Arrays.copyOf(data, Math.min(room, data.length)));
    }
    total += data.length;
    try {
      live.write(data);
      live.flush();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot pass on the program's output", e);
    }
  }
}
