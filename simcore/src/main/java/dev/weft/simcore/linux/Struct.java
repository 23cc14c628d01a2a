package dev.weft.simcore.linux;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Builds a C structure for the guest, field by field. What is not filled in is zero. */
final class Struct {
  private final ByteBuffer buffer;

  Struct(int size) {
    buffer = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  static Struct ofLongs(long... values) {
    Struct struct = new Struct(values.length * Long.BYTES);
    for (long value : values) {
      struct.addLong(value);
    }
    return struct;
  }

  Struct at(int offset) {
    buffer.position(offset);
    return this;
  }

  Struct addLong(long value) {
    buffer.putLong(value);
    return this;
  }

  Struct addInt(int value) {
    buffer.putInt(value);
    return this;
  }

  Struct addShort(int value) {
    buffer.putShort((short) value);
    return this;
  }

  Struct addByte(int value) {
    buffer.put((byte) value);
    return this;
  }

  /** Adds a name that holds one byte in each character. */
  Struct addText(String text) {
    buffer.put(text.getBytes(ISO_8859_1));
    return this;
  }

  /** Adds a {@code timespec}. */
  Struct addTime(long nanoseconds) {
    return addLong(nanoseconds / Clock.SECOND).addLong(nanoseconds % Clock.SECOND);
  }

  byte[] bytes() {
    return buffer.array();
  }
}
