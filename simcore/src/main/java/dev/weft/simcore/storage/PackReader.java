package dev.weft.simcore.storage;

import java.io.DataInput;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Reads one checkpoint's chunks as they are needed. Nothing is parsed before it is checked. */
public final class PackReader {
  private static final int HASH_BYTES = 32;

  /** Makes a value of a chunk's bytes. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(byte[] bytes) throws IOException;
  }

  private final Blobs blobs;
  private final String checkpoint;

  /** The packs' numbers, ascending, and their hashes end to end. */
  private final int[] numbers;

  private final byte[] hashes;

  /** Reads the list that {@link PackWriter#finish} wrote. */
  public PackReader(Blobs blobs, String checkpoint, DataInput in) throws IOException {
    this.blobs = blobs;
    this.checkpoint = checkpoint;
    numbers = new int[in.readInt()];
    hashes = new byte[numbers.length * HASH_BYTES];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = in.readInt();
      in.readFully(hashes, i * HASH_BYTES, HASH_BYTES);
    }
  }

  /** The hashes of all the packs that the checkpoint refers to. */
  public List<String> packs() {
    return IntStream.range(0, numbers.length).mapToObj(this::hashAt).toList();
  }

  /**
   * Reads a reference now, and the chunk when the piece is first used, which is when a {@link
   * BadCheckpointException} may be thrown.
   */
  public <T> Piece<T> defer(DataInput reference, Parser<T> parser) throws IOException {
    Chunk chunk = Chunk.readFrom(reference);
    return Piece.deferred(() -> load(chunk, parser));
  }

  private <T> T load(Chunk chunk, Parser<T> parser) {
    try {
      return parser.parse(read(chunk));
    } catch (IOException e) {
      throw new BadCheckpointException(checkpoint, e);
    }
  }

  private byte[] read(Chunk chunk) throws IOException {
    String pack = hashAt(Arrays.binarySearch(numbers, chunk.pack()));
    byte[] bytes = blobs.read(pack, chunk.offset(), chunk.length());
    if (!chunk.matches(bytes)) {
      // Asked for all of it, the store checks the pack's hash, and so mends or drops its copy.
      blobs.read(pack);
      bytes = blobs.read(pack, chunk.offset(), chunk.length());
      if (!chunk.matches(bytes)) {
        throw new BadCheckpointException(checkpoint, "is corrupt or truncated in pack " + pack);
      }
    }
    return bytes;
  }

  private String hashAt(int index) {
    return HexFormat.of().formatHex(hashes, index * HASH_BYTES, (index + 1) * HASH_BYTES);
  }
}
