package dev.weft.experiment.blob;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectoryBlobStoreTest {
  /** The example in FIPS 180-2. */
  private static final String ABC =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  private static final byte[] CONTENT = "abc".getBytes(UTF_8);

  @TempDir Path directory;

  @Test
  void storesContentUnderItsSha256() throws IOException {
    BlobStore blobs = new DirectoryBlobStore(directory.resolve("new"));

    assertThat(blobs.contains(ABC)).isFalse();
    assertThat(blobs.put(CONTENT)).isEqualTo(ABC);
    assertThat(blobs.read(ABC)).isEqualTo(CONTENT);
  }

  @Test
  void partOfABlobStopsAtItsEnd() throws IOException {
    BlobStore blobs = DirectoryBlobStore.cache(directory);
    blobs.put(CONTENT);

    assertThat(blobs.read(ABC, 1, 1)).asString().isEqualTo("b");
    assertThat(blobs.read(ABC, 1, 9)).asString().isEqualTo("bc");
    assertThat(blobs.read(ABC, 9, 1)).isEmpty();
  }

  @Test
  void damagedBlobIsRefusedAndThenMissing() throws IOException {
    BlobStore blobs = new DirectoryBlobStore(directory);
    blobs.put(CONTENT);
    Files.writeString(directory.resolve("ba").resolve(ABC), "abd");

    assertThatThrownBy(() -> blobs.read(ABC)).isInstanceOf(CorruptBlobException.class);
    assertThat(blobs.contains(ABC)).isFalse();
  }

  @Test
  void nameThatIsNoHashReachesNoFile() throws IOException {
    Path other = Files.writeString(directory.resolve("other"), "x");
    BlobStore blobs = new DirectoryBlobStore(directory.resolve("blobs"));

    assertThatThrownBy(() -> blobs.read(other.toString())).isInstanceOf(NoSuchFileException.class);
  }
}
