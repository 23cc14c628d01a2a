package dev.weft.simcore.power;

import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Seams;
import java.util.SortedMap;
import java.util.TreeMap;

/** A core's structures by name, which its mechanisms revise. */
public final class Floorplan {
  private final Seams seams;
  private final Design design;
  private final SortedMap<String, Structure> structures = new TreeMap<>();

  private double accessTime;
  private double clock = 1;
  private double queueBitLines = 1;

  /** The structures of a core, as they are before its mechanisms revise them. */
  public Floorplan(Seams seams, Technology technology) {
    this.seams = seams;
    design = new Design(seams.capacity(), technology);
    structures.putAll(new FrontEnd(design).structures());
    structures.putAll(new Window(design).structures());
    structures.putAll(new Datapath(design).structures());
    structures.putAll(new MemorySystem(design).structures());
    accessTime = new RegisterFile(design, RegisterClass.INT).array().delay();
  }

  public Seams seams() {
    return seams;
  }

  /**
   * What is left of the load of the issue queue's bit lines, for circuits that spare some of it.
   */
  public double queueBitLines() {
    return queueBitLines;
  }

  public void scaleQueueBitLines(double factor) {
    queueBitLines *= factor;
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

  /** The file that holds a class, at the size that the renamer gives it. */
  public RegisterFile file(RegisterClass kind) {
    return new RegisterFile(design, kind, seams.files().size(kind));
  }

  /** Replaces a register file, of which a read takes so many ps. */
  public void put(RegisterFile file, Structure structure, double delay) {
    put(file.name(), built(file, structure));
    accessTime = file.file() == RegisterClass.INT ? delay : accessTime;
  }

  public void add(RegisterFile file, Structure more) {
    add(file.name(), built(file, more));
  }

  /** Records a paper's claim that its design runs at this multiple of the baseline's clock rate. */
  public void stateClock(double ratio) {
    clock = ratio;
  }

  double accessTime() {
    return accessTime;
  }

  double clock() {
    return clock;
  }

  SortedMap<String, Structure> structures() {
    return new TreeMap<>(structures);
  }

  /** Where one file holds both classes, the second has accesses but no hardware of its own. */
  private Structure built(RegisterFile file, Structure structure) {
    return file.file() == RegisterClass.FP && seams.files().areShared()
        ? structure.times(0)
        : structure;
  }
}
