package dev.weft.simcore.linux;

import java.util.NavigableMap;
import java.util.TreeMap;

/** A file, directory, pipe or device. It lives while it has a name or something holds it open. */
final class Inode {
  /** The kinds of inode, with the type bits that {@code stat} reports. */
  enum Kind {
    FILE(0100000),
    DIRECTORY(0040000),
    PIPE(0010000),
    NULL(0020000),
    ZERO(0020000),
    RANDOM(0020000),
    STDOUT(0010000),
    STDERR(0010000);

    final int typeBits;

    Kind(int typeBits) {
      this.typeBits = typeBits;
    }
  }

  final int number;
  final Kind kind;

  /** A file's data, what waits in a pipe, or the output that is kept. */
  final Contents contents;

  /** A directory's inode numbers by name, without the two dot entries. */
  final NavigableMap<String, Integer> entries = new TreeMap<>();

  int parent;
  int permissions;
  int links;
  int holders;
  long modified = Clock.BOOT_TIME;

  Inode(int number, Kind kind, Contents contents) {
    this.number = number;
    this.kind = kind;
    this.contents = contents;
  }

  Inode(KernelState state) {
    this(state.nextInt(), Kind.valueOf(state.nextText()), state.nextContents());
    parent = state.nextInt();
    permissions = state.nextInt();
    links = state.nextInt();
    holders = state.nextInt();
    modified = state.nextLong();
    for (int left = state.nextInt(); left > 0; left--) {
      entries.put(state.nextText(), state.nextInt());
    }
  }

  void save(KernelState state) {
    state.put(number, parent, permissions, links, holders, modified, entries.size());
    state.put(kind.name());
    state.put(contents);
    entries.forEach(
        (name, inode) -> {
          state.put(name);
          state.put(inode);
        });
  }

  boolean isDirectory() {
    return kind == Kind.DIRECTORY;
  }

  boolean isSeekable() {
    return kind.typeBits != Kind.PIPE.typeBits;
  }

  long size() {
    return kind == Kind.FILE ? contents.size() : isDirectory() ? 4096 : 0;
  }

  /** The {@code struct stat} of the generic 64-bit ABI. */
  Struct stat() {
    return new Struct(128)
        .addLong(1)
        .addLong(number)
        .addInt(kind.typeBits | permissions)
        .addInt(links)
        .addInt(SystemInfo.USER_ID)
        .addInt(SystemInfo.USER_ID)
        .at(48)
        .addLong(size())
        .addLong(4096)
        .addLong((size() + 511) / 512)
        .addTime(modified)
        .addTime(modified)
        .addTime(modified);
  }
}
