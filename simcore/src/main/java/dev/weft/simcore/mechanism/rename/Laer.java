package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Late allocation and early release (Gao, "Reducing Register Pressure Through LAER Algorithm"). A
 * value takes a first-level register as its producer issues. Once it has been redefined and read it
 * moves to a second level, from which only a squash brings it back. The units see only the first.
 */
final class Laer extends ValueRenamer<Laer.Result> {
  private final boolean mostReadersFirst;
  private final Levels ints;
  private final Levels fps;

  /** The values that the squash under way has found in the second level. */
  private final List<Result> restored = new ArrayList<>();

  private final Statistics.Stall lackingRegister;
  private final Statistics.Counter refusedIssues;
  private final Statistics.Counter[] backups;
  private final Statistics.Counter backupFailures;
  private final Statistics.Counter[] reinstatements;
  private final Statistics.Counter reinstateFailures;
  private final Statistics.Gauge inSecondLevel;

  static final class Result extends Value {
    private static final int NOWHERE = -1;

    private final Needers.Place place = new Needers.Place();
    private int backedUpIn = NOWHERE;
    private final Backup backup = new Backup(this);

    /** Whether its present wait has been counted as a failure. */
    private boolean refused;

    private Result(int number) {
      super(number);
    }

    @Override
    void reset() {
      refused = false;
    }

    private boolean isBackedUp() {
      return backedUpIn != NOWHERE;
    }

    private boolean isSpent() {
      return written & redefined & unread == 0 && register != null;
    }
  }

  /** A value's place among those that wait to go to the second level. */
  private static final class Backup extends Line.Place {
    private final Result value;

    Backup(Result value) {
      this.value = value;
    }
  }

  /** One class's second level, and the traffic through the port that leads each way. */
  private static final class Levels {
    private final RegisterPool first;
    private final Needers needers = new Needers();
    private final long[] second;
    private final int[] freeInSecond;
    private int free;
    private final Line toBackUp = new Line();
    private final List<Result> waitingList = new ArrayList<>();

    /** The value that is on its way to the first level. */
    private @Nullable Result arriving;

    Levels(RegisterPool first, int size) {
      this.first = first;
      second = new long[size];
      freeInSecond = IntStream.range(0, size).toArray();
      free = size;
    }

    boolean hasTraffic() {
      return !toBackUp.isEmpty() || arriving != null || !waitingList.isEmpty();
    }
  }

  Laer(CoreAccess core, int secondLevel, boolean mostReadersFirst) {
    super(core, Result::new);
    this.mostReadersFirst = mostReadersFirst;
    ints = new Levels(pool(RegisterClass.INT), secondLevel);
    fps = new Levels(pool(RegisterClass.FP), secondLevel);
    Statistics statistics = core.statistics();
    lackingRegister = statistics.stall("lackingRegisterAtIssue");
    refusedIssues = statistics.counter("refusedIssues");
    backups = statistics.counters("backups");
    statistics.derive("earlyReleases", thread -> backups[0].of(thread) + backups[1].of(thread));
    backupFailures = statistics.counter("backupFailures");
    reinstatements = statistics.counters("reinstatements");
    reinstateFailures = statistics.counter("reinstateFailures");
    inSecondLevel = statistics.gauge("secondLevel");
  }

  @Override
  public boolean takesRegister(Uop uop) {
    return false;
  }

  @Override
  void allocate(Uop uop, Result result, Result replaced) {
    Needers needers = levelsOf(result).needers;
    needers.add(result.place, needers.nextTicket());
    queueIfSpent(replaced);
  }

  /** A cap on registers acts here. It spares a thread's oldest instruction, which frees one. */
  @Override
  public boolean mayIssue(Uop uop) {
    if (uop.destination() == Tag.ZERO) {
      return true;
    }
    Result result = values.of(uop.destination());
    boolean capped = core.isAtRegisterCap(uop) && uop.sequence() != core.oldest(uop.thread());
    return lackingRegister.unless(!capped && isAdmitted(result, refusedIssues), uop.thread());
  }

  @Override
  public void issued(Uop uop) {
    if (uop.destination() != Tag.ZERO) {
      takeRegister(values.of(uop.destination()));
      super.issued(uop);
    }
  }

  @Override
  void writeBack(Result result) {
    super.writeBack(result);
    queueIfSpent(result);
  }

  @Override
  void fullyRead(Result value) {
    queueIfSpent(value);
  }

  /** Its virtual register. */
  @Override
  public int broadcastOf(Tag tag) {
    return tag.number() - 1;
  }

  @Override
  public void beginCycle() {
    if (ints.hasTraffic()) {
      transfer(ints);
    }
    if (fps.hasTraffic()) {
      transfer(fps);
    }
  }

  @Override
  void discard(Result result, Result replaced) {
    release(result);
    if (replaced.isBackedUp() && !replaced.place.isWaiting()) {
      restored.add(replaced);
    }
  }

