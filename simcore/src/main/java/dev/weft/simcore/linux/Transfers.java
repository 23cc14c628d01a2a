package dev.weft.simcore.linux;

import dev.weft.simcore.emulator.Mapping;
import dev.weft.simcore.emulator.Trap;
import dev.weft.simcore.linux.Inode.Kind;

/** The system calls that move bytes between memory and an open file. */
final class Transfers {
  private static final int CHUNK = 1 << 20;
  private static final int PIPE_CAPACITY = 1 << 16;
  private static final int MAX_VECTORS = 1024;
  private static final long MAX_TRANSFER = 0x7FFFF000;
  private static final int POLLIN = 1;
  private static final int POLLOUT = 4;
  private static final int POLLHUP = 16;
  private static final int POLLNVAL = 32;

  /** Moves up to {@code length} bytes at an address, and returns how many. */
  @FunctionalInterface
  interface Direction {
    long move(Call call, OpenFile file, long address, long length);
  }

  private final Kernel kernel;

  Transfers(Kernel kernel) {
    this.kernel = kernel;
  }

  /** {@code read} and {@code write}. */
  long plain(Call call, Direction direction) {
    return direction.move(call, file(call), call.arg(1), call.arg(2));
  }

  /** {@code pread64} and {@code pwrite64}. */
  long positioned(Call call, Direction direction) {
    return direction.move(call, at(file(call), call.arg(3)), call.arg(1), call.arg(2));
  }

  /** {@code readv} and {@code writev}, and with a position {@code preadv} and {@code pwritev}. */
  long vectored(Call call, Direction direction, boolean positioned) {
    OpenFile file = positioned ? at(file(call), call.arg(3)) : file(call);
    Errno.EINVAL.failIf(call.arg(2) < 0 || call.arg(2) > MAX_VECTORS);
    long total = 0;
    for (int i = 0; i < call.arg(2); i++) {
      long vector = call.arg(1) + 16L * i;
      long length = call.readLong(vector + 8);
      boolean drained = file.inode.kind == Kind.PIPE && file.inode.contents.size() == 0;
      long moved =
          drained && total > 0 ? 0 : direction.move(call, file, call.readLong(vector), length);
      total += moved;
      if (moved < length) {
        break;
      }
    }
    return total;
  }

  long read(Call call, OpenFile file, long address, long length) {
    Errno.EBADF.failIf(!file.canRead());
    Errno.EISDIR.failIf(file.inode.isDirectory());
    long wanted = Math.min(transferLength(length), available(file, length));
    call.require(address, wanted, Mapping.WRITE);
    for (long done = 0; done < wanted; done += CHUNK) {
      call.write(address + done, take(file, (int) Math.min(CHUNK, wanted - done)));
    }
    return wanted;
  }

  long write(Call call, OpenFile file, long address, long length) {
    Errno.EBADF.failIf(!file.canWrite());
    long wanted = Math.min(transferLength(length), room(file, length));
    call.require(address, wanted, Mapping.READ);
    for (long done = 0; done < wanted; done += CHUNK) {
      byte[] data = new byte[(int) Math.min(CHUNK, wanted - done)];
      call.memory().read(address + done, data, 0, data.length);
      put(call, file, data);
    }
    return wanted;
  }

  long sendFile(Call call) {
    OpenFile target = file(call);
    OpenFile source = kernel.descriptors.get(call.intArg(1));
    if (call.arg(2) != 0) {
      source = at(source, call.readLong(call.arg(2)));
    }
    Errno.EBADF.failIf(!source.canRead() || !target.canWrite());
    Errno.EINVAL.failIf(source.inode.kind != Kind.FILE);
    long wanted = Math.min(transferLength(call.arg(3)), available(source, call.arg(3)));
    wanted = Math.min(wanted, room(target, wanted));
    for (long done = 0; done < wanted; done += CHUNK) {
      put(call, target, take(source, (int) Math.min(CHUNK, wanted - done)));
    }
    call.giveIfAsked(2, Struct.ofLongs(source.position));
    return wanted;
  }

  long getRandom(Call call) {
    int count = (int) Math.min(transferLength(call.arg(1)), CHUNK);
    call.write(call.arg(0), kernel.random.next(count));
    return count;
  }

