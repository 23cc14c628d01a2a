package dev.weft.simcore.linux;

import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.emulator.Mapping;
import dev.weft.simcore.emulator.Pages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Keeps files and their {@code MAP_SHARED} mappings in step, at no cost to loads and stores. While
 * part of a file is mapped, memory has its true bytes: a read takes them from there, a write goes
 * to both, and unmapping puts them back. Two mappings of one part could not see each other's
 * stores, so neither may then be writable.
 */
final class SharedMappings {
  private static final int CHUNK = 1 << 20;

  /**
   * The pages from start up to end, which show a file from an offset.
   *
   * @param mayWrite whether the file was open for writing
   */
  record View(long start, long end, Inode file, long offset, boolean mayWrite) {
    long length() {
      return end - start;
    }

    /** The part between two addresses, whose length is not positive if there is none. */
    View atAddresses(long from, long to) {
      long first = Math.max(from, start);
      return new View(first, Math.min(to, end), file, offset + first - start, mayWrite);
    }

    View atOffsets(long from, long to) {
      return atAddresses(
          start + Math.max(from - offset, 0), start + Math.min(to - offset, length()));
    }

    View movedTo(long target, long length) {
      return new View(target, target + length, file, offset, mayWrite);
    }
  }

  private final GuestMemory memory;
  private final FileSystem files;
  private final List<View> views = new ArrayList<>();

  SharedMappings(GuestMemory memory, FileSystem files) {
    this.memory = memory;
    this.files = files;
  }

  /** Comes last in the state, so it needs no count. */
  void save(KernelState state) {
    views.forEach(v -> state.put(v.start, v.end, v.file.number, v.offset, v.mayWrite ? 1 : 0));
  }

  void restore(KernelState state) {
    while (state.hasNumbers()) {
      views.add(
          new View(
              state.nextLong(),
              state.nextLong(),
              files.inode(state.nextInt()),
              state.nextLong(),
              state.nextInt() != 0));
    }
  }

  /** Up to {@code length} of a file's bytes as they are now, fewer at its end. */
  byte[] read(Inode file, long position, long length) {
    byte[] bytes = file.contents.read(position, length);
    for (View part : showing(file, position, position + bytes.length)) {
      memory.read(part.start, bytes, (int) (part.offset - position), (int) part.length());
    }
    return bytes;
  }

  /** Copies a file into mapped pages. */
  void fill(long start, long length, Inode file, long offset) {
    long available = Math.min(length, file.contents.size() - offset);
    for (long done = 0; done < available; done += CHUNK) {
      byte[] chunk = read(file, offset + done, Math.min(CHUNK, available - done));
      memory.write(start + done, chunk, 0, chunk.length);
    }
  }

  void wrote(Inode file, long position, byte[] data) {
    for (View part : showing(file, position, position + data.length)) {
      memory.write(part.start, data, (int) (part.offset - position), (int) part.length());
    }
  }

  /** Clears what lies past a file's new end, which must read as zeros if it grows again. */
  void truncated(Inode file) {
    long size = file.size();
    wrote(file, size, new byte[(int) (Pages.ceiling(size) - size)]);
    for (View part : showing(file, Pages.ceiling(size), Long.MAX_VALUE)) {
      memory.zero(part.start, part.end);
    }
  }

  /** Whether the program has stored to a file's mapping something that the file does not hold. */
  boolean hasChanges(Inode file) {
    return showing(file, 0, file.size()).stream().anyMatch(this::differsFromFile);
  }

  /** The first part of any view between two addresses. */
  Optional<View> firstWithin(long start, long end) {
    return within(start, end).stream().findFirst();
  }

  /** Takes on pages that have been mapped and filled. */
  void add(View view) {
    view.file.holders++;
    views.add(view);
  }

  /** Puts back and lets go of the pages in a range that is about to be unmapped. */
  void remove(long start, long end) {
    within(start, end).forEach(this::putBack);
    for (View view : List.copyOf(views)) {
      if (view.atAddresses(start, end).length() > 0) {
        views.remove(view);
        for (View rest : List.of(view.atAddresses(0, start), view.atAddresses(end, Pages.END))) {
          if (rest.length() > 0) {
            add(rest);
          }
        }
        files.release(view.file);
      }
    }
  }

  /** Fails unless a range may be made writable. */
  void requireWritable(long start, long end) {
    for (View part : within(start, end)) {
      Errno.EACCES.failIf(!part.mayWrite);
      requireCoherent(part, true, part.start, part.end);
    }
  }

  /** Fails if a view and another of the same bytes, outside the range it replaces, could differ. */
  void requireCoherent(View view, boolean writable, long replacedStart, long replacedEnd) {
    for (View other : showing(view.file, view.offset, view.offset + view.length())) {
      boolean replaced = other.start >= replacedStart && other.end <= replacedEnd;
      if (!replaced && (writable || isAnyWritable(other))) {
        throw Errno.unsupportedForm("two shared mappings of the same bytes, one writable");
      }
    }
  }

  private boolean isAnyWritable(View view) {
    for (long page = view.start; page < view.end; page += Pages.SIZE) {
      if (memory.mappings().allow(page, 1, Mapping.WRITE)) {
        return true;
      }
    }
    return false;
  }

  private void putBack(View view) {
    View part = view.atOffsets(0, view.file.size());
    if (differsFromFile(part)) {
      files.resize(part.file, part.file.size()); // an input now counts as written
      for (long done = 0; done < part.length(); done += CHUNK) {
        part.file.contents.write((int) (part.offset + done), chunkOf(part, done));
      }
    }
  }

  private boolean differsFromFile(View part) {
    for (long done = 0; done < part.length(); done += CHUNK) {
      byte[] mapped = chunkOf(part, done);
      if (!Arrays.equals(mapped, part.file.contents.read(part.offset + done, mapped.length))) {
        return true;
      }
    }
    return false;
  }

  private byte[] chunkOf(View part, long from) {
    byte[] bytes = new byte[(int) Math.min(CHUNK, part.length() - from)];
    memory.read(part.start + from, bytes, 0, bytes.length);
    return bytes;
  }

  private List<View> within(long start, long end) {
    return views.stream()
        .map(view -> view.atAddresses(start, end))
        .filter(part -> part.length() > 0)
        .toList();
  }

  private List<View> showing(Inode file, long from, long to) {
    return views.stream()
        .filter(view -> view.file == file && from < view.offset + view.length() && to > view.offset)
        .map(view -> view.atOffsets(from, to))
        .filter(part -> part.length() > 0)
        .toList();
  }
}
