package dev.weft.api.blobs;

import dev.weft.api.access.Caller;
import dev.weft.db.blobs.BlobRegister;
import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.blob.Sha256;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import org.springframework.stereotype.Component;

/** The blob store, behind its rules: a file is read only by those who have sent it, and by jobs. */
@Component
public class Vault {
  private final DirectoryBlobStore files;
  private final BlobRegister register;

  Vault(DirectoryBlobStore files, BlobRegister register) {
    this.files = files;
    this.register = register;
  }

  /** The store as a group sees it. What is put there counts as its upload. */
  public BlobStore of(String group) {
    return new BlobStore() {
      @Override
      public String put(InputStream content) throws IOException {
        byte[] bytes = content.readAllBytes();
        String hash = Sha256.of(bytes);
        store(hash, new ByteArrayInputStream(bytes));
        register.uploaded(group, hash);
        return hash;
      }

      @Override
      public boolean contains(String hash) {
        return Sha256.isHash(hash) && register.claim(group, hash) && files.contains(hash);
      }

      @Override
      public InputStream open(String hash) throws IOException {
        if (!contains(hash)) {
          throw new NoSuchFileException("sha256:" + hash);
        }
        return files.open(hash);
      }
    };
  }

  /**
   * Stores content that is known to have the hash, or that fails before its end if it has not.
   * Returns its size.
   */
  long store(String hash, InputStream content) throws IOException {
    register.touch(hash);
    files.put(content);
    long size = files.size(hash);
    register.stored(hash, size);
    return size;
  }

  boolean isOpenTo(Caller caller, String hash) {
    boolean entitled =
        caller.kind() == Caller.Kind.WORKER
            ? register.servesAJob(hash)
            : register.uploadersOf(hash).stream().anyMatch(caller::belongsTo);
    return entitled && files.contains(hash);
  }

  InputStream open(String hash) throws IOException {
    return files.open(hash);
  }
}
