package dev.weft.simcore.linux;

import dev.weft.simcore.emulator.Trap;
import dev.weft.simcore.linux.Inode.Kind;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One process's tree of files, all in memory. Names hold one byte in each character. */
final class FileSystem {
  static final int MAX_INODES = 65_536;
  static final long MAX_WRITTEN_BYTES = 1L << 30;

  private static final int ROOT = 1;
  private static final int NAME_MAX = 255;

  /** A name in a directory, which need not exist yet. */
  record Place(Inode directory, String name, boolean mustBeDirectory) {
    boolean isDots() {
      return name.equals(".") || name.equals("..");
    }
  }

  private final Map<Integer, Inode> inodes = new TreeMap<>();
  private int nextNumber = ROOT;
  private int workingDirectory = ROOT;
  private long writtenBytes;

  FileSystem() {
    Inode root = create(Kind.DIRECTORY, new Contents(), 0755);
    root.parent = ROOT;
    root.links = 1;
    root.holders = 1;
  }

  FileSystem(KernelState state) {
    nextNumber = state.nextInt();
    workingDirectory = state.nextInt();
    writtenBytes = state.nextLong();
    for (int left = state.nextInt(); left > 0; left--) {
      Inode inode = new Inode(state);
      inodes.put(inode.number, inode);
    }
  }

  void save(KernelState state) {
    state.put(nextNumber, workingDirectory, writtenBytes, inodes.size());
    inodes.values().forEach(inode -> inode.save(state));
  }

  Inode inode(int number) {
    return Objects.requireNonNull(inodes.get(number));
  }

  Inode root() {
    return inode(ROOT);
  }

  Inode workingDirectory() {
    return inode(workingDirectory);
  }

  void changeDirectory(Inode directory) {
    Errno.ENOTDIR.failIf(!directory.isDirectory());
    directory.holders++;
    release(workingDirectory());
    workingDirectory = directory.number;
  }

  /** Follows a path to its last name. */
  Place locate(Inode start, String path) {
    Errno.ENOENT.failIf(path.isEmpty());
    Place place = new Place(path.startsWith("/") ? root() : start, ".", true);
    for (String name : path.split("/")) {
      if (!name.isEmpty()) {
        Errno.ENAMETOOLONG.failIf(name.length() > NAME_MAX);
        Inode directory = get(place);
        Errno.ENOTDIR.failIf(!directory.isDirectory());
        place = new Place(directory, name, false);
      }
    }
    return new Place(place.directory, place.name, path.endsWith("/"));
  }

  @Nullable Inode find(Place place) {
    Inode directory = place.directory;
    if (place.name.equals(".")) {
      return directory;
    }
    Errno.ENOENT.failIf(directory.links == 0);
    Integer number =
        place.isDots() ? Integer.valueOf(directory.parent) : directory.entries.get(place.name);
    Inode found = number == null ? null : inode(number);
    Errno.ENOTDIR.failIf(found != null && place.mustBeDirectory && !found.isDirectory());
    return found;
  }

  Inode get(Place place) {
    Inode found = find(place);
    if (found == null) {
      throw Errno.ENOENT.failure();
    }
    return found;
  }

  /** A new inode with no name. */
  Inode create(Kind kind, Contents contents, int permissions) {
    if (inodes.size() >= MAX_INODES) {
      throw new Trap("the program has more than the limit of " + MAX_INODES + " files");
    }
    Inode inode = new Inode(nextNumber++, kind, contents);
    inode.permissions = permissions;
    inodes.put(inode.number, inode);
    return inode;
  }

  Inode create(Place place, Kind kind, Contents contents, int permissions) {
    Errno.EEXIST.failIf(find(place) != null);
    Inode inode = create(kind, contents, permissions);
    link(place, inode);
    return inode;
  }

  void link(Place place, Inode inode) {
    place.directory.entries.put(place.name, inode.number);
    inode.parent = place.directory.number;
    inode.links++;
  }

  void unlink(Place place) {
    Inode inode = get(place);
    place.directory.entries.remove(place.name);
    inode.links--;
    dropIfUnused(inode);
  }

  void release(Inode inode) {
    inode.holders--;
    dropIfUnused(inode);
  }

  /** Gives a file a new size, within the limit on all that the program has written. */
  void resize(Inode file, long size) {
    long others = writtenBytes - file.contents.writtenSize();
    if (size < 0 || size > MAX_WRITTEN_BYTES - others) {
      throw new Trap(
          "the files that the program has written would pass the limit of 1 GiB in all;"
              + " send large output to /dev/null");
    }
    writtenBytes = others + size;
    file.contents.resize((int) size);
  }

  /** Whether a directory is another or lies below it. */
  boolean isWithin(Inode directory, Inode ancestor) {
    Inode at = directory;
    while (at != ancestor && at.number != ROOT) {
      at = inode(at.parent);
    }
    return at == ancestor;
  }

  String pathOf(Inode directory) {
    Errno.ENOENT.failIf(directory.links == 0);
    StringBuilder path = new StringBuilder();
    for (Inode at = directory; at.number != ROOT; at = inode(at.parent)) {
      for (Map.Entry<String, Integer> entry : inode(at.parent).entries.entrySet()) {
        if (entry.getValue() == at.number) {
          path.insert(0, "/" + entry.getKey());
        }
      }
    }
    return path.isEmpty() ? "/" : path.toString();
  }

  private void dropIfUnused(Inode inode) {
    if (inode.links == 0 && inode.holders == 0) {
      inodes.remove(inode.number);
      writtenBytes -= inode.kind == Kind.FILE ? inode.contents.writtenSize() : 0;
    }
  }
}
