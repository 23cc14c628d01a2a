package dev.weft.simcore.linux;

import java.util.List;

/** The fixed answers about the machine and the process, which never reveal the host. */
final class SystemInfo {
  static final int PROCESS_ID = 100;
  static final int USER_ID = 1000;

  private static final int UTS_FIELD = 65;
  private static final int RLIMIT_STACK = 3;
  private static final int RLIMIT_NOFILE = 7;
  private static final int RLIMIT_COUNT = 16;
  private static final long UNLIMITED = -1;

  private SystemInfo() {}

  static long uname(Call call) {
    List<String> fields = List.of("Linux", "weft", "6.1.0", "#1", "riscv64", "(none)");
    Struct name = new Struct(fields.size() * UTS_FIELD);
    for (int i = 0; i < fields.size(); i++) {
      name.at(i * UTS_FIELD).addText(fields.get(i));
    }
    return call.give(0, name);
  }

  static long sysinfo(Call call, long uptime) {
    long total = call.memory().limit();
    Struct info = new Struct(112).addLong(uptime / Clock.SECOND);
    info.at(32).addLong(total).addLong(total - call.memory().residentBytes());
    return call.give(0, info.at(80).addShort(1).at(104).addInt(1));
  }

  /** Reports a limit. The calls that set one succeed and change nothing. */
  static long resourceLimit(Call call, int resource, int resultArg) {
    Errno.EINVAL.failIf(resource < 0 || resource >= RLIMIT_COUNT);
    long limit =
        switch (resource) {
          case RLIMIT_STACK -> Layout.STACK_SIZE;
          case RLIMIT_NOFILE -> Descriptors.LIMIT;
          default -> UNLIMITED;
        };
    return call.giveIfAsked(resultArg, Struct.ofLongs(limit, limit));
  }

  /** There is one processor. */
  static long affinity(Call call) {
    Errno.EINVAL.failIf(call.arg(1) < Long.BYTES);
    call.give(2, Struct.ofLongs(1));
    return Long.BYTES;
  }

  static long currentProcessor(Call call) {
    call.giveIfAsked(0, new Struct(Integer.BYTES));
    return call.giveIfAsked(1, new Struct(Integer.BYTES));
  }

  static long realEffectiveAndSavedIds(Call call) {
    for (int arg = 0; arg < 3; arg++) {
      call.give(arg, new Struct(Integer.BYTES).addInt(USER_ID));
    }
    return 0;
  }
}
