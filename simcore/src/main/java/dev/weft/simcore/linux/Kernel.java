package dev.weft.simcore.linux;

import dev.weft.simcore.emulator.Environment;
import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.emulator.Trap;
import dev.weft.simcore.isa.Registers;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The operating system of one single-threaded process: its state and its table of calls. */
final class Kernel implements Environment {
  private static final int MAX_UNSUPPORTED_NAMES = 1000;
  private static final long CLONE_THREAD = 0x10000;
  private static final int FUTEX_OPERATION = 0x7F;
  private static final int FUTEX_WAIT = 0;
  private static final int FUTEX_WAKE = 1;
  private static final int FUTEX_WAIT_BITSET = 9;
  private static final int FUTEX_WAKE_BITSET = 10;
  private static final int FUTEX_CLOCK_REALTIME = 0x100;

  final FileSystem files;
  final Descriptors descriptors;
  final SharedMappings shared;
  final Signals signals;
  final Clock clock;
  final RandomBytes random;
  final Output stdout;
  final Output stderr;
  final SortedMap<String, Long> unsupported = new TreeMap<>();

  private final Image image;
  private final MemoryCalls memory;
  private final PathCalls paths;
  private final DescriptorCalls open;
  private final Transfers io;

  Kernel(Image image, GuestMemory guestMemory, KernelState state) {
    this.image = image;
    files = new FileSystem(state);
    descriptors = new Descriptors(state, files);
    shared = new SharedMappings(guestMemory, files);
    signals = new Signals(state);
    clock = new Clock(state.nextLong());
    random = new RandomBytes(state.nextLong());
    stdout = new Output(files.inode(InitialFiles.STDOUT).contents, state.nextLong());
    stderr = new Output(files.inode(InitialFiles.STDERR).contents, state.nextLong());
    memory = new MemoryCalls(guestMemory, image.layout(), descriptors, shared, state.nextLong());
    paths = new PathCalls(files, descriptors, shared, clock, state.nextInt());
    for (int left = state.nextInt(); left > 0; left--) {
      unsupported.put(state.nextText(), state.nextLong());
    }
    shared.restore(state);
    open = new DescriptorCalls(files, descriptors);
    io = new Transfers(this);
  }

  /** The state in which a program starts, in the order of {@link #state()}. */
  static KernelState initialState(Launch launch, Layout layout) {
    KernelState state = new KernelState();
    FileSystem files = InitialFiles.of(launch);
    Descriptors descriptors = new Descriptors(files);
    files.save(state);
    descriptors.save(state);
    new Signals().save(state);
    state.put(0, 0, 0, 0, layout.heapStart(), PathCalls.DEFAULT_UMASK, 0);
    return state;
  }

  KernelState state() {
    KernelState state = new KernelState();
    files.save(state);
    descriptors.save(state);
    signals.save(state);
    state.put(clock.slept(), random.position(), stdout.total(), stderr.total());
    state.put(memory.programBreak(), paths.umask(), unsupported.size());
    unsupported.forEach(
        (name, count) -> {
          state.put(name);
          state.put(count);
        });
    shared.save(state);
    return state;
  }

  @Override
  public void systemCall(Hart hart) {
    Call call = new Call(SystemCallNames.of(hart.register(Registers.A7)), hart);
    try {
      hart.setRegister(Registers.A0, fileCall(call));
    } catch (Errno.Failure failure) {
      if (failure.errno() == Errno.ENOSYS) {
        boolean listed = unsupported.size() < MAX_UNSUPPORTED_NAMES;
        unsupported.merge(listed ? call.name() + failure.form() : "others", 1L, Long::sum);
      }
      hart.setRegister(Registers.A0, failure.errno().result());
    }
  }

  @Override
  public Optional<String> symbolAt(long address) {
    return image.symbolAt(address);
  }

  @Override
  public Optional<String> explainBadAddress(long address) {
    return image.layout().isJustBelowStack(address)
        ? Optional.of("the stack has overflowed its " + (Layout.STACK_SIZE >> 20) + " MiB")
        : Optional.empty();
  }

  private long fileCall(Call call) {
    return switch (call.name()) {
      case "read" -> io.plain(call, io::read);
      case "write" -> io.plain(call, io::write);
      case "pread64" -> io.positioned(call, io::read);
      case "pwrite64" -> io.positioned(call, io::write);
      case "readv" -> io.vectored(call, io::read, false);
      case "writev" -> io.vectored(call, io::write, false);
      case "preadv" -> io.vectored(call, io::read, true);
      case "pwritev" -> io.vectored(call, io::write, true);
      case "sendfile" -> io.sendFile(call);
      case "ppoll" -> io.poll(call);
      case "close" -> open.close(call);
      case "dup" -> descriptors.add(open.file(call), 0, false);
      case "dup3" -> open.duplicateTo(call);
      case "pipe2" -> open.pipe(call);
      case "fcntl" -> open.control(call);
      case "ioctl" -> open.ioctl(call);
      case "lseek" -> open.seek(call);
      case "getdents64" -> open.list(call);
      case "fallocate" -> open.allocate(call);
      case "fsync", "fdatasync", "flock", "fadvise64", "fchown" -> open.check(call);
      case "fstat" -> call.give(1, open.file(call).inode.stat());
      case "fchdir" -> paths.changeDirectory(open.file(call).inode);
      case "fchmod" -> paths.changeMode(open.file(call).inode, call.intArg(1));
      case "ftruncate" -> paths.truncate(call, open.resizable(call), call.arg(1));
      case "openat" -> paths.open(call);
      case "mkdirat" -> paths.makeDirectory(call);
      case "linkat" -> paths.link(call);
      case "unlinkat" -> paths.unlink(call);
      case "renameat2" -> paths.rename(call, call.intArg(4));
      case "newfstatat" -> paths.stat(call);
      case "faccessat", "faccessat2" -> paths.access(call);
      case "readlinkat" -> paths.readLink(call);
      case "getcwd" -> paths.getWorkingDirectory(call);
      case "chdir" -> paths.changeDirectory(paths.fromWorkingDirectory(call));
      case "fchmodat" -> paths.changeMode(paths.existing(call), call.intArg(2));
      case "truncate" -> paths.truncate(call, paths.fromWorkingDirectory(call), call.arg(1));
      case "utimensat" -> paths.setTimes(call);
      case "umask" -> paths.setUmask(call);
      default -> memoryCall(call);
    };
  }

