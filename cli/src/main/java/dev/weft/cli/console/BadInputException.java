package dev.weft.cli.console;

import dev.weft.simcore.setting.BadSettingException;
import java.util.function.Supplier;

/** A command's arguments cannot be used. The message says why, and what would work. */
public final class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public static void requirePositive(String option, int value) {
    if (value < 1) {
      throw new BadInputException(option + ": " + value + " is out of range; use 1 or more.");
    }
  }

  /** Reads an option's value, naming the option if the value is refused. */
  public static <T> T check(String option, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadSettingException e) {
      throw new BadInputException(option + ": " + e.getMessage());
    }
  }
}
