package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.Arrays;
import java.util.function.Function;

/**
 * A register file that pays for a shortage of ports by freezing the whole back end (Yamada,
 * "Register Files of Superscalar Processors for Area and Energy Efficiency", section 2.6). An
 * operand on the bypass asks for no port.
 */
class StallingFile extends Organisation {
  /** The ALU's own bypass, and a tap on the port while the value is being written (section 5.2). */
  static final int USUAL_BYPASS = 2;

  private final PortedStore ints;
  private final PortedStore fps;
  private final int bypassDepth;
  private final boolean readsOnce;
  private final Conflicts conflicts;
  private final Statistics.Counter bypassed;
  private final Statistics.Stall frozen;

  /** The stalls that have been found and are yet to begin, the next one's first. */
  private final int[] comingStalls;

  private Results appearing = new Results();
  private Results arriving = new Results();

  /** The results of one cycle. */
  private static final class Results {
    private static final int FIELDS = 3;

    private long[] fields = new long[16 * FIELDS];
    private int length;

    void add(Tag value, int thread) {
      if (length == fields.length) {
        fields = Arrays.copyOf(fields, 2 * length);
      }
      fields[length] = value.place();
      fields[length + 1] = value.value();
      fields[length + 2] = thread;
      length += FIELDS;
    }

    void overwrite(int place, long value) {
      for (int at = 0; at < length; at += FIELDS) {
        fields[at + 1] = fields[at] == place ? value : fields[at + 1];
      }
    }

    void drainTo(StallingFile file) {
      for (int at = 0; at != length; at += FIELDS) {
        int place = (int) fields[at];
        file.storeOf(place).write(place, fields[at + 1], (int) fields[at + 2]);
      }
      length = 0;
    }
  }

  /**
   * The timing of a file.
   *
   * @param freezeDelay the cycles from one that has too many accesses to the stall
   * @param readsOnce whether an instruction that names a register twice asks for it once
   */
  record Timing(int bypassDepth, int freezeDelay, boolean readsOnce) {}

  StallingFile(
      CoreAccess core,
      RegisterAccess registers,
      Timing timing,
      Function<RegisterClass, PortedStore> store) {
    super(core, registers);
    ints = store.apply(RegisterClass.INT);
    fps = store.apply(RegisterClass.FP);
    bypassDepth = timing.bypassDepth();
    readsOnce = timing.readsOnce();
    comingStalls = new int[timing.freezeDelay()];
    conflicts = new Conflicts(core.statistics());
    bypassed = core.statistics().counter("bypassedReads");
    frozen = core.statistics().stall("frozen");
  }

  @Override
  public long read(Uop uop, int operand) {
    int place = toRead(uop, operand, bypassDepth);
    long value = super.read(uop, operand);
    if (place == NOWHERE || readsOnce && uop.repeats(operand)) {
      bypassed.addIf(uop.thread(), place == NOWHERE & uop.source(operand) != Tag.ZERO);
      return value;
    }
    return storeOf(place).read(place, value, uop.thread());
  }

  @Override
  public long spill(Tag register, int thread) {
    int place = toRead(register, bypassDepth);
    return place == NOWHERE
        ? register.value()
        : storeOf(place).read(place, register.value(), thread);
  }

  @Override
  void appeared(Tag value, int thread) {
    super.appeared(value, thread);
    appearing.add(value, thread);
  }

  @Override
  public void overwritten(int place, long value) {
    appearing.overwrite(place, value);
    arriving.overwrite(place, value);
    storeOf(place).overwrite(place, value);
  }

  /** Writes outrank reads, so they come first. */
  @Override
  public void beginCycle() {
    if (!time.isOn()) {
      arriving.drainTo(this);
    }
  }

  @Override
  public void endCycle() {
    if (time.isOn()) {
      for (int thread = 0; thread < core.threads(); thread++) {
        frozen.unless(false, thread);
      }
      ints.catchUp();
      fps.catchUp();
      return;
    }
    Results emptied = arriving;
    arriving = appearing;
    appearing = emptied;
    double intChance = ints.chanceOfStall();
    double fpChance = fps.chanceOfStall();
    int stall = Math.max(ints.endCycle(), fps.endCycle());
    conflicts.note(stall > 0, intChance, fpChance);
    schedule(stall);
    if (ints.isBusy() || fps.isBusy() || arriving.length > 0) {
      core.progress();
    }
  }

  private PortedStore storeOf(int place) {
    return isInIntegerFile(place) ? ints : fps;
  }

  private void schedule(int stall) {
    comingStalls[comingStalls.length - 1] = stall;
    if (comingStalls[0] > 0) {
      time.extend(comingStalls[0]);
    }
    for (int index = 0; index < comingStalls.length; index++) {
      comingStalls[index] = index + 1 < comingStalls.length ? comingStalls[index + 1] : 0;
      if (comingStalls[index] > 0) {
        core.progress();
      }
    }
  }
}
