package dev.weft.experiment.spec;

import dev.weft.simcore.setting.BadSettingException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A spec was refused. The message has one line for each problem. */
public final class InvalidSpecException extends RuntimeException {
  private final List<Problem> problems;

  /** Takes every fault that was found. */
  public InvalidSpecException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Returns the faults in the order of their lines. */
  public List<Problem> problems() {
    return problems;
  }

  /** Does something with a value from outside a spec, and reports a refusal as a fault at path. */
  public static <T> T check(String path, Supplier<T> use) {
    try {
      return use.get();
    } catch (BadSettingException e) {
      throw new InvalidSpecException(
          List.of(new Problem(path, String.valueOf(e.getMessage()), null)));
    }
  }
}
