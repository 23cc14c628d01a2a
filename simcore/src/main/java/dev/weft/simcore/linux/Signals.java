package dev.weft.simcore.linux;

import dev.weft.simcore.emulator.Trap;
import java.util.List;
import java.util.Set;

/** Signal dispositions and the mask. Handlers are recorded but never run: a delivery is a fault. */
final class Signals {
  static final int SIGPIPE = 13;

  private static final List<String> NAMES =
      List.of(
          ("HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT"
                  + " STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS")
              .split(" "));
  private static final Set<String> HARMLESS = Set.of("SIGCHLD", "SIGCONT", "SIGURG", "SIGWINCH");
  private static final int COUNT = 64;
  private static final int SIGABRT = 6;
  private static final long UNCATCHABLE = bit(9) | bit(19);
  private static final long SIG_DFL = 0;
  private static final long SIG_IGN = 1;
  private static final int SIG_BLOCK = 0;
  private static final int SIG_UNBLOCK = 1;
  private static final int SIG_SETMASK = 2;
  private static final int SS_DISABLE = 2;

  /** Each signal's {@code struct sigaction}: handler, flags and mask. */
  private final long[][] actions = new long[COUNT + 1][3];

  private long blocked;
  private long pending;

  Signals() {}

  Signals(KernelState state) {
    blocked = state.nextLong();
    pending = state.nextLong();
    for (int signal = 1; signal <= COUNT; signal++) {
      actions[signal] = new long[] {state.nextLong(), state.nextLong(), state.nextLong()};
    }
  }

  void save(KernelState state) {
    state.put(blocked, pending);
    for (int signal = 1; signal <= COUNT; signal++) {
      state.put(actions[signal]);
    }
  }

  long action(Call call) {
    int signal = call.intArg(0);
    Errno.EINVAL.failIf(signal < 1 || signal > COUNT);
    long[] old = actions[signal];
    long at = call.arg(1);
    if (at != 0) {
      Errno.EINVAL.failIf((bit(signal) & UNCATCHABLE) != 0);
      actions[signal] =
          new long[] {call.readLong(at), call.readLong(at + 8), call.readLong(at + 16)};
      pending &= isIgnored(signal) ? ~bit(signal) : -1;
    }
    return call.giveIfAsked(2, Struct.ofLongs(old));
  }

  long mask(Call call) {
    long old = blocked;
    if (call.arg(1) != 0) {
      long set = call.readLong(call.arg(1)) & ~UNCATCHABLE;
      blocked =
          switch (call.intArg(0)) {
            case SIG_BLOCK -> old | set;
            case SIG_UNBLOCK -> old & ~set;
            case SIG_SETMASK -> set;
            default -> throw Errno.EINVAL.failure();
          };
      deliverPending();
    }
    return call.giveIfAsked(2, Struct.ofLongs(old));
  }

  long listPending(Call call) {
    return call.give(0, Struct.ofLongs(pending));
  }

  /** No handler runs, so an alternate stack is accepted and never used. */
  long alternateStack(Call call) {
    return call.giveIfAsked(1, Struct.ofLongs(0, SS_DISABLE, 0));
  }

  /** Sends a signal to a process or group, of which there is only this one. */
  long kill(int target, int signal) {
    Errno.EINVAL.failIf(signal < 0 || signal > COUNT);
    Errno.ESRCH.failIf(target != 0 && Math.abs(target) != SystemInfo.PROCESS_ID);
    if (signal != 0) {
      raise(signal);
    }
    return 0;
  }

  void raise(int signal) {
    pending |= bit(signal);
    deliverPending();
  }

  private void deliverPending() {
    while ((pending & ~blocked) != 0) {
      int signal = Long.numberOfTrailingZeros(pending & ~blocked) + 1;
      if (!isIgnored(signal)) {
        throw new Trap(describeDelivery(signal));
      }
      pending &= ~bit(signal);
    }
  }

  private String describeDelivery(int signal) {
    String raised = "the program raised " + name(signal);
    if (signal == SIGABRT) {
      return raised + " (abort, a failed assertion or an uncaught exception)";
    }
    boolean handled = actions[signal][0] != SIG_DFL;
    return handled ? raised + ", and signal handlers are not supported" : raised;
  }

  private boolean isIgnored(int signal) {
    long handler = actions[signal][0];
    return handler == SIG_IGN || (handler == SIG_DFL && HARMLESS.contains(name(signal)));
  }

  private static String name(int signal) {
    return signal <= NAMES.size() ? "SIG" + NAMES.get(signal - 1) : "real-time signal " + signal;
  }

  private static long bit(int signal) {
    return 1L << (signal - 1);
  }
}
