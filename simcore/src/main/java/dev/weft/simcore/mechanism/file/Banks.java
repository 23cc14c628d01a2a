package dev.weft.simcore.mechanism.file;

import dev.weft.simcore.analytic.BankConflicts;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Statistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Banks whose ports serve reads and writes alike (Yamada, "Register Files of Superscalar Processors
 * for Area and Energy Efficiency", chapters 5 and 7). The renamer's registers are their cells.
 */
final class Banks implements PortedStore {
  private final Shape shape;
  private final IntToDoubleFunction model;
  private final Statistics.Counter reads;
  private final Statistics.Counter writes;
  private final Statistics.Counter aggregated;

  // By bank: this cycle's requests, the one that may be waiting, and those left for a stall.
  private final int[] arrivals;
  private final int[] waiting;
  private final int[] surplus;

  // By register: its bank, and the last cycle with a request for it.
  private final int[] bankOf;
  private final long[] requestedIn;

  // A bit for each bank that has arrivals, and for each that has too many or one waiting.
  private long reached;
  private long crowded;

  private long cycle = 1;
  private int requests;

  /**
   * How the banks are built.
   *
   * @param waitingPlaces 1 if an access that loses has a second chance in the next cycle
   * @param aggregates whether the accesses of one cycle to one register make one request
   */
  record Shape(int banks, int ports, int waitingPlaces, boolean aggregates) {}

  Banks(Statistics statistics, RegisterClass file, int registers, Shape shape) {
    this.shape = shape;
    model =
        Conflicts.remembered(
            accesses ->
                shape.waitingPlaces > 0
                    ? BankConflicts.skewed(accesses, shape.banks)
                    : BankConflicts.overflow(accesses, shape.banks, shape.ports));
    reads = statistics.counter("bankReads." + file.key());
    writes = statistics.counter("bankWrites." + file.key());
    aggregated = statistics.counter("aggregatedReads." + file.key());
    arrivals = new int[shape.banks];
    waiting = new int[shape.banks];
    surplus = new int[shape.banks];
    bankOf = IntStream.range(0, registers).map(register -> register % shape.banks).toArray();
    requestedIn = new long[registers];
  }

  @Override
  public long read(int register, long value, int thread) {
    (request(register) ? reads : aggregated).add(thread);
    return value;
  }

  @Override
  public void write(int register, long value, int thread) {
    request(register);
    writes.add(thread);
  }

  @Override
  public double chanceOfStall() {
    return model.applyAsDouble(requests);
  }

  @Override
  public int endCycle() {
    int stall = 0;
    for (long rest = crowded; rest != 0; rest &= rest - 1) {
      int bank = Long.numberOfTrailingZeros(rest);
      int unserved = Math.max(0, waiting[bank] + arrivalsAt(bank) - shape.ports);
      waiting[bank] = Math.min(unserved, shape.waitingPlaces);
      int cycles = (unserved - waiting[bank] + shape.ports - 1) / shape.ports;
      surplus[bank] += cycles;
      stall = Math.max(stall, cycles);
      crowded &= waiting[bank] == 0 ? ~(1L << bank) : -1;
    }
    reached = 0;
    requests = 0;
    cycle++;
    return stall;
  }

  @Override
  public void catchUp() {
    for (int bank = 0; bank < shape.banks; bank++) {
      if (surplus[bank] > 0) {
        surplus[bank]--;
      } else {
        waiting[bank] = 0;
      }
    }
  }

  @Override
  public boolean isBusy() {
    return (reached | crowded) != 0;
  }

  private int arrivalsAt(int bank) {
    return arrivals[bank] & -(int) (reached >>> bank & 1);
  }

  private boolean request(int register) {
    if (shape.aggregates && requestedIn[register] == cycle) {
      return false;
    }
    requestedIn[register] = cycle;
    int bank = bankOf[register];
    arrivals[bank] = arrivalsAt(bank) + 1;
    reached |= 1L << bank;
    crowded |= (long) (shape.ports - arrivals[bank] >>> Integer.SIZE - 1) << bank;
    requests++;
    return true;
  }
}
