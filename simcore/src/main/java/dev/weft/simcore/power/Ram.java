package dev.weft.simcore.power;

/**
 * An array of cells whose size is set by their ports' wires, as in equation 5.1 of Tseng's "Banked
 * Microarchitectures for Complexity-Effective Superscalar Microprocessors". Energies are in fJ and
 * lengths in tracks.
 *
 * @param writePorts those that can also read count here, since they have the same wires
 */
public record Ram(
    Technology technology, double entries, double bits, int readPorts, int writePorts) {
  private static final double LN_2 = StrictMath.log(2);

  /** The bits that it takes to name one of so many things. */
  public static int bitsFor(int things) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(things - 1));
  }

  public double read() {
    return reach() + bits * (of("ram.senseAmp") + of("ram.readBitLine") * rows() * cellHeight());
  }

  public double write() {
    return reach() + bits * (of("ram.writeCell") + of("ram.writeBitLine") * rows() * cellHeight());
  }

  /** Comparing a key with every entry, through a write port's wires. */
  public double search() {
    return entries * bits * (of("cam.compare") + of("wire.energy") * cellHeight());
  }

  /** The array at rest. */
  public Structure cells() {
    double pitch = of("wire.pitch");
    double leakage = of("leakage.cell") * (1 + of("leakage.port") * (readPorts + writePorts));
    return Structure.clocked(
        technology, entries * entryArea() * pitch * pitch, entries * bits * leakage);
  }

  /** The array, read on each event of one counter and written on each of another. */
  public Structure used(String reads, String writes) {
    return cells().spending(read(), reads).spending(write(), writes);
  }

  /** Decoding the address, going to the entry's subarray and raising its word line. */
  private double reach() {
    double addressBits = StrictMath.log(Math.max(1, entries)) / LN_2;
    double distance = Math.sqrt(entries * entryArea()) - Math.sqrt(rows() * entryArea());
    return of("ram.decoder") * addressBits
        + of("wire.energy") * (addressBits + bits) * distance
        + of("ram.wordLine") * bits * cellWidth();
  }

  private double rows() {
    return Math.min(entries, of("ram.subarrayRows"));
  }

  private double entryArea() {
    return bits * cellHeight() * cellWidth();
  }

  private double cellHeight() {
    return of("ram.cellHeight") + readPorts + writePorts;
  }

  private double cellWidth() {
    return of("ram.cellWidth") + readPorts + 2 * writePorts;
  }

  private double of(String coefficient) {
    return technology.get(coefficient);
  }
}
