package dev.weft.simcore.power;

import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Resource;
import java.util.Objects;

/** A machine built for some number of threads in some technology. */
record Design(Machine machine, int threads, Technology technology) {
  static final int WORD_BITS = 64;

  int number(String setting) {
    return Math.toIntExact((Long) value(setting));
  }

  String choice(String setting) {
    return (String) value(setting);
  }

  double coefficient(String key) {
    return technology.get(key);
  }

  int width() {
    return number("width");
  }

  double addressBits() {
    return coefficient("bits.address");
  }

  /** The entries of one copy. */
  int entries(Resource resource) {
    return capacity().perThread(resource);
  }

  int copies(Resource resource) {
    return capacity().isShared(resource) ? 1 : threads;
  }

  /** All of a file's physical registers, the threads' own included. */
  int registers(Resource file) {
    return entries(file) + threads * RegisterSettings.PER_THREAD;
  }

  /** The bits that name a physical register of either file. */
  int tagBits() {
    return Ram.bitsFor(registers(Resource.INT_REGISTERS) + registers(Resource.FP_REGISTERS));
  }

  Ram ram(double entries, double bits, int readPorts, int writePorts) {
    return new Ram(technology, entries, bits, readPorts, writePorts);
  }

  /** An array with one port, for both reads and writes. */
  Ram table(double entries, double bits) {
    return ram(entries, bits, 0, 1);
  }

  /** A set-associative table: a lookup reads every way of a set, and a fill writes one. */
  Structure associative(Ram way, int ways, String lookups, String... fills) {
    return way.cells()
        .times(ways)
        .spending(ways * way.read(), lookups)
        .spending(way.write(), fills);
  }

  Structure logic(double area) {
    return Structure.logic(technology, area);
  }

  /** Stages of latches, all of which each event of the counters passes in one of the lanes. */
  Structure latches(int lanes, int stages, double bits, String... counters) {
    return logic(lanes * stages * bits * coefficient("latch.area"))
        .spending(stages * bits * coefficient("latch.energy"), counters);
  }

  private Capacity capacity() {
    return new Capacity(machine.settings(), threads);
  }

  private Object value(String setting) {
    return Objects.requireNonNull(machine.values().get(setting), setting);
  }
}
