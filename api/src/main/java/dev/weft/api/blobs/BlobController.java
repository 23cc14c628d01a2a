package dev.weft.api.blobs;

import static org.springframework.http.MediaType.APPLICATION_OCTET_STREAM_VALUE;

import dev.weft.api.access.Roles;
import dev.weft.api.problems.Refusal;
import dev.weft.api.settings.ApiSettings;
import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.Sha256;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/blobs/{hash}")
@Tag(name = "blobs", description = "Programs and inputs, named by their SHA-256 hash")
class BlobController {
  private final BlobStore blobs;
  private final long maxBytes;

  BlobController(BlobStore blobs, ApiSettings settings) {
    this.blobs = blobs;
    this.maxBytes = settings.maxUpload().toBytes();
  }

  @PutMapping
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Store a file, which a spec can then name as sha256:HASH")
  @RequestBody(
      required = true,
      content =
          @Content(
              mediaType = APPLICATION_OCTET_STREAM_VALUE,
              schema = @Schema(type = "string", format = "binary")))
  void putBlob(@PathVariable String hash, HttpServletRequest request) throws IOException {
    requireWellFormed(hash);
    // A checkpoint's size follows from its guest's memory and files, which have their own limits.
    long limit = request.isUserInRole(Roles.WORKER) ? Long.MAX_VALUE : maxBytes;
    blobs.put(
        new CheckedUpload(request.getInputStream(), request.getContentLengthLong(), hash, limit));
  }

  @RequestMapping(method = RequestMethod.HEAD)
  @Operation(summary = "Ask whether a file is stored; 404 if it is not")
  void checkBlob(@PathVariable String hash) throws IOException {
    requireWellFormed(hash);
    if (!blobs.contains(hash)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "hash", "no such file is stored; PUT it here first");
    }
  }

  @GetMapping(produces = APPLICATION_OCTET_STREAM_VALUE)
  @Operation(summary = "Fetch a file")
  Resource getBlob(@PathVariable String hash) throws IOException {
    checkBlob(hash);
    return new InputStreamResource(blobs.open(hash));
  }

  private static void requireWellFormed(String hash) {
    if (!Sha256.isHash(hash)) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST, "hash", "give the file's SHA-256 as 64 lower-case hex digits");
    }
  }
}
