package dev.weft.api.web;

import dev.weft.api.problems.Refusal;
import dev.weft.experiment.spec.SpecReader;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.http.HttpStatus;

/** YAML or JSON as a request's body. It stays bytes, as its reader finds the encoding. */
public final class Bodies {
  private Bodies() {}

  public static byte[] document(HttpServletRequest request) throws IOException {
    byte[] document = request.getInputStream().readNBytes(SpecReader.MAX_BYTES + 1);
    if (document.length > SpecReader.MAX_BYTES) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE, "", "a spec may have at most 1 MiB; split the experiment");
    }
    return document;
  }
}
