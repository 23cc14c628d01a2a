package dev.weft.cli;

import java.io.OutputStream;
import java.io.PrintStream;

/** Runs a command whose first output fills the heap with what is never freed. */
final class HeapHoarder {
  private static Object[] hoard;

  private HeapHoarder() {}

  public static void main(String[] args) {
    System.setOut(
        new PrintStream(
            new OutputStream() {
              @Override
              public void write(int value) {
                while (true) {
                  hoard = new Object[] {hoard, new long[16]};
                }
              }
            }));
    Weft.main(args);
  }
}
