package dev.weft.simcore.storage;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.zip.CRC32C;

/**
 * Where some bytes lie, and their checksum, so that they can be trusted without the rest of their
 * pack.
 *
 * @param pack counts the packs that one {@link PackWriter} has filled before this one
 */
record Chunk(int pack, int offset, int length, int checksum) {
  static Chunk of(byte[] bytes, int pack, int offset) {
    return new Chunk(pack, offset, bytes.length, checksumOf(bytes));
  }

  static Chunk readFrom(DataInput in) throws IOException {
    return new Chunk(in.readInt(), in.readInt(), in.readInt(), in.readInt());
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeInt(pack);
    out.writeInt(offset);
    out.writeInt(length);
    out.writeInt(checksum);
  }

  boolean matches(byte[] bytes) {
    return bytes.length == length && checksumOf(bytes) == checksum;
  }

  private static int checksumOf(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }
}
