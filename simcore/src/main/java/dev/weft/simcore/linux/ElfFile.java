package dev.weft.simcore.linux;

import dev.weft.simcore.emulator.Mapping;
import dev.weft.simcore.emulator.Pages;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A static RISC-V 64 Linux executable, checked so that loading it cannot go wrong. */
public final class ElfFile {
  static final int PROGRAM_HEADER_SIZE = 56;

  private static final byte[] MAGIC = {0x7F, 'E', 'L', 'F'};
  private static final int HEADER_SIZE = 64;
  private static final int MACHINE_RISCV = 243;
  private static final int ET_REL = 1;
  private static final int ET_EXEC = 2;
  private static final int ET_DYN = 3;
  private static final int ET_CORE = 4;
  private static final int PT_LOAD = 1;
  private static final int PT_DYNAMIC = 2;
  private static final int PT_INTERP = 3;
  private static final int PT_GNU_STACK = 0x6474E551;
  private static final long DT_NEEDED = 1;
  private static final long DT_SONAME = 14;

  /** Where a position-independent program goes: low, and aligned for any usual segment. */
  private static final long PIE_BASE = 2L << 20;

  /** Leaves the top half of the address space for the stack, the heap and mappings. */
  private static final long IMAGE_LIMIT = Pages.END / 2;

  /** A program header, with the address at which it is loaded. */
  record Segment(int type, int flags, long offset, long address, long fileSize, long memorySize) {
    long end() {
      return address + memorySize;
    }

    int rights() {
      return ((flags & 4) != 0 ? Mapping.READ : 0)
          | ((flags & 2) != 0 ? Mapping.WRITE : 0)
          | ((flags & 1) != 0 ? Mapping.EXECUTE : 0);
    }
  }

  private final ByteBuffer file;
  private final long base;
  private final List<Segment> headers = new ArrayList<>();

  private ElfFile(ByteBuffer file) {
    this.file = file;
    this.base = file.getShort(16) == ET_DYN ? PIE_BASE : 0;
  }

  /** Tells whether a file starts as an ELF file does. */
  public static boolean hasMagic(byte[] start) {
    return Arrays.equals(Arrays.copyOf(start, MAGIC.length), MAGIC);
  }

  /**
   * Reads and checks a program.
   *
   * @throws BadProgramException saying what the file is instead, and how to build a usable one
   */
  public static ElfFile parse(byte[] bytes) {
    if (!hasMagic(bytes)) {
      throw refuse(ForeignFiles.describe(bytes));
    }
    ElfFile elf = new ElfFile(checkedHeader(bytes));
    elf.readProgramHeaders();
    elf.checkStatic();
    elf.checkSegments();
    return elf;
  }

  long entry() {
    return base + file.getLong(24);
  }

  /** The segments to load, in order of address. */
  List<Segment> segments() {
    return ofType(PT_LOAD).stream()
        .filter(segment -> segment.memorySize != 0)
        .sorted(Comparator.comparingLong(Segment::address))
        .toList();
  }

  /** The address past the highest segment. */
  long end() {
    return segments().stream().mapToLong(Segment::end).max().orElseThrow();
  }

  boolean wantsExecutableStack() {
    return ofType(PT_GNU_STACK).stream().anyMatch(s -> (s.rights() & Mapping.EXECUTE) != 0);
  }

  int programHeaderCount() {
    return file.getChar(56);
  }

  /** Where the program headers are once loaded, or 0 if no segment holds them. */
  long programHeaderAddress() {
    long offset = file.getLong(32);
    return segments().stream()
        .filter(segment -> segment.offset <= offset && offset < segment.offset + segment.fileSize)
        .mapToLong(segment -> segment.address + offset - segment.offset)
        .findFirst()
        .orElse(0);
  }

  byte[] bytes() {
    return file.array();
  }

  Optional<String> symbolAt(long address) {
    boolean inImage = segments().stream().anyMatch(s -> s.address <= address && address < s.end());
    return inImage ? new Symbols(file).at(address - base) : Optional.empty();
  }

