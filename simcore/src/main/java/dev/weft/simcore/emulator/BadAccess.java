package dev.weft.simcore.emulator;

/** A load, store or fetch that the mappings do not allow. */
final class BadAccess extends RuntimeException {
  private final long address;

  BadAccess(Mappings mappings, long address, int right) {
    super(describe(mappings.at(address) != null, address, right), null, false, false);
    this.address = address;
  }

  long address() {
    return address;
  }

  private static String describe(boolean mapped, long address, int right) {
    String pattern =
        switch (right) {
          case Mapping.READ -> mapped ? "load from unreadable" : "load from unmapped";
          case Mapping.WRITE -> mapped ? "store to read-only" : "store to unmapped";
          default -> mapped ? "fetch from non-executable" : "fetch from unmapped";
        };
    return "segmentation fault: " + pattern + " address 0x" + Long.toHexString(address);
  }
}
