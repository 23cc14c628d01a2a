package dev.weft.simcore.linux;

import static dev.weft.simcore.linux.OpenFile.O_APPEND;
import static dev.weft.simcore.linux.OpenFile.O_CLOEXEC;
import static dev.weft.simcore.linux.OpenFile.O_NONBLOCK;

import dev.weft.simcore.linux.Inode.Kind;

/** The system calls that act on a descriptor, other than reading and writing. */
final class DescriptorCalls {
  private static final int SEEK_SET = 0;
  private static final int SEEK_CUR = 1;
  private static final int SEEK_END = 2;
  private static final int F_DUPFD = 0;
  private static final int F_GETFD = 1;
  private static final int F_SETFD = 2;
  private static final int F_GETFL = 3;
  private static final int F_SETFL = 4;
  private static final int F_GETLK = 5;
  private static final int F_SETLK = 6;
  private static final int F_SETLKW = 7;
  private static final int F_DUPFD_CLOEXEC = 1030;
  private static final int F_UNLCK = 2;
  private static final int FIONREAD = 0x541B;
  private static final int DOT_ENTRIES = 2;
  private static final int DIRENT_HEADER = 19;

  private final FileSystem files;
  private final Descriptors descriptors;

  DescriptorCalls(FileSystem files, Descriptors descriptors) {
    this.files = files;
    this.descriptors = descriptors;
  }

  /** The file named by the first argument. */
  OpenFile file(Call call) {
    return descriptors.get(call.intArg(0));
  }

  /** For calls that have nothing to do here but check their descriptor. */
  long check(Call call) {
    file(call);
    return 0;
  }

  long close(Call call) {
    descriptors.close(call.intArg(0));
    return 0;
  }

  long duplicateTo(Call call) {
    Errno.EINVAL.failIf(call.intArg(0) == call.intArg(1));
    return descriptors.put(call.intArg(1), file(call), (call.arg(2) & O_CLOEXEC) != 0);
  }

  long pipe(Call call) {
    descriptors.requireRoom(2);
    call.give(0, new Struct(8));
    int flags = call.intArg(1) & (O_NONBLOCK | O_CLOEXEC);
    Inode pipe = files.create(Kind.PIPE, new Contents(), 0600);
    int readEnd = descriptors.open(pipe, flags | OpenFile.O_RDONLY);
    int writeEnd = descriptors.open(pipe, flags | OpenFile.O_WRONLY);
    return call.give(0, new Struct(8).addInt(readEnd).addInt(writeEnd));
  }

  long control(Call call) {
    OpenFile file = file(call);
    int argument = call.intArg(2);
    return switch (call.intArg(1)) {
      case F_DUPFD, F_DUPFD_CLOEXEC -> {
        Errno.EINVAL.failIf(argument < 0 || argument >= Descriptors.LIMIT);
        yield descriptors.add(file, argument, call.intArg(1) == F_DUPFD_CLOEXEC);
      }
      case F_GETFD -> descriptors.closesOnExec(call.intArg(0)) ? 1 : 0;
      case F_SETFD -> {
        descriptors.put(call.intArg(0), file, (argument & 1) != 0);
        yield 0;
      }
      case F_GETFL -> file.flags;
      case F_SETFL -> {
        file.flags = (file.flags & OpenFile.O_ACCMODE) | (argument & (O_APPEND | O_NONBLOCK));
        yield 0;
      }
      // No other process can hold a lock.
      case F_GETLK -> call.give(2, new Struct(2).addShort(F_UNLCK));
      case F_SETLK, F_SETLKW -> 0;
      default -> throw Errno.EINVAL.failure();
    };
  }

  /** Nothing is a terminal, so a program buffers its output alike wherever it is run. */
  long ioctl(Call call) {
    OpenFile file = file(call);
    boolean holdsData = file.inode.kind == Kind.FILE || file.inode.kind == Kind.PIPE;
    Errno.ENOTTY.failIf(call.intArg(1) != FIONREAD || !holdsData);
    return call.give(2, new Struct(4).addInt((int) (file.inode.contents.size() - file.position)));
  }

  long seek(Call call) {
    OpenFile file = file(call);
    Errno.ESPIPE.failIf(!file.inode.isSeekable());
    long origin =
        switch (call.intArg(2)) {
          case SEEK_SET -> 0;
          case SEEK_CUR -> file.position;
          case SEEK_END -> file.inode.size();
          default -> throw Errno.EINVAL.failure();
        };
    long position = origin + call.arg(1);
    Errno.EINVAL.failIf(position < 0);
    if (file.inode.isDirectory() && position != file.position) {
      long listed = Math.max(position - DOT_ENTRIES, 0);
      file.lastListed = file.inode.entries.keySet().stream().limit(listed).reduce("", (a, b) -> b);
    }
    file.position = position;
    return position;
  }

  /** The file of the first argument, which must be a regular one open for writing. */
  Inode resizable(Call call) {
    OpenFile file = file(call);
    Errno.EINVAL.failIf(!file.canWrite() || file.inode.kind != Kind.FILE);
    return file.inode;
  }

  long allocate(Call call) {
    Inode file = resizable(call);
    Errno.EOPNOTSUPP.failIf(call.intArg(1) != 0);
    long end = call.arg(2) + call.arg(3);
    Errno.EINVAL.failIf(call.arg(2) < 0 || call.arg(3) <= 0 || end < 0);
    files.resize(file, Math.max(end, file.size()));
    return 0;
  }

  /** {@code getdents64}: the two dot entries, then the names in byte order. */
  long list(Call call) {
    OpenFile file = file(call);
    Errno.ENOTDIR.failIf(!file.inode.isDirectory());
    Errno.ENOENT.failIf(file.inode.links == 0);
    long used = 0;
    while (true) {
      boolean dots = file.position < DOT_ENTRIES;
      String name =
          dots
              ? ".".repeat((int) file.position + 1)
              : file.inode.entries.higherKey(file.lastListed);
      if (name == null) {
        return used;
      }
      byte[] entry = directoryEntry(file, name);
      if (used + entry.length > Integer.toUnsignedLong(call.intArg(2))) {
        Errno.EINVAL.failIf(used == 0);
        return used;
      }
      call.write(call.arg(1) + used, entry);
      used += entry.length;
      file.position++;
      file.lastListed = dots ? "" : name;
    }
  }

  private byte[] directoryEntry(OpenFile directory, String name) {
    Inode inode = files.get(new FileSystem.Place(directory.inode, name, false));
    int size = (DIRENT_HEADER + name.length() + 1 + 7) & -8;
    return new Struct(size)
        .addLong(inode.number)
        .addLong(directory.position + 1)
        .addShort(size)
        .addByte(inode.kind.typeBits >> 12)
        .addText(name)
        .bytes();
  }
}
