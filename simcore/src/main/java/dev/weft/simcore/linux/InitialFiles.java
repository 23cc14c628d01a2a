package dev.weft.simcore.linux;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.simcore.emulator.Trap;
import dev.weft.simcore.linux.FileSystem.Place;
import dev.weft.simcore.linux.Inode.Kind;

/** Builds the tree that a program starts in: a few devices, /tmp, and its input files. */
final class InitialFiles {
  static final String HOME = "/guest";

  /** The first inodes after the root, so that they are known without being looked up. */
  static final int STDIN = 2;

  static final int STDOUT = 3;
  static final int STDERR = 4;

  private static final int MAX_PATH = 4095;

  private final FileSystem files = new FileSystem();

  private InitialFiles() {}

  static FileSystem of(Launch launch) {
    InitialFiles initial = new InitialFiles();
    initial.addStandardFiles(launch);
    launch.files().forEach(initial::addInput);
    return initial.files;
  }

  private void addStandardFiles(Launch launch) {
    addStream(Kind.FILE, Contents.ofInput(launch.stdin()));
    addStream(Kind.STDOUT, new Contents());
    addStream(Kind.STDERR, new Contents());
    files.link(withParents("/dev/stdin"), files.inode(STDIN));
    files.link(withParents("/dev/stdout"), files.inode(STDOUT));
    files.link(withParents("/dev/stderr"), files.inode(STDERR));
    files.create(withParents("/dev/null"), Kind.NULL, new Contents(), 0666);
    files.create(withParents("/dev/zero"), Kind.ZERO, new Contents(), 0666);
    files.create(withParents("/dev/random"), Kind.RANDOM, new Contents(), 0666);
    files.create(withParents("/dev/urandom"), Kind.RANDOM, new Contents(), 0666);
    withParents("/tmp/");
    files.changeDirectory(files.get(withParents(HOME + "/")));
  }

  /** The kernel holds each stream itself, so that closing or unlinking one loses no output. */
  private void addStream(Kind kind, Contents contents) {
    files.create(kind, contents, 0600).holders++;
  }

  private void addInput(String name, byte[] bytes) {
    String path = new String(name.getBytes(UTF_8), ISO_8859_1);
    try {
      Errno.ENAMETOOLONG.failIf(path.length() > MAX_PATH);
      Errno.EINVAL.failIf(path.indexOf('\0') >= 0);
      Place place = withParents(path);
      if (!path.endsWith("/")) {
        files.create(place, Kind.FILE, Contents.ofInput(bytes), 0644);
      }
    } catch (Errno.Failure failure) {
      throw new BadProgramException(
          "the input file \"" + name + "\" " + complaint(failure.errno()) + "; rename it");
    } catch (Trap tooMany) {
      throw new BadProgramException(
          "there are more than " + FileSystem.MAX_INODES + " input files and directories");
    }
  }

  private static String complaint(Errno errno) {
    return switch (errno) {
      case EEXIST -> "has the same path as another file or directory";
      case ENOTDIR -> "lies under a name that is a file";
      case ENAMETOOLONG -> "has a name longer than 255 bytes or a path longer than 4095";
      default -> "has a name that is empty or holds a NUL character";
    };
  }

  /** Locates a path, first making each directory that stands before a slash in it. */
  private Place withParents(String path) {
    for (int slash = path.indexOf('/', 1); slash > 0; slash = path.indexOf('/', slash + 1)) {
      Place place = files.locate(files.workingDirectory(), path.substring(0, slash));
      if (files.find(place) == null) {
        files.create(place, Kind.DIRECTORY, new Contents(), 0755);
      }
    }
    return files.locate(files.workingDirectory(), path);
  }
}
