package dev.weft.simcore.linux;

import dev.weft.simcore.linux.FileSystem.Place;
import dev.weft.simcore.linux.Inode.Kind;

/** The system calls that take a path. Permissions are kept and reported, but not enforced. */
final class PathCalls {
  static final int DEFAULT_UMASK = 022;

  private static final int AT_FDCWD = -100;
  private static final int AT_REMOVEDIR = 0x200;
  private static final int AT_EMPTY_PATH = 0x1000;
  private static final int O_CREAT = 0100;
  private static final int O_EXCL = 0200;
  private static final int O_TRUNC = 01000;
  private static final int O_DIRECTORY = 0200000;
  private static final int O_TMPFILE = 020000000;
  private static final int X_OK = 1;
  private static final int RENAME_NOREPLACE = 1;
  private static final long UTIME_NOW = (1 << 30) - 1;
  private static final long UTIME_OMIT = (1 << 30) - 2;
  private static final int PERMISSIONS = 07777;

  private final FileSystem files;
  private final Descriptors descriptors;
  private final SharedMappings shared;
  private final Clock clock;
  private int umask;

  PathCalls(
      FileSystem files, Descriptors descriptors, SharedMappings shared, Clock clock, int umask) {
    this.files = files;
    this.descriptors = descriptors;
    this.shared = shared;
    this.clock = clock;
    this.umask = umask;
  }

  int umask() {
    return umask;
  }

  long setUmask(Call call) {
    int old = umask;
    umask = call.intArg(0) & 0777;
    return old;
  }

  /** What a directory descriptor and a path, in the first two arguments, name. */
  Inode existing(Call call) {
    return files.get(place(call, 0));
  }

  /** What the path in the first argument names. */
  Inode fromWorkingDirectory(Call call) {
    return files.get(files.locate(files.workingDirectory(), call.pathArg(0)));
  }

  long open(Call call) {
    int flags = call.intArg(2);
    boolean writes = (flags & OpenFile.O_ACCMODE) != OpenFile.O_RDONLY;
    descriptors.requireRoom(1);
    Place place = place(call, 0);
    if ((flags & O_CREAT) != 0 && ((flags & O_EXCL) != 0 || files.find(place) == null)) {
      Errno.EISDIR.failIf(place.mustBeDirectory());
      return descriptors.open(create(call, place, Kind.FILE, call.intArg(3)), flags);
    }
    Inode inode = files.get(place);
    Errno.ENOTDIR.failIf((flags & O_DIRECTORY) != 0 && !inode.isDirectory());
    if ((flags & O_TMPFILE) != 0) {
      return descriptors.open(files.create(Kind.FILE, new Contents(), 0600), flags);
    }
    Errno.EISDIR.failIf(inode.isDirectory() && (writes || (flags & O_CREAT) != 0));
    if ((flags & O_TRUNC) != 0 && inode.kind == Kind.FILE) {
      truncate(call, inode, 0);
    }
    return descriptors.open(inode, flags);
  }

  long makeDirectory(Call call) {
    create(call, place(call, 0), Kind.DIRECTORY, call.intArg(2));
    return 0;
  }

  long link(Call call) {
    Inode inode = existing(call);
    Place place = place(call, 2);
    Errno.EEXIST.failIf(files.find(place) != null);
    Errno.EPERM.failIf(inode.isDirectory());
    files.link(place, inode);
    return 0;
  }

  long unlink(Call call) {
    Place place = place(call, 0);
    requireRemovable(files.get(place), (call.arg(2) & AT_REMOVEDIR) != 0);
    Errno.EINVAL.failIf(place.isDots());
    files.unlink(place);
    return 0;
  }

