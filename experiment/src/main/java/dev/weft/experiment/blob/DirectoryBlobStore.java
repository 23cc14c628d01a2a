package dev.weft.experiment.blob;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Keeps each blob in a file. A blob appears by an atomic rename once it is whole, so any number of
 * processes may share the directory and a crash leaves no partial blob.
 */
public final class DirectoryBlobStore implements BlobStore {
  private static final String DRAFT = "incoming-";

  private final Path directory;
  private final boolean durable;

  /** Uses a directory, which is made when the first blob is stored. */
  public DirectoryBlobStore(Path directory) {
    this(directory, true);
  }

  private DirectoryBlobStore(Path directory, boolean durable) {
    this.directory = directory;
    this.durable = durable;
  }

  /**
   * Returns a store for blobs that can be had again. It does not wait for the disk, so a power cut
   * may leave a damaged blob, which {@link #read(String)} then drops.
   */
  public static DirectoryBlobStore cache(Path directory) {
    return new DirectoryBlobStore(directory, false);
  }

  @Override
  public String put(InputStream content) throws IOException {
    Path draft = Files.createTempFile(Files.createDirectories(directory), DRAFT, ".tmp");
    try {
      MessageDigest digest = Sha256.digest();
      try (FileChannel file = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        content.transferTo(new DigestOutputStream(Channels.newOutputStream(file), digest));
        if (durable) {
          file.force(true);
        }
      }
      String hash = Sha256.finish(digest);
      Files.createDirectories(shardOf(hash));
      // Replacing an existing copy mends it if it was damaged.
      Files.move(draft, fileOf(hash), StandardCopyOption.ATOMIC_MOVE);
      return hash;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  @Override
  public boolean contains(String hash) {
    return Sha256.isHash(hash) && Files.isRegularFile(fileOf(hash));
  }

  @Override
  public InputStream open(String hash) throws IOException {
    if (!contains(hash)) {
      throw noSuchBlob(hash);
    }
    return Files.newInputStream(fileOf(hash));
  }

  /** Also deletes a damaged blob, so that whoever can supply it again sees that it is missing. */
  @Override
  public byte[] read(String hash) throws IOException {
    try {
      return BlobStore.super.read(hash);
    } catch (CorruptBlobException e) {
      Files.deleteIfExists(fileOf(hash));
      throw e;
    }
  }

  /** Called for each page that a job touches, so it makes as few system calls as it can. */
  @Override
  public byte[] read(String hash, int offset, int length) throws IOException {
    if (!Sha256.isHash(hash)) {
      throw noSuchBlob(hash);
    }
    try (FileChannel file = FileChannel.open(fileOf(hash))) {
      ByteBuffer part = ByteBuffer.allocate(length);
      while (part.hasRemaining()) {
        if (file.read(part, (long) offset + part.position()) < 0) {
          return Arrays.copyOf(part.array(), part.position());
        }
      }
      return part.array();
    }
  }

  /** Returns a stored blob's length in bytes. */
  public long size(String hash) throws IOException {
    return Files.size(fileOf(hash));
  }

  /** Deletes a blob, if it is there. */
  public void delete(String hash) throws IOException {
    Files.deleteIfExists(fileOf(hash));
  }

  /** Deletes what writers that were killed before a time have left. */
  public void deleteDrafts(Instant before) {
    for (File draft : filesIn(directory.toFile())) {
      if (draft.getName().startsWith(DRAFT) && draft.lastModified() < before.toEpochMilli()) {
        draft.delete();
      }
    }
  }

  /** Deletes the oldest blobs that were stored before a time, until the rest fit in a size. */
  public void trim(long bytes, Instant before) {
    record Stored(File file, long size, long time) {}
    List<Stored> oldestFirst =
        filesIn(directory.toFile()).stream()
            .flatMap(shard -> filesIn(shard).stream())
            .filter(file -> Sha256.isHash(file.getName()))
            .map(file -> new Stored(file, file.length(), file.lastModified()))
            .sorted(Comparator.comparingLong(Stored::time))
            .toList();
    long excess = oldestFirst.stream().mapToLong(Stored::size).sum() - bytes;
    for (Stored blob : oldestFirst) {
      if (excess > 0 && blob.time() < before.toEpochMilli() && blob.file().delete()) {
        excess -= blob.size();
      }
    }
  }

  /** Unlike {@link Files}, these do not fail when another process has just removed something. */
  private static List<File> filesIn(File directory) {
    return List.of(Objects.requireNonNullElse(directory.listFiles(), new File[0]));
  }

  private static NoSuchFileException noSuchBlob(String hash) {
    return new NoSuchFileException("sha256:" + hash, null, "no such blob");
  }

  private Path shardOf(String hash) {
    return directory.resolve(hash.substring(0, 2));
  }

  private Path fileOf(String hash) {
    return shardOf(hash).resolve(hash);
  }
}
