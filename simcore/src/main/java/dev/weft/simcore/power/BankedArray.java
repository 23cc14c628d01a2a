package dev.weft.simcore.power;

/**
 * Banks with few ports behind switches that lead to a file's full set. A switch has the area of a
 * RAM of one entry with its ports, as in Yamada's "Register Files of Superscalar Processors for
 * Area and Energy Efficiency", and a value that passes it travels one side of the whole.
 *
 * @param bank one of them
 * @param outlets each bank's ports that can be read through
 * @param inlets those that can be written through; 0 if each is wired to one unit
 */
public record BankedArray(RegisterFile file, int banks, Ram bank, int outlets, int inlets) {
  /** Banks with separate ports for reading and writing. */
  public static BankedArray of(RegisterFile file, int banks, int readPorts, int writePorts) {
    return new BankedArray(
        file, banks, bank(file, banks, readPorts, writePorts), readPorts, writePorts);
  }

  /** Banks with one port that does both. */
  public static BankedArray singlePorted(RegisterFile file, int banks) {
    return new BankedArray(file, banks, bank(file, banks, 0, 1), 1, 1);
  }

  public static Ram bank(RegisterFile file, int banks, int readPorts, int writePorts) {
    return file.design()
        .ram(Math.ceil((double) file.entries() / banks), Design.WORD_BITS, readPorts, writePorts);
  }

  /** The whole, read on each event of one counter and written on each of others. */
  public Structure used(String reads, String... writes) {
    double trip = Design.WORD_BITS * side() * file.design().coefficient("wire.energy");
    Structure switches =
        readSwitch().cells().plus(inlets == 0 ? Structure.NONE : writeSwitch().cells());
    return bank.cells()
        .times(banks)
        .plus(switches)
        .spending(bank.read() + trip, reads)
        .spending(bank.write() + (inlets == 0 ? 0 : trip), writes);
  }

  /**
   * Logic that gives each bank to one of so many requesters, used on each event of the counters.
   */
  public Structure arbiters(int requesters, String... requests) {
    Design design = file.design();
    return design
        .logic(requesters * banks * design.coefficient("select.area"))
        .spending(requesters * design.coefficient("select.energy"), requests);
  }

  public double delay() {
    return bank.delay() + side() * file.design().coefficient("delay.wire");
  }

  private Ram readSwitch() {
    return file.design().ram(1, Design.WORD_BITS, file.readPorts(), banks * outlets);
  }

  private Ram writeSwitch() {
    return file.design().ram(1, Design.WORD_BITS, banks * inlets, file.writePorts());
  }

  private double side() {
    return Math.sqrt(
        banks * bank.tracks() + readSwitch().tracks() + (inlets == 0 ? 0 : writeSwitch().tracks()));
  }
}
