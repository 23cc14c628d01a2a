package dev.weft.simcore.linux;

import dev.weft.simcore.storage.PackReader;
import dev.weft.simcore.storage.PackWriter;
import dev.weft.simcore.storage.Piece;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The bytes of a file, in blocks that are shared with copies, the launch or a checkpoint until they
 * are changed. What lies past a block's capacity or the file's end is zeros.
 */
final class Contents {
  private static final int BLOCK = 64 << 10;
  private static final Piece<ByteBuffer> HOLE = Piece.ownedBy(new Object(), ByteBuffer.allocate(0));

  private final List<Piece<ByteBuffer>> blocks = new ArrayList<>();
  private Object token = new Object();
  private int size;
  private boolean unchangedInput;

  static Contents ofInput(byte[] bytes) {
    Contents input = new Contents();
    input.size = bytes.length;
    input.unchangedInput = true;
    for (int index = 0; index < blocksFor(bytes.length); index++) {
      int start = index * BLOCK;
      int length = Math.min(BLOCK, bytes.length - start);
      input.blocks.add(Piece.deferred(() -> ByteBuffer.wrap(bytes, start, length).slice()));
    }
    return input;
  }

  Contents copy() {
    token = new Object();
    Contents copy = new Contents();
    copy.blocks.addAll(blocks);
    copy.size = size;
    copy.unchangedInput = unchangedInput;
    return copy;
  }

  int size() {
    return size;
  }

  boolean isUnchangedInput() {
    return unchangedInput;
  }

  /** The bytes that the program is answerable for: none while this is an unchanged input. */
  int writtenSize() {
    return unchangedInput ? 0 : size;
  }

  /** Up to {@code length} bytes from a position, fewer at the end. */
  byte[] read(long position, long length) {
    int from = (int) Math.min(position, size);
    byte[] bytes = new byte[(int) Math.min(length, size - from)];
    int done = 0;
    while (done < bytes.length) {
      int offset = (from + done) % BLOCK;
      int count = Math.min(bytes.length - done, BLOCK - offset);
      ByteBuffer block = blocks.get((from + done) / BLOCK).get();
      if (offset < block.capacity()) {
        block.get(offset, bytes, done, Math.min(count, block.capacity() - offset));
      }
      done += count;
    }
    return bytes;
  }

  void write(int position, byte[] data) {
    resize(Math.max(size, position + data.length));
    int done = 0;
    while (done < data.length) {
      int offset = (position + done) % BLOCK;
      int count = Math.min(data.length - done, BLOCK - offset);
      own((position + done) / BLOCK, offset + count).put(offset, data, done, count);
      done += count;
    }
  }

  /** Cuts the contents short or pads them with zeros. */
  void resize(int newSize) {
    int kept = newSize % BLOCK;
    if (newSize < size && kept > 0) {
      ByteBuffer last = ByteBuffer.wrap(read(newSize - kept, kept));
      blocks.set(newSize / BLOCK, Piece.ownedBy(token, last));
    }
    while (blocks.size() > blocksFor(newSize)) {
      blocks.remove(blocks.size() - 1);
    }
    while (blocks.size() < blocksFor(newSize)) {
      blocks.add(HOLE);
    }
    size = newSize;
    unchangedInput = false;
  }

  /** Removes and returns up to {@code length} bytes from the front. */
  byte[] take(long length) {
    byte[] taken = read(0, length);
    byte[] rest = read(taken.length, size);
    resize(0);
    write(0, rest);
    return taken;
  }

  void writeTo(DataOutput out, PackWriter packs) throws IOException {
    out.writeBoolean(unchangedInput);
    out.writeInt(size);
    for (long start = 0; start < size; start += BLOCK) {
      packs.store(read(start, BLOCK), out);
    }
  }

  static Contents readFrom(DataInput in, PackReader packs) throws IOException {
    Contents contents = new Contents();
    contents.unchangedInput = in.readBoolean();
    contents.size = in.readInt();
    for (int left = blocksFor(contents.size); left > 0; left--) {
      contents.blocks.add(packs.defer(in, ByteBuffer::wrap));
    }
    return contents;
  }

  /** A block that nothing else sees, with at least this capacity. */
  private ByteBuffer own(int index, int capacity) {
    ByteBuffer block = blocks.get(index).get();
    if (blocks.get(index).isOwnedBy(token) && capacity <= block.capacity()) {
      return block;
    }
    int doubled = Math.min(Math.max(capacity, 2 * block.capacity()), BLOCK);
    ByteBuffer own = ByteBuffer.allocate(capacity > block.capacity() ? doubled : block.capacity());
    own.put(0, block, 0, block.capacity());
    blocks.set(index, Piece.ownedBy(token, own));
    return own;
  }

  private static int blocksFor(long bytes) {
    return (int) ((bytes + BLOCK - 1) / BLOCK);
  }
}
