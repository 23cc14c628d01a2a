package dev.weft.api.experiments;

import dev.weft.api.problems.Refusal;
import dev.weft.experiment.spec.SpecReader;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.http.HttpStatus;

/** A spec as a request's body. It stays bytes, as the spec's reader finds the encoding. */
final class SpecBody {
  private SpecBody() {}

  static byte[] of(HttpServletRequest request) throws IOException {
    byte[] spec = request.getInputStream().readNBytes(SpecReader.MAX_BYTES + 1);
    if (spec.length > SpecReader.MAX_BYTES) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE, "", "a spec may have at most 1 MiB; split the experiment");
    }
    return spec;
  }
}
