package dev.weft.api.blobs;

import static org.springframework.http.MediaType.APPLICATION_OCTET_STREAM_VALUE;

import dev.weft.api.access.Caller;
import dev.weft.api.access.Groups;
import dev.weft.api.access.Quotas;
import dev.weft.api.problems.Refusal;
import dev.weft.api.web.Bodies;
import dev.weft.api.web.BytesAnswer;
import dev.weft.db.Ledger;
import dev.weft.db.blobs.BlobRegister;
import dev.weft.experiment.blob.Sha256;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/blobs/{hash}")
@Tag(name = "blobs", description = "Programs and inputs, named by their SHA-256 hash")
class BlobController {
  private final Vault vault;
  private final BlobRegister register;
  private final Groups groups;
  private final Quotas quotas;
  private final Ledger ledger;

  BlobController(Vault vault, BlobRegister register, Groups groups, Quotas quotas, Ledger ledger) {
    this.ledger = ledger;
    this.vault = vault;
    this.register = register;
    this.groups = groups;
    this.quotas = quotas;
  }

  @PutMapping
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Store a file, which your group's specs can then name as sha256:HASH")
  @RequestBody(
      required = true,
      content =
          @Content(
              mediaType = APPLICATION_OCTET_STREAM_VALUE,
              schema = @Schema(type = "string", format = "binary")))
  void putBlob(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String hash,
      @RequestParam(required = false) @Parameter(description = Groups.PARAMETER)
          @Nullable String group,
      HttpServletRequest request)
      throws IOException {
    requireWellFormed(hash);
    if (caller.kind() == Caller.Kind.WORKER) {
      // A checkpoint's size follows from its guest's memory and files, which have their own limits.
      vault.store(hash, body(request, hash, size -> {}));
      return;
    }
    String owner = groups.actingFor(caller, group);
    Supplier<LongConsumer> check = () -> quotas.uploadCheck(owner, register.claim(owner, hash));
    long size = vault.store(hash, body(request, hash, check.get()));
    // Again, since other uploads may have taken the room meanwhile.
    ledger.run(
        () -> {
          check.get().accept(size);
          register.uploaded(owner, hash);
        });
  }

  @RequestMapping(method = RequestMethod.HEAD)
  @Operation(summary = "Ask whether your group has stored a file; 404 if it has not")
  void checkBlob(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String hash,
      @RequestParam(required = false) @Parameter(description = Groups.PARAMETER)
          @Nullable String group)
      throws IOException {
    requireWellFormed(hash);
    requireStored(
        caller.kind() == Caller.Kind.WORKER
            ? vault.isOpenTo(caller, hash)
            : vault.of(groups.actingFor(caller, group)).contains(hash));
  }

  @GetMapping(produces = MediaType.ALL_VALUE)
  @BytesAnswer
  @Operation(summary = "Fetch a file that one of your groups has stored")
  ResponseEntity<Resource> getBlob(
      @AuthenticationPrincipal Caller caller, @PathVariable String hash) throws IOException {
    requireWellFormed(hash);
    requireStored(vault.isOpenTo(caller, hash));
    return Bodies.bytes(vault.open(hash));
  }

  private static InputStream body(HttpServletRequest request, String hash, LongConsumer checkSize)
      throws IOException {
    return new CheckedUpload(
        request.getInputStream(), request.getContentLengthLong(), hash, checkSize);
  }

  private static void requireStored(boolean stored) {
    if (!stored) {
      throw new Refusal(
          HttpStatus.NOT_FOUND, "hash", "you have stored no such file; PUT it here first");
    }
  }

  private static void requireWellFormed(String hash) {
    if (!Sha256.isHash(hash)) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST, "hash", "give the file's SHA-256 as 64 lower-case hex digits");
    }
  }
}
