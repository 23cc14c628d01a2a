package dev.weft.api.web;

import dev.weft.api.problems.Refusal;
import dev.weft.experiment.spec.SpecReader;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Bodies that are not bound to a record. */
public final class Bodies {
  private Bodies() {}

  /** YAML or JSON. It stays bytes, as its reader finds the encoding. */
  public static byte[] document(HttpServletRequest request) throws IOException {
    byte[] document = request.getInputStream().readNBytes(SpecReader.MAX_BYTES + 1);
    if (document.length > SpecReader.MAX_BYTES) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE, "", "a spec may have at most 1 MiB; split the experiment");
    }
    return document;
  }

  public static ResponseEntity<Resource> bytes(InputStream content) {
    return ResponseEntity.ok()
        .contentType(MediaType.APPLICATION_OCTET_STREAM)
        .body(new InputStreamResource(content));
  }
}