  /** What a squash restores needs a register as if it had been dispatched just then. */
  @Override
  public void recovered(int thread, long sequence) {
    if (!restored.isEmpty()) {
      awaitReturn(ints);
      awaitReturn(fps);
      restored.clear();
    }
  }

  @Override
  long load(Result value) {
    return value.isBackedUp() ? LOST : super.load(value);
  }

  /** What runs alone does not wait for a value to come back. */
  @Override
  public long committed(int thread, int register) {
    Result value = values.committed(thread, register);
    return value.isBackedUp()
        ? levelsOf(value).second[value.backedUpIn]
        : super.committed(thread, register);
  }

  @Override
  void store(Result value, long content) {
    if (value.isBackedUp()) {
      levelsOf(value).second[value.backedUpIn] = content;
    } else {
      super.store(value, content);
    }
  }

  @Override
  void release(Result value) {
    Levels own = levelsOf(value);
    if (value.isBackedUp() && value.place.isWaiting()) {
      own.waitingList.remove(value);
    }
    own.needers.remove(value.place);
    if (own.arriving == value) {
      own.arriving = null;
    }
    if (value.backup.isWaiting()) {
      value.backup.leave();
    }
    if (value.isBackedUp()) {
      leaveSecondLevel(value);
    } else {
      super.release(value);
    }
  }

  @Override
  public int registersInUse() {
    return super.registersInUse() + ints.second.length - ints.free + fps.second.length - fps.free;
  }

  private void transfer(Levels own) {
    if (own.arriving != null) {
      core.wake(own.arriving);
      queueIfSpent(own.arriving);
      own.arriving = null;
    }
    if (!own.waitingList.isEmpty()) {
      reinstateOne(own);
    }
    backUpOne(own);
  }

  private void awaitReturn(Levels own) {
    long ticket = own.needers.nextTicket();
    for (Result value : restored) {
      if (levelsOf(value) == own && value.isBackedUp()) {
        core.withhold(value);
        value.refused = false;
        own.needers.add(value.place, ticket);
        own.waitingList.add(value);
      }
    }
  }

  private void queueIfSpent(Result value) {
    if (value.isSpent() && !value.backup.isWaiting() && levelsOf(value).second.length > 0) {
      levelsOf(value).toBackUp.add(value.backup);
    }
  }

  private void backUpOne(Levels own) {
    while (own.toBackUp.first() instanceof Backup stale && !canBackUp(stale.value)) {
      stale.leave();
    }
    if (!(own.toBackUp.first() instanceof Backup first)) {
      return;
    }
    if (own.free == 0) {
      for (Line.Place place = first; place instanceof Backup waiting; place = place.younger) {
        if (!waiting.value.refused && canBackUp(waiting.value)) {
          refuse(waiting.value, backupFailures);
        }
      }
      return;
    }
    first.leave();
    Result value = first.value;
    value.backedUpIn = own.freeInSecond[--own.free];
    own.second[value.backedUpIn] = value.home().content;
    inSecondLevel.change(value.thread, 1);
    super.release(value);
    backups[value.file.ordinal()].add(value.thread);
    core.progress();
  }

  private boolean canBackUp(Result value) {
    return value.isSpent() && levelsOf(value).arriving != value;
  }

  /** Serves the earliest squash first. */
  private void reinstateOne(Levels own) {
    Result next = own.waitingList.get(0);
    for (Result other : own.waitingList) {
      boolean together = other.place.ticket() == next.place.ticket();
      next = together && (!mostReadersFirst || other.unread >= next.unread) ? other : next;
    }
    if (isAdmitted(next, reinstateFailures)) {
      own.waitingList.remove(next);
      takeRegister(next);
      overwrite(next.home(), own.second[next.backedUpIn]);
      leaveSecondLevel(next);
      own.arriving = next;
      reinstatements[next.file.ordinal()].add(next.thread);
      core.progress();
    }
  }

  private boolean isAdmitted(Result value, Statistics.Counter failures) {
    Levels own = levelsOf(value);
    boolean admitted = own.needers.admits(value.place, own.first.free());
    if (!admitted) {
      refuse(value, failures);
    }
    return admitted;
  }

  private static void refuse(Result value, Statistics.Counter failures) {
    if (!value.refused) {
      failures.add(value.thread);
      value.refused = true;
    }
  }

  private void takeRegister(Result value) {
    Levels own = levelsOf(value);
    own.needers.remove(value.place);
    value.moveTo(own.first.take(value.thread));
    value.refused = false;
  }

  private void leaveSecondLevel(Result value) {
    Levels own = levelsOf(value);
    own.freeInSecond[own.free++] = value.backedUpIn;
    value.backedUpIn = Result.NOWHERE;
    inSecondLevel.change(value.thread, -1);
  }

  private Levels levelsOf(Result value) {
    return value.file == RegisterClass.INT ? ints : fps;
  }
}
