package dev.weft.simcore.linux;

import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.emulator.Mapping;
import dev.weft.simcore.emulator.Pages;
import dev.weft.simcore.linux.Inode.Kind;
import dev.weft.simcore.linux.SharedMappings.View;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** The system calls that shape the address space. */
final class MemoryCalls {
  /** Kept beside a mapping's rights: its pages came from a file, so they must not be zeroed. */
  static final int FILE_BACKED = 8;

  private static final int RIGHTS = Mapping.READ | Mapping.WRITE | Mapping.EXECUTE;
  private static final int MAX_MAPPINGS = 65_530;
  private static final int MAP_SHARED = 0x1;
  private static final int MAP_TYPE = 0x3;
  private static final int MAP_FIXED = 0x10;
  private static final int MAP_ANONYMOUS = 0x20;
  private static final int MAP_NORESERVE = 0x4000;
  private static final int MAP_FIXED_NOREPLACE = 0x100000;
  private static final int MREMAP_MAYMOVE = 1;
  private static final int MREMAP_FIXED = 2;
  private static final int MADV_DONTNEED = 4;

  private final GuestMemory memory;
  private final Layout layout;
  private final Descriptors descriptors;
  private final SharedMappings shared;
  private long programBreak;

  MemoryCalls(
      GuestMemory memory,
      Layout layout,
      Descriptors descriptors,
      SharedMappings shared,
      long programBreak) {
    this.memory = memory;
    this.layout = layout;
    this.descriptors = descriptors;
    this.shared = shared;
    this.programBreak = programBreak;
  }

  long programBreak() {
    return programBreak;
  }

  long brk(long wanted) {
    if (wanted < layout.heapStart() || wanted > layout.heapLimit()) {
      return programBreak;
    }
    long oldEnd = Pages.ceiling(programBreak);
    long newEnd = Pages.ceiling(wanted);
    if (newEnd < oldEnd) {
      unmap(newEnd, oldEnd);
    } else if (newEnd > oldEnd) {
      if (!memory.mappings().areFree(oldEnd, newEnd - oldEnd)) {
        return programBreak;
      }
      memory.protect(oldEnd, newEnd, Mapping.WRITE);
    }
    programBreak = wanted;
    return programBreak;
  }

  long mmap(Call call) {
    long length = length(call.arg(1));
    int rights = call.intArg(2) & RIGHTS;
    int flags = call.intArg(3);
    long offset = call.arg(5);
    Errno.EINVAL.failIf((flags & MAP_TYPE) == 0 || offset < 0 || Pages.offset(offset) != 0);
    boolean reserves = (rights & Mapping.WRITE) != 0 && (flags & MAP_NORESERVE) == 0;
    Errno.ENOMEM.failIf(reserves && length > memory.limit());
    OpenFile file = (flags & MAP_ANONYMOUS) != 0 ? null : mappable(call.intArg(4), rights, flags);
    long start = place(call.arg(0), length, flags);
    if (file == null || file.inode.kind != Kind.FILE) {
      replace(start, start + length, rights);
      return start;
    }
    Errno.EINVAL.failIf(offset + length < 0);
    if ((flags & MAP_SHARED) == 0) {
      replace(start, start + length, rights | FILE_BACKED);
      shared.fill(start, length, file.inode, offset);
    } else {
      View view = new View(start, start + length, file.inode, offset, file.canWrite());
      share(view, rights | FILE_BACKED, view);
    }
    return start;
  }

  private void replace(long start, long end, int rights) {
    unmap(start, end);
    memory.protect(start, end, rights);
  }

  /** Maps a view in place of the pages of an old one, which may be its own. */
  private void share(View view, int rights, View old) {
    shared.requireCoherent(view, (rights & Mapping.WRITE) != 0, old.start(), old.end());
    view.file().holders++; // the old pages may be all that keeps an unlinked file alive
    unmap(old.start(), old.end());
    replace(view.start(), view.end(), rights);
    shared.fill(view.start(), view.length(), view.file(), view.offset());
    shared.add(view);
    view.file().holders--;
  }

  long munmap(Call call) {
    long start = aligned(call.arg(0));
    Errno.EINVAL.failIf(!Pages.inAddressSpace(start, call.arg(1)));
    unmap(start, start + length(call.arg(1)));
    return 0;
  }

  long mprotect(Call call) {
    int rights = call.intArg(2) & RIGHTS;
    requireRoomForMapping();
    if ((rights & Mapping.WRITE) != 0) {
      forEachPart(call, part -> shared.requireWritable(part.start(), part.end()));
    }
    return forEachPart(
        call, part -> memory.protect(part.start(), part.end(), rights | (part.rights() & ~RIGHTS)));
  }

  long madvise(Call call) {
    boolean discard = call.intArg(2) == MADV_DONTNEED;
    return forEachPart(
        call,
        part -> {
          if (discard && (part.rights() & FILE_BACKED) == 0) {
            memory.zero(part.start(), part.end());
          }
        });
  }

