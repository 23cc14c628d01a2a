package dev.weft.simcore.power;

import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Resource;
import java.util.Objects;

/** A machine built for some number of threads in some technology. */
public record Design(Capacity capacity, Technology technology) {
  public static final int WORD_BITS = 64;

  public int threads() {
    return capacity.threads();
  }

  public boolean readsAtDispatch() {
    return RenameSettings.readsAtDispatch(capacity.settings());
  }

  public int number(String setting) {
    return Math.toIntExact((Long) value(setting));
  }

  String choice(String setting) {
    return (String) value(setting);
  }

  public double coefficient(String key) {
    return technology.get(key);
  }

  public int width() {
    return number("width");
  }

  double addressBits() {
    return coefficient("bits.address");
  }

  /** The entries of one copy. */
  public int entries(Resource resource) {
    return capacity.perThread(resource);
  }

  public int copies(Resource resource) {
    return capacity.isShared(resource) ? 1 : threads();
  }

  /** The bits that name a physical register of either file. */
  public int tagBits() {
    return Ram.bitsFor(
        capacity.registers(RegisterClass.INT) + capacity.registers(RegisterClass.FP));
  }

  public Ram ram(double entries, double bits, int readPorts, int writePorts) {
    return new Ram(technology, entries, bits, readPorts, writePorts);
  }

  /** An array with one port, for both reads and writes. */
  public Ram table(double entries, double bits) {
    return ram(entries, bits, 0, 1);
  }

  /** A set-associative table: a lookup reads every way of a set, and a fill writes one. */
  Structure associative(Ram way, int ways, String lookups, String... fills) {
    return way.cells()
        .times(ways)
        .spending(ways * way.read(), lookups)
        .spending(way.write(), fills);
  }

  public Structure logic(double area) {
    return Structure.logic(technology, area);
  }

  /** Stages of latches, all of which each event of the counters passes in one of the lanes. */
  public Structure latches(int lanes, int stages, double bits, String... counters) {
    return logic(lanes * stages * bits * coefficient("latch.area"))
        .spending(stages * bits * coefficient("latch.energy"), counters);
  }

  private Object value(String setting) {
    return Objects.requireNonNull(capacity.settings().asMap().get(setting), setting);
  }
}
