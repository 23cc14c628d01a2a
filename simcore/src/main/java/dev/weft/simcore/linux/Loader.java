package dev.weft.simcore.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.emulator.Mapping;
import dev.weft.simcore.emulator.Pages;
import dev.weft.simcore.emulator.Trap;
import java.util.ArrayList;
import java.util.List;

/** Does the work of {@code execve}: maps a program and builds its first stack. */
final class Loader {
  /** The same for every program, so that a file's name cannot change a result. */
  static final String PROGRAM_NAME = "program";

  private static final int MAX_STRING_BYTES = 2 << 20;
  private static final long AT_NULL = 0;
  private static final long AT_PHDR = 3;
  private static final long AT_PHENT = 4;
  private static final long AT_PHNUM = 5;
  private static final long AT_PAGESZ = 6;
  private static final long AT_BASE = 7;
  private static final long AT_ENTRY = 9;
  private static final long AT_UID = 11;
  private static final long AT_EGID = 14;
  private static final long AT_HWCAP = 16;
  private static final long AT_CLKTCK = 17;
  private static final long AT_SECURE = 23;
  private static final long AT_RANDOM = 25;
  private static final long AT_EXECFN = 31;

  private final ElfFile elf;
  private final Layout layout;
  private final GuestMemory memory;
  private long top;

  Loader(ElfFile elf, Layout layout, GuestMemory memory) {
    this.elf = elf;
    this.layout = layout;
    this.memory = memory;
    this.top = layout.stackTop();
  }

  /** Loads the program and returns its stack pointer. */
  long load(Launch launch, RandomBytes random) {
    try {
      elf.segments().forEach(this::map);
      return buildStack(launch, random);
    } catch (Trap tooLarge) {
      throw new BadProgramException(
          "the program does not fit its memory limit of " + memory.limit() + " bytes; raise it");
    }
  }

  private void map(ElfFile.Segment segment) {
    long start = Pages.floor(segment.address());
    Mapping sharing = memory.mappings().at(start);
    int rights = segment.rights() | MemoryCalls.FILE_BACKED;
    memory.protect(start, Pages.ceiling(segment.end()), rights);
    if (sharing != null) {
      memory.protect(start, start + Pages.SIZE, rights | sharing.rights());
    }
    long zerosStart = Pages.ceiling(segment.address() + segment.fileSize());
    if (zerosStart < segment.end()) {
      memory.protect(zerosStart, Pages.ceiling(segment.end()), segment.rights());
    }
    memory.write(segment.address(), elf.bytes(), (int) segment.offset(), (int) segment.fileSize());
  }

  private long buildStack(Launch launch, RandomBytes random) {
    int execute = elf.wantsExecutableStack() ? Mapping.EXECUTE : 0;
    memory.protect(layout.stackBottom(), layout.stackTop(), Mapping.WRITE | execute);
    List<Long> words = new ArrayList<>();
    words.add(launch.args().size() + 1L);
    long name = pushString(PROGRAM_NAME);
    words.add(name);
    launch.args().forEach(arg -> words.add(pushString(arg)));
    words.add(0L);
    launch.environment().forEach((key, value) -> words.add(pushVariable(key, value)));
    words.add(0L);
    words.addAll(auxiliaryVector(name, push(random.next(16))));

    Struct table = new Struct(words.size() * Long.BYTES);
    words.forEach(table::addLong);
    top = ((top - table.bytes().length) & -16) + table.bytes().length;
    return push(table.bytes());
  }

  private List<Long> auxiliaryVector(long name, long randomBytes) {
    long extensions = "imafdc".chars().map(letter -> 1 << (letter - 'a')).sum();
    List<Long> pairs = new ArrayList<>();
    pairs.addAll(List.of(AT_PHDR, elf.programHeaderAddress(), AT_ENTRY, elf.entry(), AT_BASE, 0L));
    pairs.addAll(List.of(AT_PHENT, (long) ElfFile.PROGRAM_HEADER_SIZE));
    pairs.addAll(List.of(AT_PHNUM, (long) elf.programHeaderCount()));
    pairs.addAll(List.of(AT_PAGESZ, (long) Pages.SIZE, AT_HWCAP, extensions));
    for (long id = AT_UID; id <= AT_EGID; id++) {
      pairs.addAll(List.of(id, (long) SystemInfo.USER_ID));
    }
    pairs.addAll(List.of(AT_CLKTCK, Clock.TICKS_PER_SECOND, AT_SECURE, 0L));
    pairs.addAll(List.of(AT_RANDOM, randomBytes, AT_EXECFN, name, AT_NULL, 0L));
    return pairs;
  }

  private long pushVariable(String name, String value) {
    if (name.isEmpty() || name.contains("=")) {
      throw new BadProgramException(
          "\"" + name + "\" cannot name an environment variable; use a name with no = in it");
    }
    return pushString(name + "=" + value);
  }

  private long pushString(String text) {
    if (text.indexOf('\0') >= 0) {
      throw new BadProgramException("an argument or variable has a NUL character; remove it");
    }
    byte[] bytes = (text + '\0').getBytes(UTF_8);
    if (layout.stackTop() - top + bytes.length > MAX_STRING_BYTES) {
      throw new BadProgramException(
          "the arguments and environment take more than 2 MiB; pass large input in a file");
    }
    return push(bytes);
  }

  private long push(byte[] bytes) {
    top -= bytes.length;
    memory.write(top, bytes, 0, bytes.length);
    return top;
  }
}
