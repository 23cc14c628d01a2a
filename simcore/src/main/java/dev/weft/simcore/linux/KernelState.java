package dev.weft.simcore.linux;

import dev.weft.simcore.storage.PackReader;
import dev.weft.simcore.storage.PackWriter;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * The kernel's state as plain values, taken out in the order that they were put in. Copies and
 * checkpoints both pass through it, so they cannot disagree on what the state is.
 */
final class KernelState {
  private final Queue<Long> numbers = new ArrayDeque<>();
  private final Queue<String> texts = new ArrayDeque<>();
  private final Queue<Contents> contents = new ArrayDeque<>();

  void put(long... values) {
    for (long value : values) {
      numbers.add(value);
    }
  }

  void put(String text) {
    texts.add(text);
  }

  void put(Contents bytes) {
    contents.add(bytes.copy());
  }

  boolean hasNumbers() {
    return !numbers.isEmpty();
  }

  long nextLong() {
    return numbers.remove();
  }

  int nextInt() {
    return (int) nextLong();
  }

  String nextText() {
    return texts.remove();
  }

  Contents nextContents() {
    return contents.remove();
  }

  void writeTo(DataOutput out, PackWriter packs) throws IOException {
    out.writeInt(numbers.size());
    for (long number : numbers) {
      out.writeLong(number);
    }
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
    out.writeInt(contents.size());
    for (Contents bytes : contents) {
      bytes.writeTo(out, packs);
    }
  }

  static KernelState readFrom(DataInput in, PackReader packs) throws IOException {
    KernelState state = new KernelState();
    for (int left = in.readInt(); left > 0; left--) {
      state.put(in.readLong());
    }
    for (int left = in.readInt(); left > 0; left--) {
      state.put(in.readUTF());
    }
    for (int left = in.readInt(); left > 0; left--) {
      state.contents.add(Contents.readFrom(in, packs));
    }
    return state;
  }
}
