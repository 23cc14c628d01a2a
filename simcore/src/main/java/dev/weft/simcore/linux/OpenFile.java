package dev.weft.simcore.linux;

/** What {@code open} makes and {@code dup} shares: an inode, status flags and a position. */
final class OpenFile {
  static final int O_RDONLY = 0;
  static final int O_WRONLY = 1;
  static final int O_ACCMODE = 3;
  static final int O_APPEND = 02000;
  static final int O_NONBLOCK = 04000;
  static final int O_CLOEXEC = 02000000;

  final Inode inode;
  int flags;
  long position;

  /** In a directory, the last name listed, so that removing entries meanwhile skips none. */
  String lastListed = "";

  OpenFile(Inode inode, int flags) {
    this.inode = inode;
    this.flags = flags & (O_ACCMODE | O_APPEND | O_NONBLOCK);
  }

  OpenFile(KernelState state, FileSystem files) {
    this(files.inode(state.nextInt()), state.nextInt());
    position = state.nextLong();
    lastListed = state.nextText();
  }

  void save(KernelState state) {
    state.put(inode.number, flags, position);
    state.put(lastListed);
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  boolean canRead() {
    return (flags & O_ACCMODE) != O_WRONLY;
  }

  boolean canWrite() {
    return (flags & O_ACCMODE) != O_RDONLY;
  }
}
