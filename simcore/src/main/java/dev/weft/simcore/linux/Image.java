package dev.weft.simcore.linux;

import dev.weft.simcore.storage.PackReader;
import dev.weft.simcore.storage.PackWriter;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;

/** What a process keeps of its launch, and never changes: the program's file and the layout. */
record Image(Contents elf, Layout layout) {
  byte[] bytes() {
    return elf.read(0, elf.size());
  }

  /** Only a fault asks, so a restored process seldom reads its program's file. */
  Optional<String> symbolAt(long address) {
    return ElfFile.parse(bytes()).symbolAt(address);
  }

  void writeTo(DataOutput out, PackWriter packs) throws IOException {
    elf.writeTo(out, packs);
    out.writeLong(layout.imageEnd());
    out.writeLong(layout.memoryLimit());
  }

  static Image readFrom(DataInput in, PackReader packs) throws IOException {
    return new Image(Contents.readFrom(in, packs), new Layout(in.readLong(), in.readLong()));
  }
}
