package dev.weft.simcore.linux;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, shared with copies and with the launch until they are changed. */
final class Contents {
  /** The input name of standard input, which no file can have. */
  static final String STDIN = "";

  private byte[] bytes;
  private int size;
  private boolean shared;

  /** The name in the launch of the input that these bytes still equal. */
  private @Nullable String input;

  Contents() {
    this(new byte[0], 0, null);
  }

  private Contents(byte[] bytes, int size, @Nullable String input) {
    this.bytes = bytes;
    this.size = size;
    this.input = input;
    this.shared = true;
  }

  static Contents ofInput(Launch launch, String name) {
    byte[] bytes = name.equals(STDIN) ? launch.stdin() : launch.files().get(name);
    return new Contents(Objects.requireNonNull(bytes, name), bytes.length, name);
  }

  Contents copy() {
    shared = true;
    return new Contents(bytes, size, input);
  }

  int size() {
    return size;
  }

  boolean isUnchangedInput() {
    return input != null;
  }

  /** The bytes that the program is answerable for: none while this is an unchanged input. */
  int writtenSize() {
    return input == null ? size : 0;
  }

  /** Up to {@code length} bytes from a position, fewer at the end. */
  byte[] read(long position, long length) {
    int from = (int) Math.min(position, size);
    return Arrays.copyOfRange(bytes, from, from + (int) Math.min(length, size - from));
  }

  void write(int position, byte[] data) {
    resize(Math.max(size, position + data.length));
    System.arraycopy(data, 0, bytes, position, data.length);
  }

  /** Cuts the contents short or pads them with zeros. */
  void resize(int newSize) {
    if (shared || newSize > bytes.length || newSize < bytes.length / 4) {
      byte[] own = new byte[newSize > size ? Math.max(newSize, size + size / 2) : newSize];
      System.arraycopy(bytes, 0, own, 0, Math.min(size, newSize));
      bytes = own;
    } else if (newSize > size) {
      Arrays.fill(bytes, size, newSize, (byte) 0);
    }
    size = newSize;
    shared = false;
    input = null;
  }

  /** Removes and returns up to {@code length} bytes from the front. */
  byte[] take(long length) {
    byte[] taken = read(0, length);
    bytes = read(taken.length, size);
    size = bytes.length;
    return taken;
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeBoolean(input != null);
    if (input != null) {
      out.writeUTF(input);
    } else {
      out.writeInt(size);
      out.write(bytes, 0, size);
    }
  }

  static Contents readFrom(DataInput in, Launch launch) throws IOException {
    if (in.readBoolean()) {
      return ofInput(launch, in.readUTF());
    }
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new Contents(bytes, bytes.length, null);
  }
}
