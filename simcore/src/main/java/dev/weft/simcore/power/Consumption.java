package dev.weft.simcore.power;

/**
 * The energy that one structure used, in pJ.
 *
 * @param dynamic in accesses and operations
 */
public record Consumption(double dynamic, double clock, double leakage) {
  public double total() {
    return dynamic + clock + leakage;
  }
}
