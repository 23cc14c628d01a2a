package dev.weft.workloads;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A program that comes with Weft. It needs no input, checks its answer and prints one line. */
public final class BundledWorkload {
  private static final List<String> LARGEST_DIVISOR = List.of("256");

  private final String name;
  private final String workloadClass;
  private final String summary;

  BundledWorkload(String name, String workloadClass, String summary) {
    this.name = name;
    this.workloadClass = workloadClass;
    this.summary = summary;
  }

  /** The name by which a spec refers to it. */
  public String name() {
    return name;
  }

  /** "MEM" for a memory-bound program, "ILP" for a compute-bound one. */
  public String workloadClass() {
    return workloadClass;
  }

  /** What it computes, in one line. */
  public String summary() {
    return summary;
  }

  /** Arguments that cut the whole run to a few million instructions. */
  public List<String> smallArgs() {
    return LARGEST_DIVISOR;
  }

  /** A fresh copy of its static RV64GC Linux executable. */
  public byte[] program() {
    try (InputStream in = BundledWorkload.class.getResourceAsStream("bin/" + name)) {
      if (in == null) {
        throw new IllegalStateException(
            "This build lacks the program " + name + "; run make in workloads/ and build again.");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the bundled program " + name, e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
