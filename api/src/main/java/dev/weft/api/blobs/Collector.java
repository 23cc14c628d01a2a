package dev.weft.api.blobs;

import dev.weft.api.chores.Loop;
import dev.weft.api.settings.ApiSettings;
import dev.weft.db.blobs.BlobRegister;
import dev.weft.experiment.blob.DirectoryBlobStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Deletes the files that no experiment, workload or job refers to. They are given a grace, since a
 * file is stored before whatever names it.
 */
@Component
public final class Collector extends Loop {
  private static final int BATCH = 500;
  private static final Duration LONGEST_PERIOD = Duration.ofMinutes(10);

  /** An upload that has sent nothing for so long is dead. */
  private static final Duration DRAFT_LIFE = Duration.ofHours(1);

  private final BlobRegister register;
  private final DirectoryBlobStore files;
  private final Duration grace;

  Collector(BlobRegister register, DirectoryBlobStore files, ApiSettings settings) {
    super(Collections.min(List.of(settings.blobGrace(), LONGEST_PERIOD)));
    this.register = register;
    this.files = files;
    this.grace = settings.blobGrace();
  }

  @Override
  protected void turn() {
    files.deleteDrafts(Instant.now().minus(DRAFT_LIFE));
    if (register.collect(grace, BATCH, this::delete) == BATCH) {
      wake();
    }
  }

  private void delete(String hash) {
    try {
      files.delete(hash);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