  long rename(Call call, int flags) {
    Errno.EINVAL.failIf((flags & ~RENAME_NOREPLACE) != 0);
    Place from = place(call, 0);
    Place to = place(call, 2);
    Errno.EBUSY.failIf(from.isDots() || to.isDots());
    Inode moved = files.get(from);
    Inode replaced = files.find(to);
    Errno.EEXIST.failIf(replaced != null && flags == RENAME_NOREPLACE);
    Errno.ENOTDIR.failIf(to.mustBeDirectory() && !moved.isDirectory());
    Errno.EINVAL.failIf(files.isWithin(to.directory(), moved));
    if (replaced != moved) {
      if (replaced != null) {
        requireRemovable(replaced, moved.isDirectory());
        files.unlink(to);
      }
      files.link(to, moved);
      files.unlink(from);
    }
    return 0;
  }

  long stat(Call call) {
    boolean ofDescriptor = (call.arg(3) & AT_EMPTY_PATH) != 0 && call.pathArg(1).isEmpty();
    return call.give(2, (ofDescriptor ? start(call.intArg(0)) : existing(call)).stat());
  }

  long access(Call call) {
    Inode inode = existing(call);
    Errno.EACCES.failIf((call.arg(2) & X_OK) != 0 && (inode.permissions & 0111) == 0);
    return 0;
  }

  /** There are no symbolic links, but for the one by which a program finds itself. */
  long readLink(Call call) {
    if (!call.pathArg(1).equals("/proc/self/exe")) {
      existing(call);
      throw Errno.EINVAL.failure();
    }
    Errno.EINVAL.failIf(call.intArg(3) <= 0);
    String target = InitialFiles.HOME + "/" + Loader.PROGRAM_NAME;
    int length = Math.min(target.length(), call.intArg(3));
    call.give(2, new Struct(length).addText(target.substring(0, length)));
    return length;
  }

  long getWorkingDirectory(Call call) {
    String path = files.pathOf(files.workingDirectory());
    int size = path.length() + 1;
    Errno.ERANGE.failIf(Long.compareUnsigned(call.arg(1), size) < 0);
    call.give(0, new Struct(size).addText(path));
    return size;
  }

  long changeDirectory(Inode directory) {
    files.changeDirectory(directory);
    return 0;
  }

  long truncate(Call call, Inode file, long size) {
    Errno.EISDIR.failIf(file.isDirectory());
    Errno.EINVAL.failIf(file.kind != Kind.FILE || size < 0);
    files.resize(file, size);
    shared.truncated(file);
    file.modified = clock.now(call);
    return 0;
  }

  long changeMode(Inode inode, int mode) {
    inode.permissions = mode & PERMISSIONS;
    return 0;
  }

  /** {@code utimensat}. Only the time of modification is kept. */
  long setTimes(Call call) {
    Inode inode = call.arg(1) == 0 ? start(call.intArg(0)) : existing(call);
    long special = call.arg(2) == 0 ? UTIME_NOW : call.readLong(call.arg(2) + 24);
    if (special == UTIME_NOW) {
      inode.modified = clock.now(call);
    } else if (special != UTIME_OMIT) {
      inode.modified = Clock.readTimespec(call, call.arg(2) + 16);
    }
    return 0;
  }

  private Inode create(Call call, Place place, Kind kind, int mode) {
    Inode inode = files.create(place, kind, new Contents(), mode & PERMISSIONS & ~umask);
    inode.modified = clock.now(call);
    return inode;
  }

  private static void requireRemovable(Inode inode, boolean asDirectory) {
    Errno.ENOTDIR.failIf(asDirectory && !inode.isDirectory());
    Errno.EISDIR.failIf(!asDirectory && inode.isDirectory());
    Errno.ENOTEMPTY.failIf(!inode.entries.isEmpty());
  }

  /** Follows the directory descriptor and path in two arguments. */
  private Place place(Call call, int firstArg) {
    String path = call.pathArg(firstArg + 1);
    return files.locate(path.startsWith("/") ? files.root() : start(call.intArg(firstArg)), path);
  }

  private Inode start(int fd) {
    return fd == AT_FDCWD ? files.workingDirectory() : descriptors.get(fd).inode;
  }
}
