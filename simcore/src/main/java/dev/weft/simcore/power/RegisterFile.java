package dev.weft.simcore.power;

import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import java.util.List;

/** The ports of one class's register file, and what arrays with those ports cost. */
public record RegisterFile(Design design, RegisterClass file, int entries) {
  public static final String BYPASS = "bypass";

  /** The machine's. */
  public RegisterFile(Design design, RegisterClass file) {
    this(design, file, design.capacity().registers(file));
  }

  /** Its name among the structures. */
  public String name() {
    return file.key() + "Registers";
  }

  /** The name of one of this class's counters. */
  public String counter(String stem) {
    return stem + "." + file.key();
  }

  /** The instructions that can use it in a cycle. */
  public int lanes() {
    return Math.min(design.width(), units());
  }

  /** The units that take or give its values. */
  public int units() {
    List<String> kinds =
        file == RegisterClass.INT
            ? List.of("alu", "multiply", "memory")
            : List.of("fpAdd", "fpMultiply", "memory");
    return kinds.stream().mapToInt(kind -> design.number("units." + kind)).sum();
  }

  /**
   * Those of one copy. Unless the machine says, there are two for each lane in all; reading at
   * dispatch needs as many for each slot as an instruction can have operands.
   */
  public int readPorts() {
    int stated = design.number(RenameSettings.READ_PORTS.key());
    int operands = file == RegisterClass.FP ? 3 : 2;
    int wanted = design.readsAtDispatch() ? operands * design.width() : 2 * lanes();
    return stated > 0 ? stated : (wanted + copies() - 1) / copies();
  }

  public int writePorts() {
    int stated = design.number(RenameSettings.WRITE_PORTS.key());
    return stated > 0 ? stated : lanes();
  }

  public int copies() {
    return design.number(RenameSettings.COPIES.key());
  }

  /** One copy. */
  public Ram array() {
    return design.ram(entries(), Design.WORD_BITS, readPorts(), writePorts());
  }

  /** All copies of an array, of which a read uses one and a write all. */
  public Structure copied(Ram array, String reads, String writes) {
    return array
        .cells()
        .times(copies())
        .spending(array.read(), reads)
        .spending(copies() * array.write(), writes);
  }

  /** Cells that keep a second value beside so many registers, and exchange it without a port. */
  public Structure shadows(double registers) {
    double bits = registers * Design.WORD_BITS;
    double pitch = design.coefficient("wire.pitch");
    return Structure.clocked(
            design.technology(),
            bits * design.coefficient("shadow.area") * pitch * pitch,
            bits * design.coefficient("leakage.cell"))
        .gated();
  }

  /** The energy of saving or restoring one register. */
  public double shadowCopy() {
    return Design.WORD_BITS * design.coefficient("ram.writeCell");
  }

  /** A few bits for each register, updated by each result's renaming and by each read. */
  public Structure status(int registers, int bits) {
    Ram table = design.ram(registers, bits, 0, 3 * design.width());
    return table.cells().spending(2 * table.write(), counter("renamed"), counter("registerReads"));
  }

  /** Each result drives a bus past so many units, and is latched until the file can supply it. */
  public Structure bypass(int reach) {
    String results = counter("registerWrites");
    int lanes = lanes();
    int stages = 1 + design.number("registers.readStages");
    double busTracks = Design.WORD_BITS * reach * design.coefficient("bypass.length");
    double pitch = design.coefficient("wire.pitch");
    return design
        .logic(lanes * busTracks * pitch * pitch)
        .spending(busTracks * design.coefficient("wire.energy"), results)
        .plus(design.latches(lanes, stages, Design.WORD_BITS, results));
  }

  /** The counter of the operands that it supplies. */
  public String reads() {
    return counter(design.readsAtDispatch() ? "dispatchReads" : "registerReads");
  }

  Structure conventional() {
    return copied(array(), reads(), counter("registerWrites"));
  }
}
