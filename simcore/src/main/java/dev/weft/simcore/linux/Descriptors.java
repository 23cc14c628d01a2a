package dev.weft.simcore.linux;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The table of file descriptors. Each one holds its inode. */
final class Descriptors {
  static final int LIMIT = 1024;

  private record Entry(OpenFile file, boolean closeOnExec) {}

  private final FileSystem files;
  private final Map<Integer, Entry> table = new TreeMap<>();

  /** A table with the three standard streams open. */
  Descriptors(FileSystem files) {
    this.files = files;
    open(files.inode(InitialFiles.STDIN), OpenFile.O_RDONLY);
    open(files.inode(InitialFiles.STDOUT), OpenFile.O_WRONLY);
    open(files.inode(InitialFiles.STDERR), OpenFile.O_WRONLY);
  }

  Descriptors(KernelState state, FileSystem files) {
    this.files = files;
    List<OpenFile> open = new ArrayList<>();
    for (int left = state.nextInt(); left > 0; left--) {
      open.add(new OpenFile(state, files));
    }
    for (int left = state.nextInt(); left > 0; left--) {
      table.put(state.nextInt(), new Entry(open.get(state.nextInt()), state.nextInt() != 0));
    }
  }

  void save(KernelState state) {
    List<OpenFile> open = table.values().stream().map(Entry::file).distinct().toList();
    state.put(open.size());
    open.forEach(file -> file.save(state));
    state.put(table.size());
    table.forEach(
        (fd, entry) -> state.put(fd, open.indexOf(entry.file), entry.closeOnExec ? 1 : 0));
  }

  boolean isOpen(int fd) {
    return table.containsKey(fd);
  }

  OpenFile get(int fd) {
    return entry(fd).file;
  }

  /** Fails unless this many more descriptors can be opened. */
  void requireRoom(int count) {
    Errno.EMFILE.failIf(table.size() + count > LIMIT);
  }

  int open(Inode inode, int flags) {
    return add(new OpenFile(inode, flags), 0, (flags & OpenFile.O_CLOEXEC) != 0);
  }

  /** Gives a file the first free descriptor from {@code lowest}. */
  int add(OpenFile file, int lowest, boolean closeOnExec) {
    int fd = lowest;
    while (isOpen(fd)) {
      fd++;
    }
    Errno.EMFILE.failIf(fd >= LIMIT);
    return put(fd, file, closeOnExec);
  }

  /** Gives a file a certain descriptor, closing what had it. */
  int put(int fd, OpenFile file, boolean closeOnExec) {
    Errno.EBADF.failIf(fd < 0 || fd >= LIMIT);
    file.inode.holders++;
    Entry old = table.put(fd, new Entry(file, closeOnExec));
    if (old != null) {
      files.release(old.file.inode);
    }
    return fd;
  }

  void close(int fd) {
    files.release(get(fd).inode);
    table.remove(fd);
  }

  boolean closesOnExec(int fd) {
    return entry(fd).closeOnExec;
  }

  boolean anyOpen(Inode inode, Predicate<OpenFile> test) {
    return table.values().stream().anyMatch(e -> e.file.inode == inode && test.test(e.file));
  }

  private Entry entry(int fd) {
    Entry entry = table.get(fd);
    if (entry == null) {
      throw Errno.EBADF.failure();
    }
    return entry;
  }
}
