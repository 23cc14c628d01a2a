package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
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

  private final PortedStore[] stores;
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
    private static final int FIELDS = 4;
    private long[] fields = new long[16 * FIELDS];
    private int length;

    void add(RegisterClass file, int register, long value, int thread) {
      fields = length < fields.length ? fields : Arrays.copyOf(fields, 2 * length);
      fields[length++] = file.ordinal();
      fields[length++] = register;
      fields[length++] = value;
      fields[length++] = thread;
    }

    void overwrite(RegisterClass file, int register, long value) {
      for (int at = 0; at < length; at += FIELDS) {
        fields[at + 2] =
            fields[at] == file.ordinal() && fields[at + 1] == register ? value : fields[at + 2];
      }
    }

    void drainTo(PortedStore[] stores) {
      for (int at = 0; at < length; at += FIELDS) {
        stores[(int) fields[at]].write((int) fields[at + 1], fields[at + 2], (int) fields[at + 3]);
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
    stores = RegisterClass.BOTH.stream().map(store).toArray(PortedStore[]::new);
    bypassDepth = timing.bypassDepth();
    readsOnce = timing.readsOnce();
    comingStalls = new int[timing.freezeDelay()];
    conflicts = new Conflicts(core.statistics());
    bypassed = core.statistics().counter("bypassedReads");
    frozen = core.statistics().stall("frozen");
  }

  @Override
  public boolean followsWriteback(Uop uop) {
    return true;
  }

  @Override
  public long read(Uop uop, int operand) {
    RegisterClass file = fileOf(uop, operand);
    int register = toRead(uop, operand, file, bypassDepth);
    long value = super.read(uop, operand);
    if (register == NONE || readsOnce && uop.repeats(operand)) {
      bypassed.addIf(uop.thread(), register == NONE);
      return value;
    }
    return stores[file.ordinal()].read(register, value, uop.thread());
  }

  @Override
  public void produced(Uop uop) {
    super.produced(uop);
    appearing.add(
        fileOfResult(uop),
        registers.registerOf(uop.destination()),
        uop.destination().value(),
        uop.thread());
  }

  @Override
  public void overwritten(RegisterClass file, int register, long value) {
    appearing.overwrite(file, register, value);
    arriving.overwrite(file, register, value);
    stores[file.ordinal()].overwrite(register, value);
  }

  /** Writes outrank reads, so they come first. */
  @Override
  public void beginCycle() {
    if (!time.isOn()) {
      arriving.drainTo(stores);
    }
  }

  @Override
  public void endCycle() {
    if (time.isOn()) {
      for (int thread = 0; thread < core.threads(); thread++) {
        frozen.unless(false, thread);
      }
      stores[0].catchUp();
      stores[1].catchUp();
      return;
    }
    Results emptied = arriving;
    arriving = appearing;
    appearing = emptied;
    double intChance = stores[0].chanceOfStall();
    double fpChance = stores[1].chanceOfStall();
    int stall = Math.max(stores[0].endCycle(), stores[1].endCycle());
    conflicts.note(stall > 0, intChance, fpChance);
    schedule(stall);
    if (stores[0].isBusy() || stores[1].isBusy() || arriving.length > 0) {
      core.progress();
    }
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
