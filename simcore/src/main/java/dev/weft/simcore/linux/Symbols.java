package dev.weft.simcore.linux;

import java.nio.ByteBuffer;
import java.util.Optional;

/** Finds the function at an address in an ELF symbol table. Only error messages need this. */
final class Symbols {
  private static final int SECTION_HEADER_SIZE = 64;
  private static final int SYMBOL_SIZE = 24;
  private static final int SHT_SYMTAB = 2;
  private static final int STT_NOTYPE = 0;
  private static final int STT_FUNC = 2;
  private static final int SHN_ABS = 0xFFF1;
  private static final int MAX_NAME = 200;

  private final ByteBuffer file;

  Symbols(ByteBuffer file) {
    this.file = file;
  }

  Optional<String> at(long address) {
    try {
      for (int index = 0; index < file.getChar(60); index++) {
        if (file.getInt(section(index) + 4) == SHT_SYMTAB) {
          return nearest(section(index), address);
        }
      }
      return Optional.empty();
    } catch (IndexOutOfBoundsException damagedTable) {
      // The program runs without its symbols, and the fault being reported matters more.
      return Optional.empty();
    }
  }

  private Optional<String> nearest(int table, long address) {
    int first = (int) file.getLong(table + 24);
    long count = file.getLong(table + 32) / SYMBOL_SIZE;
    int strings = (int) file.getLong(section(file.getInt(table + 40)) + 24);
    String best = "";
    long distance = Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int symbol = first + i * SYMBOL_SIZE;
      long offset = address - file.getLong(symbol + 8);
      if (offset >= 0 && offset <= distance && couldHold(symbol, offset)) {
        String name = name(strings + file.getInt(symbol));
        // Names that start with $ or a dot are the assembler's own marks.
        if (!name.isEmpty() && name.charAt(0) != '$' && name.charAt(0) != '.') {
          best = name;
          distance = offset;
        }
      }
    }
    String place = distance == 0 ? best : best + "+0x" + Long.toHexString(distance);
    return best.isEmpty() ? Optional.empty() : Optional.of(place);
  }

  private boolean couldHold(int symbol, long offset) {
    int type = file.get(symbol + 4) & 0xF;
    int section = file.getChar(symbol + 6);
    long size = file.getLong(symbol + 16);
    return (type == STT_FUNC || type == STT_NOTYPE)
        && section != 0
        && section != SHN_ABS
        && (size == 0 || offset < size);
  }

  private int section(int index) {
    return (int) file.getLong(40) + index * SECTION_HEADER_SIZE;
  }

  private String name(int start) {
    StringBuilder name = new StringBuilder();
    for (int at = start; file.get(at) != 0 && name.length() < MAX_NAME; at++) {
      byte c = file.get(at);
      name.append(c >= ' ' && c <= '~' ? (char) c : '?');
    }
    return name.toString();
  }
}
