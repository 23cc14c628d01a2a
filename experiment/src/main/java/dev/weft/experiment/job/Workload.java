package dev.weft.experiment.job;

import dev.weft.simcore.linux.Launch;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A program and all that it can read, with no name and no host path.
 *
 * @param program hash of the ELF file
 * @param args the arguments after {@code argv[0]}
 * @param files hash of each input file, by its path in the guest
 * @param stdin hash of the standard input, which is empty when absent
 * @param env the environment
 * @param memory the most bytes that it may write to; absent at the default, which is 4 GiB
 */
public record Workload(
    String program,
    List<String> args,
    SortedMap<String, String> files,
    @Nullable String stdin,
    SortedMap<String, String> env,
    @Nullable Long memory) {

  /** The default has one spelling, so that stating it changes no job's id. */
  public Workload {
    if (memory != null && memory == Launch.DEFAULT_MEMORY_LIMIT) {
      memory = null;
    }
  }

  /** Returns a program that is given nothing. */
  public static Workload of(String program) {
    return new Workload(program, List.of(), new TreeMap<>(), null, new TreeMap<>(), null);
  }

  /** Returns the most bytes that it may write to. */
  public long memoryLimit() {
    return Objects.requireNonNullElse(memory, Launch.DEFAULT_MEMORY_LIMIT);
  }

  /** Returns the hashes of the program and its inputs. */
  public SortedSet<String> blobs() {
    SortedSet<String> hashes = new TreeSet<>(files.values());
    hashes.add(program);
    if (stdin != null) {
      hashes.add(stdin);
    }
    return hashes;
  }
}
