package dev.weft.simcore.power;

import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The area of a core's structures, and their energy in a run. It never sees the core running. */
public final class EnergyModel {
  private static final double FJ_PER_PJ = 1e3;
  private static final double UM2_PER_MM2 = 1e6;

  /** Absent from a run in which no bank was ever switched. */
  private static final String ROB_OFF = "occupancy.robOff";

  private final SortedMap<String, Structure> structures;
  private final Window window;
  private final double accessTime;
  private final double statedClock;

  /** Takes a plan as it stands. */
  public EnergyModel(Floorplan plan) {
    window = new Window(plan.design());
    structures = plan.structures();
    accessTime = plan.accessTime();
    statedClock = plan.clock();
  }

  /** Returns the time of a read of the integer register file, in ps. It changes no cycle. */
  public double accessTime() {
    return accessTime;
  }

  /**
   * Returns the clock rate that a mechanism's paper states, over its baseline's; 1 if none does.
   */
  public double statedClock() {
    return statedClock;
  }

  /** Returns square millimetres by structure. */
  public SortedMap<String, Double> area() {
    SortedMap<String, Double> areas = new TreeMap<>();
    structures.forEach((name, structure) -> areas.put(name, structure.area() / UM2_PER_MM2));
    return areas;
  }

  /** Returns the names of the core-wide counters without which there is no {@link #energy}. */
  public SortedSet<String> counters() {
    SortedSet<String> names = new TreeSet<>();
    structures.values().forEach(structure -> names.addAll(structure.perEvent().keySet()));
    return names;
  }

  /** Returns what each structure used in a run that has all the {@link #counters}. */
  public SortedMap<String, Consumption> energy(long cycles, Map<String, Long> counters) {
    SortedMap<String, Structure> powered = new TreeMap<>(structures);
    long entryCyclesOff = counters.getOrDefault(ROB_OFF, 0L);
    if (entryCyclesOff > 0) {
      powered.put(Window.ROB, window.reorderBuffer((double) entryCyclesOff / cycles));
    }
    SortedMap<String, Consumption> energy = new TreeMap<>();
    powered.forEach((name, structure) -> energy.put(name, usedBy(structure, cycles, counters)));
    return energy;
  }

  private static Consumption usedBy(Structure structure, long cycles, Map<String, Long> counters) {
    double dynamic = 0;
    for (Map.Entry<String, Double> event : structure.perEvent().entrySet()) {
      long count = Objects.requireNonNull(counters.get(event.getKey()), event.getKey());
      // What a register window has elided counts as committed, but went through no structure.
      long elided = event.getKey().equals("committed") ? counters.getOrDefault("elided", 0L) : 0;
      dynamic += (count - elided) * event.getValue();
    }
    return new Consumption(
        dynamic / FJ_PER_PJ,
        cycles * structure.clock() / FJ_PER_PJ,
        cycles * structure.leakage() / FJ_PER_PJ);
  }
}
