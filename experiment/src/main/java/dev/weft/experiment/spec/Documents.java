package dev.weft.experiment.spec;

/** Reads other files that people write with the tolerance and the limits of a spec. */
public final class Documents {
  private Documents() {}

  /**
   * Turns YAML or JSON into JSON in which every scalar is a string, still on its line.
   *
   * @throws InvalidSpecException if the syntax is at fault
   */
  public static String toJson(byte[] document) {
    Faults faults = new Faults();
    Node root = SpecParser.parseAny(document, faults);
    faults.throwIfAny();
    return SpecWriter.write(root);
  }
}
