package dev.weft.simcore.power;

import dev.weft.simcore.pipeline.Capacity;
import java.util.SortedMap;
import java.util.TreeMap;

/** A core's structures by name, which its mechanisms revise. */
public final class Floorplan {
  private final Design design;
  private final SortedMap<String, Structure> structures = new TreeMap<>();

  /** The structures of a machine without mechanisms. */
  public Floorplan(Capacity capacity, Technology technology) {
    design = new Design(capacity, technology);
    structures.putAll(new FrontEnd(design).structures());
    structures.putAll(new Window(design).structures());
    structures.putAll(new Datapath(design).structures());
    structures.putAll(new MemorySystem(design).structures());
  }

  public Design design() {
    return design;
  }

  /** Replaces a structure, or makes a new one. */
  public void put(String name, Structure structure) {
    structures.put(name, structure);
  }

  /** Enlarges a structure, or makes a new one. */
  public void add(String name, Structure more) {
    structures.merge(name, more, Structure::plus);
  }

  SortedMap<String, Structure> structures() {
    return new TreeMap<>(structures);
  }
}
