package dev.weft.experiment.blob;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Reads through to another store, but keeps what is put only until it is closed. */
public final class ScratchBlobs implements BlobStore, Closeable {
  private final BlobStore lasting;
  private final Path directory = Files.createTempDirectory("weft-scratch");
  private final BlobStore scratch = DirectoryBlobStore.cache(directory);
  private final Set<String> hashes = ConcurrentHashMap.newKeySet();

  /** Leaves {@code lasting} as it is, short of {@link #keep}. */
  public ScratchBlobs(BlobStore lasting) throws IOException {
    this.lasting = lasting;
  }

  @Override
  public String put(InputStream content) throws IOException {
    String hash = scratch.put(content);
    hashes.add(hash);
    return hash;
  }

  /** Puts all that has been put here in the other store after all. */
  public void keep() throws IOException {
    for (String hash : hashes) {
      lasting.put(scratch.read(hash));
    }
  }

  @Override
  public boolean contains(String hash) throws IOException {
    return scratch.contains(hash) || lasting.contains(hash);
  }

  @Override
  public InputStream open(String hash) throws IOException {
    return (scratch.contains(hash) ? scratch : lasting).open(hash);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> tree = Files.walk(directory)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
