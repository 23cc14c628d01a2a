package dev.weft.simcore.power;

import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a piece of hardware costs. Pieces add up to larger ones. Immutable.
 *
 * @param area in square micrometres
 * @param clock in fJ a cycle
 * @param leakage in fJ a cycle
 * @param perEvent in fJ, by the name of the counter that counts the event
 */
public record Structure(
    double area, double clock, double leakage, SortedMap<String, Double> perEvent) {
  public static final Structure NONE = new Structure(0, 0, 0, new TreeMap<>());

  public static Structure clocked(Technology technology, double area, double leakage) {
    return new Structure(area, area * technology.get("clock.energy"), leakage, NONE.perEvent);
  }

  static Structure logic(Technology technology, double area) {
    return clocked(technology, area, area * technology.get("leakage.logic"));
  }

  /** Spends this much more on each event of each of the counters. */
  public Structure spending(double energy, String... counters) {
    SortedMap<String, Double> events = new TreeMap<>(perEvent);
    for (String counter : counters) {
      events.merge(counter, energy, Double::sum);
    }
    return new Structure(area, clock, leakage, events);
  }

  public Structure plus(Structure other) {
    SortedMap<String, Double> events = new TreeMap<>(perEvent);
    other.perEvent.forEach((counter, energy) -> events.merge(counter, energy, Double::sum));
    return new Structure(area + other.area, clock + other.clock, leakage + other.leakage, events);
  }

  /** Several of these, of which an event uses one. */
  public Structure times(int copies) {
    return new Structure(copies * area, copies * clock, copies * leakage, perEvent);
  }

  /** The same without the energy of any event. */
  public Structure idle() {
    return new Structure(area, clock, leakage, NONE.perEvent);
  }

  /** The same with a clock that runs only in an access, whose energy covers it. */
  public Structure gated() {
    return new Structure(area, 0, leakage, perEvent);
  }
}
