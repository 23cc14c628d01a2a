package dev.weft.simcore.emulator;

/** A run of pages, from start up to end, with the same access rights. */
public record Mapping(long start, long end, int rights) {
  public static final int READ = 1;
  public static final int WRITE = 2;
  public static final int EXECUTE = 4;

  boolean allows(int wanted) {
    return (rights & wanted) == wanted;
  }
}