  private long memoryCall(Call call) {
    return switch (call.name()) {
      case "brk" -> memory.brk(call.arg(0));
      case "mmap" -> memory.mmap(call);
      case "munmap" -> memory.munmap(call);
      case "mremap" -> memory.mremap(call);
      case "mprotect" -> memory.mprotect(call);
      case "madvise" -> memory.madvise(call);
      case "msync" -> memory.msync(call);
      case "mlock", "munlock", "mlockall", "munlockall", "riscv_flush_icache" -> 0;
      default -> processCall(call);
    };
  }

  private long processCall(Call call) {
    return switch (call.name()) {
      case "exit", "exit_group" -> exit(call);
      case "clock_gettime" -> clock.getTime(call);
      case "clock_getres" -> clock.getResolution(call);
      case "gettimeofday" -> clock.getTimeOfDay(call);
      case "times" -> clock.times(call);
      case "getrusage" -> clock.getResourceUsage(call);
      case "nanosleep" -> clock.sleepFor(call, call.arg(0));
      case "clock_nanosleep" -> clock.clockSleep(call);
      case "getrandom" -> io.getRandom(call);
      case "rt_sigaction" -> signals.action(call);
      case "rt_sigprocmask" -> signals.mask(call);
      case "rt_sigpending" -> signals.listPending(call);
      case "sigaltstack" -> signals.alternateStack(call);
      case "kill", "tkill" -> signals.kill(call.intArg(0), call.intArg(1));
      case "tgkill" -> signals.kill(call.intArg(1), call.intArg(2));
      case "getpid", "gettid", "set_tid_address", "getpgid", "getsid" -> SystemInfo.PROCESS_ID;
      case "getppid" -> 1;
      case "getuid", "geteuid", "getgid", "getegid" -> SystemInfo.USER_ID;
      case "getresuid", "getresgid" -> SystemInfo.realEffectiveAndSavedIds(call);
      case "uname" -> SystemInfo.uname(call);
      case "sysinfo" -> SystemInfo.sysinfo(call, clock.uptime(call));
      case "getrlimit" -> SystemInfo.resourceLimit(call, call.intArg(0), 1);
      case "prlimit64" -> SystemInfo.resourceLimit(call, call.intArg(1), 3);
      case "sched_getaffinity" -> SystemInfo.affinity(call);
      case "getcpu" -> SystemInfo.currentProcessor(call);
      case "setrlimit", "set_robust_list", "sched_yield", "sched_setaffinity", "sync" -> 0;
      case "futex" -> futex(call);
      case "wait4", "waitid" -> throw Errno.ECHILD.failure();
      // glibc falls back from clone3, which is unknown here, to clone.
      case "clone" -> throw refusal((call.arg(0) & CLONE_THREAD) != 0 ? "thread" : "process", call);
      case "execve", "execveat" -> throw refusal("program", call);
      default -> throw Errno.ENOSYS.failure();
    };
  }

  private static long exit(Call call) {
    call.hart().exit(call.intArg(0));
    return call.arg(0);
  }

  private long futex(Call call) {
    int operation = call.intArg(1) & FUTEX_OPERATION;
    if (operation == FUTEX_WAKE || operation == FUTEX_WAKE_BITSET) {
      return 0;
    }
    if (operation != FUTEX_WAIT && operation != FUTEX_WAIT_BITSET) {
      throw Errno.unsupportedForm("operation " + operation);
    }
    Errno.EAGAIN.failIf((int) call.read(call.arg(0), Integer.BYTES) != call.intArg(2));
    if (call.arg(3) == 0) {
      throw Transfers.deadlock("waits on a futex");
    }
    if (operation == FUTEX_WAIT) {
      clock.sleepFor(call, call.arg(3));
    } else {
      clock.sleepUntil(call, call.arg(3), (call.arg(1) & FUTEX_CLOCK_REALTIME) != 0);
    }
    throw Errno.ETIMEDOUT.failure();
  }

  private static Trap refusal(String what, Call call) {
    return new Trap(
        "the program tried to start another %s (%s); a workload is one single-threaded process,"
                .formatted(what, call.name())
            + " so build it without threads or OpenMP, and run several programs as a mix");
  }
}