  private static ByteBuffer checkedHeader(byte[] bytes) {
    if (bytes.length < HEADER_SIZE) {
      throw truncated(bytes.length, "ELF header");
    }
    boolean bigEndian = bytes[5] == 2;
    ByteBuffer file =
        ByteBuffer.wrap(bytes).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (file.getChar(18) != MACHINE_RISCV) {
      throw refuse("built for " + ForeignFiles.machine(file.getChar(18)));
    }
    if (bytes[4] == 1 || bigEndian) {
      throw refuse("built for " + (bigEndian ? "big-endian" : "32-bit") + " RISC-V");
    }
    if (bytes[4] != 2 || bytes[5] != 1) {
      throw corrupt("its word size or byte order is not a known one");
    }
    return switch (file.getChar(16)) {
      case ET_EXEC, ET_DYN -> file;
      case ET_REL -> throw refuse("an object file that has not been linked");
      case ET_CORE -> throw refuse("a core dump");
      default -> throw corrupt("its ELF type is " + (int) file.getChar(16));
    };
  }

  private void readProgramHeaders() {
    if (file.getChar(54) != PROGRAM_HEADER_SIZE) {
      throw corrupt("its program headers have the wrong size");
    }
    long table = file.getLong(32);
    requireInFile(table, (long) programHeaderCount() * PROGRAM_HEADER_SIZE, "program headers");
    for (int i = 0; i < programHeaderCount(); i++) {
      int at = (int) table + i * PROGRAM_HEADER_SIZE;
      headers.add(
          new Segment(
              file.getInt(at),
              file.getInt(at + 4),
              file.getLong(at + 8),
              base + file.getLong(at + 16),
              file.getLong(at + 32),
              file.getLong(at + 40)));
    }
  }

  private void checkStatic() {
    if (!ofType(PT_INTERP).isEmpty()) {
      throw refuse("dynamically linked");
    }
    boolean library = base != 0 && entry() == base;
    for (Segment dynamic : ofType(PT_DYNAMIC)) {
      requireInFile(dynamic.offset, dynamic.fileSize, "dynamic section");
      for (long at = 0; at + 16 <= dynamic.fileSize; at += 16) {
        long tag = file.getLong((int) (dynamic.offset + at));
        library |= tag == DT_NEEDED || tag == DT_SONAME;
      }
    }
    if (library) {
      throw refuse("a shared library");
    }
  }

  private void checkSegments() {
    long previousEnd = 0;
    for (Segment segment : segments()) {
      String name = "segment at 0x" + Long.toHexString(segment.address);
      if (segment.fileSize != 0) {
        requireInFile(segment.offset, segment.fileSize, name);
      }
      if (!Pages.inAddressSpace(segment.address, segment.memorySize)
          || segment.end() > IMAGE_LIMIT) {
        throw refuse("corrupt, or not a user program: its " + name + " ends above 128 GiB");
      }
      if (segment.fileSize > segment.memorySize || segment.address < previousEnd) {
        throw corrupt("its " + name + " overlaps another or is smaller than its contents");
      }
      previousEnd = segment.end();
    }
    requireInFile(file.getLong(40), (long) file.getChar(58) * file.getChar(60), "section headers");
    if (entry() % 2 != 0 || segments().stream().noneMatch(this::holdsEntry)) {
      throw corrupt("its entry point 0x" + Long.toHexString(entry()) + " is not in its code");
    }
  }

  private boolean holdsEntry(Segment segment) {
    return (segment.rights() & Mapping.EXECUTE) != 0
        && segment.address <= entry()
        && entry() < segment.end();
  }

  private List<Segment> ofType(int type) {
    return headers.stream().filter(header -> header.type == type).toList();
  }

  private void requireInFile(long offset, long size, String part) {
    if (offset < 0 || size < 0 || offset > file.limit() - size) {
      throw truncated(file.limit(), part);
    }
  }

  private static BadProgramException truncated(int length, String part) {
    return new BadProgramException(
        "the program is truncated or corrupt: its %s bytes end before the end of its %s; copy it again"
            .formatted(length, part));
  }

  private static BadProgramException corrupt(String reason) {
    return refuse("corrupt: " + reason);
  }

  private static BadProgramException refuse(String what) {
    return new BadProgramException(
        "the program is "
            + what
            + "; Weft runs static RISC-V 64 Linux executables, built like this:"
            + " riscv64-linux-gnu-gcc -O2 -static main.c -o main");
  }
}
