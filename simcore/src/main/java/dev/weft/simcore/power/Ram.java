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
    return reach() + bits * (of("ram.senseAmp") + readBitLine());
  }

  public double write() {
    return reach() + bits * (of("ram.writeCell") + writeBitLine());
  }

  /** The part of a bit's read that goes into its bit line. */
  public double readBitLine() {
    return of("ram.readBitLine") * rows() * cellHeight();
  }

  public double writeBitLine() {
    return of("ram.writeBitLine") * rows() * cellHeight();
  }

  /** The part of a {@link #search} that goes into its comparators. */
  public double comparisons() {
    return entries * bits * of("cam.compare");
  }

  /** Comparing a key with every entry, through a write port's wires. */
  public double search() {
    return entries * bits * (of("cam.compare") + of("wire.energy") * cellHeight());
  }

  /** The time of a read, in ps: decoding, then the word line, the bit line and the way back. */
  public double delay() {
    double tracks = bits * cellWidth() + rows() * cellHeight() + distance();
    return of("delay.fixed") + of("delay.decoder") * addressBits() + of("delay.wire") * tracks;
  }

  /** The area of its cells, in square tracks. */
  double tracks() {
    return entries * entryArea();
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
    return of("ram.decoder") * addressBits()
        + of("wire.energy") * (addressBits() + bits) * distance()
        + of("ram.wordLine") * bits * cellWidth();
  }

  private double addressBits() {
    return StrictMath.log(Math.max(1, entries)) / LN_2;
  }

  private double distance() {
    return Math.sqrt(entries * entryArea()) - Math.sqrt(rows() * entryArea());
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