  long msync(Call call) {
    return forEachPart(call, part -> {});
  }

  long mremap(Call call) {
    long start = aligned(call.arg(0));
    long oldLength = length(call.arg(1));
    long newLength = length(call.arg(2));
    int flags = call.intArg(3);
    Errno.EINVAL.failIf(flags == MREMAP_FIXED || (flags & ~(MREMAP_MAYMOVE | MREMAP_FIXED)) != 0);
    Mapping mapping = memory.mappings().at(start);
    if (mapping == null || start + oldLength > mapping.end()) {
      throw Errno.EFAULT.failure();
    }
    Errno.ENOMEM.failIf(newLength - oldLength > memory.limit());
    long target = remapTarget(call, start, oldLength, newLength);
    Optional<View> view = shared.firstWithin(start, start + oldLength);
    if (view.isPresent()) {
      Errno.EFAULT.failIf(view.get().length() != oldLength);
      share(view.get().movedTo(target, newLength), mapping.rights(), view.get());
      return target;
    }
    if (target != start) {
      unmap(target, target + newLength);
      memory.move(start, start + Math.min(oldLength, newLength), target);
      memory.unmap(start, start + oldLength);
    } else if (newLength < oldLength) {
      memory.unmap(start + newLength, start + oldLength);
    }
    memory.protect(target, target + newLength, mapping.rights());
    return target;
  }

  private long remapTarget(Call call, long start, long oldLength, long newLength) {
    if ((call.arg(3) & MREMAP_FIXED) != 0) {
      long target = place(call.arg(4), newLength, MAP_FIXED);
      Errno.EINVAL.failIf(target < start + oldLength && start < target + newLength);
      return target;
    }
    if (newLength <= oldLength || isAvailable(start + oldLength, newLength - oldLength)) {
      return start;
    }
    Errno.ENOMEM.failIf((call.arg(3) & MREMAP_MAYMOVE) == 0);
    return place(0, newLength, 0);
  }

  private OpenFile mappable(int fd, int rights, int flags) {
    OpenFile file = descriptors.get(fd);
    Errno.ENODEV.failIf(file.inode.kind != Kind.FILE && file.inode.kind != Kind.ZERO);
    boolean writesThrough = (flags & MAP_SHARED) != 0 && (rights & Mapping.WRITE) != 0;
    Errno.EACCES.failIf(!file.canRead() || (writesThrough && !file.canWrite()));
    return file;
  }

  private void unmap(long start, long end) {
    shared.remove(start, end);
    memory.unmap(start, end);
  }

  private long place(long hint, long length, int flags) {
    requireRoomForMapping();
    if ((flags & (MAP_FIXED | MAP_FIXED_NOREPLACE)) != 0) {
      Errno.ENOMEM.failIf(!Pages.inAddressSpace(aligned(hint), length));
      Errno.EPERM.failIf(hint == 0);
      Errno.EEXIST.failIf((flags & MAP_FIXED) == 0 && !memory.mappings().areFree(hint, length));
      return hint;
    }
    if (isAvailable(Pages.floor(hint), length)) {
      return Pages.floor(hint);
    }
    OptionalLong low =
        memory.mappings().firstGap(layout.mappingsStart(), layout.heapStart(), length);
    return low.orElseGet(
        () ->
            memory
                .mappings()
                .firstGap(layout.heapLimit(), Pages.END, length)
                .orElseThrow(Errno.ENOMEM::failure));
  }

  /** Whether a range is free, and not kept for the stack's guards or for the heap to grow into. */
  private boolean isAvailable(long start, long length) {
    return memory.mappings().areFree(start, length)
        && start >= layout.mappingsStart()
        && (start + length <= layout.heapStart() || start >= layout.heapLimit());
  }

  /** Acts on each mapping's part of the range in the first two arguments, which must be mapped. */
  private long forEachPart(Call call, Consumer<Mapping> action) {
    long start = aligned(call.arg(0));
    Errno.ENOMEM.failIf(!memory.mappings().allow(start, call.arg(1), 0));
    long end = Pages.ceiling(start + call.arg(1));
    while (start < end) {
      Mapping mapping = Objects.requireNonNull(memory.mappings().at(start));
      Mapping part = new Mapping(start, Math.min(end, mapping.end()), mapping.rights());
      action.accept(part);
      start = part.end();
    }
    return 0;
  }

  private void requireRoomForMapping() {
    Errno.ENOMEM.failIf(memory.mappings().count() >= MAX_MAPPINGS);
  }

  private static long aligned(long address) {
    Errno.EINVAL.failIf(Pages.offset(address) != 0);
    return address;
  }

  private static long length(long bytes) {
    Errno.EINVAL.failIf(bytes == 0);
    Errno.ENOMEM.failIf(!Pages.inAddressSpace(0, bytes));
    return Pages.ceiling(bytes);
  }
}