  long poll(Call call) {
    Errno.EINVAL.failIf(call.arg(1) < 0 || call.arg(1) > Descriptors.LIMIT);
    int ready = 0;
    for (int i = 0; i < call.arg(1); i++) {
      long entry = call.arg(0) + 8L * i;
      int fd = (int) call.read(entry, 4);
      int events =
          fd < 0 ? 0 : readiness(fd) & ((int) call.read(entry + 4, 2) | POLLHUP | POLLNVAL);
      call.write(entry + 6, new Struct(2).addShort(events).bytes());
      ready += events == 0 ? 0 : 1;
    }
    if (ready == 0 && call.arg(2) == 0) {
      throw deadlock("polls or pauses with no time limit");
    }
    return ready > 0 ? ready : kernel.clock.sleepFor(call, call.arg(2));
  }

  static Trap deadlock(String action) {
    return new Trap("deadlock: the program " + action + ", and no other thread can wake it");
  }

  private int readiness(int fd) {
    if (!kernel.descriptors.isOpen(fd)) {
      return POLLNVAL;
    }
    OpenFile file = kernel.descriptors.get(fd);
    if (file.inode.kind != Kind.PIPE) {
      return POLLIN | POLLOUT;
    }
    int waiting = file.inode.contents.size();
    if (file.canWrite()) {
      return waiting < PIPE_CAPACITY ? POLLOUT : 0;
    }
    return (waiting > 0 ? POLLIN : 0) | (hasWriter(file) ? 0 : POLLHUP);
  }

  private long available(OpenFile file, long length) {
    int size = file.inode.contents.size();
    if (file.inode.kind == Kind.PIPE && size == 0 && length > 0 && hasWriter(file)) {
      Errno.EAGAIN.failIf(file.has(OpenFile.O_NONBLOCK));
      throw deadlock("reads an empty pipe");
    }
    return switch (file.inode.kind) {
      case FILE -> Math.max(size - file.position, 0);
      case PIPE -> size;
      case ZERO, RANDOM -> length;
      default -> 0;
    };
  }

  private long room(OpenFile file, long length) {
    if (file.inode.kind != Kind.PIPE || length == 0) {
      return length;
    }
    if (!kernel.descriptors.anyOpen(file.inode, OpenFile::canRead)) {
      kernel.signals.raise(Signals.SIGPIPE);
      throw Errno.EPIPE.failure();
    }
    int room = PIPE_CAPACITY - file.inode.contents.size();
    if (length > room && !file.has(OpenFile.O_NONBLOCK)) {
      throw deadlock("writes to a full pipe");
    }
    Errno.EAGAIN.failIf(room == 0);
    return room;
  }

  private byte[] take(OpenFile file, int count) {
    return switch (file.inode.kind) {
      case FILE -> {
        file.position += count;
        yield kernel.shared.read(file.inode, file.position - count, count);
      }
      case PIPE -> file.inode.contents.take(count);
      case RANDOM -> kernel.random.next(count);
      default -> new byte[count];
    };
  }

  private void put(Call call, OpenFile file, byte[] data) {
    Contents contents = file.inode.contents;
    switch (file.inode.kind) {
      case FILE -> {
        long start = file.has(OpenFile.O_APPEND) ? contents.size() : file.position;
        long end = Math.min(start, Integer.MAX_VALUE) + data.length;
        kernel.files.resize(file.inode, Math.max(end, contents.size()));
        contents.write((int) start, data);
        kernel.shared.wrote(file.inode, start, data);
        file.position = end;
        file.inode.modified = kernel.clock.now(call);
      }
      case PIPE -> contents.write(contents.size(), data);
      case STDOUT -> kernel.stdout.write(data);
      case STDERR -> kernel.stderr.write(data);
      default -> {}
    }
  }

  private boolean hasWriter(OpenFile pipe) {
    return kernel.descriptors.anyOpen(pipe.inode, OpenFile::canWrite);
  }

  private OpenFile file(Call call) {
    return kernel.descriptors.get(call.intArg(0));
  }

  /** A view of a file with a position of its own. */
  private static OpenFile at(OpenFile file, long position) {
    Errno.ESPIPE.failIf(!file.inode.isSeekable());
    Errno.EINVAL.failIf(position < 0);
    OpenFile view = new OpenFile(file.inode, file.flags);
    view.position = position;
    return view;
  }

  private static long transferLength(long length) {
    Errno.EINVAL.failIf(length < 0);
    return Math.min(length, MAX_TRANSFER);
  }
}
