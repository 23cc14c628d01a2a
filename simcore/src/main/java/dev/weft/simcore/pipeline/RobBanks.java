package dev.weft.simcore.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A reorder buffer cut into banks that can lose power (Wang, Koren and Krishna, section 3.3.1). A
 * thread's next instruction takes the first free entry after its tail pointer. A bank that is being
 * switched off takes no more, and has power until its last instruction has left.
 */
final class RobBanks {
  private final Clock clock;
  private final List<ThreadContext> users;
  private final Pool pool;
  private final int entries;
  private final int bankEntries;
  private final Bank[] banks;

  /** The free entries of the banks that are on. */
  private final BitSet vacant = new BitSet();

  private final BitSet occupied = new BitSet();

  // By instruction id, and by thread.
  private final int[] entryOf;
  private final int[] tailOf = new int[CoreSettings.MOST_THREADS];

  private int usableEntries;
  private final Integral unpowered;
  private final Integral draining;
  private long powerOffs;

  enum State {
    ON,
    DRAINING,
    OFF
  }

  /** What a bank holds, in the order in which it is expected to drain. */
  enum Content {
    EMPTY,
    HEAD_POINTERS_ONLY,
    NO_POINTER,
    TAIL_POINTER
  }

  private static final class Bank {
    private final int first;
    private final int end;
    private State state = State.ON;
    private int held;

    Bank(int first, int end) {
      this.first = first;
      this.end = end;
    }

    int size() {
      return end - first;
    }

    boolean has(int entry) {
      return entry >= first && entry < end;
    }
  }

  /** An empty buffer with every bank on. The last bank is smaller if the entries do not divide. */
  RobBanks(Clock clock, List<ThreadContext> users, int entries, int bankEntries, int uops) {
    this.clock = clock;
    this.users = users;
    this.entries = entries;
    this.bankEntries = bankEntries;
    pool = WindowHolding.pool(users.stream().map(user -> user.rob).toList());
    banks = new Bank[(entries + bankEntries - 1) / bankEntries];
    Arrays.setAll(
        banks,
        index -> new Bank(index * bankEntries, Math.min(entries, (index + 1) * bankEntries)));
    vacant.set(0, entries);
    entryOf = new int[uops];
    Arrays.fill(tailOf, entries - 1);
    usableEntries = entries;
    unpowered = new Integral(clock);
    draining = new Integral(clock);
  }

  /** Leaves on the fewest banks that hold {@code wanted} entries. A smaller bank stays on. */
  void resize(int wanted) {
    while (usableEntries < Math.min(wanted, entries)) {
      switchOn(nextToSwitchOn());
    }
    while (usableEntries - bankEntries >= Math.max(1, wanted)) {
      switchOff(quickestToDrain());
    }
  }

  /** Places a thread's instructions from {@code first} up to {@code end}. */
  void enter(ThreadContext thread, long first, long end) {
    for (long sequence = first; sequence < end; sequence++) {
      int entry = vacant.nextSetBit(tailOf[thread.id] + 1);
      entry = entry < 0 ? vacant.nextSetBit(0) : entry;
      vacant.clear(entry);
      occupied.set(entry);
      banks[entry / bankEntries].held++;
      entryOf[thread.window.at(sequence).id] = entry;
      tailOf[thread.id] = entry;
    }
  }

  /** Frees the entries of those that have committed. */
  void leave(ThreadContext thread, long first, long end) {
    for (long sequence = first; sequence < end; sequence++) {
      int entry = entryOf[thread.window.at(sequence).id];
      Bank bank = banks[entry / bankEntries];
      occupied.clear(entry);
      bank.held--;
      if (bank.state == State.ON) {
        vacant.set(entry);
      } else {
        pool.resize(-1);
        powerOffIfEmpty(bank);
      }
    }
  }

  /** Frees the entries of those that are squashed, and takes the tail pointer back. */
  void squash(ThreadContext thread, long first, long end) {
    if (first < end) {
      leave(thread, first, end);
      tailOf[thread.id] =
          first > thread.window.head
              ? entryAt(thread, first - 1)
              : (entryAt(thread, first) + entries - 1) % entries;
    }
  }

  State state(int bank) {
    return banks[bank].state;
  }

  void report(Map<String, Long> counters) {
    counters.merge("occupancy.robOff", unpowered.summedOverCycles(), Long::sum);
    counters.merge("occupancy.robDraining", draining.summedOverCycles(), Long::sum);
    counters.merge("robBankPowerOffs", powerOffs, Long::sum);
  }

  private int entryAt(ThreadContext thread, long sequence) {
    return entryOf[thread.window.at(sequence).id];
  }

  /** One that is still draining, if there is one, since it has not lost its power yet. */
  private Bank nextToSwitchOn() {
    return Arrays.stream(banks)
        .filter(bank -> bank.state != State.ON)
        .min(Comparator.comparing(bank -> bank.state))
        .orElseThrow();
  }

  private Bank quickestToDrain() {
    return Arrays.stream(banks)
        .filter(bank -> bank.state == State.ON && bank.size() == bankEntries)
        .min(Comparator.comparing(this::content))
        .orElseThrow();
  }

  private Content content(Bank bank) {
    Content content = bank.held == 0 ? Content.EMPTY : Content.NO_POINTER;
    for (ThreadContext thread : users) {
      if (bank.held > 0 && bank.has(tailOf[thread.id])) {
        return Content.TAIL_POINTER;
      }
      if (!thread.window.isRobEmpty() && bank.has(entryAt(thread, thread.window.head))) {
        content = Content.HEAD_POINTERS_ONLY;
      }
    }
    return content;
  }

  private void switchOn(Bank bank) {
    (bank.state == State.OFF ? unpowered : draining).change(-bank.size());
    bank.state = State.ON;
    vacant.set(bank.first, bank.end);
    vacant.andNot(occupied);
    pool.resize(bank.size() - bank.held);
    usableEntries += bank.size();
  }

  private void switchOff(Bank bank) {
    bank.state = State.DRAINING;
    draining.change(bank.size());
    vacant.clear(bank.first, bank.end);
    pool.resize(bank.held - bank.size());
    usableEntries -= bank.size();
    powerOffIfEmpty(bank);
  }

  private void powerOffIfEmpty(Bank bank) {
    if (bank.held == 0) {
      bank.state = State.OFF;
      draining.change(-bank.size());
      unpowered.change(bank.size());
      powerOffs++;
    }
  }
}
