package dev.weft.experiment.study;

import dev.weft.experiment.spec.InvalidSpecException;
import dev.weft.experiment.spec.Problem;
import dev.weft.simcore.setting.BadSettingException;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A study's files cannot be used. The message says where, and what would work. */
public final class InvalidStudyException extends RuntimeException {
  InvalidStudyException(String message) {
    super(message);
  }

  /** Does some work, naming the place if it finds a fault. */
  static <T> T at(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidStudyException | BadSettingException e) {
      throw new InvalidStudyException(place + ": " + e.getMessage());
    } catch (InvalidSpecException e) {
      throw of(place, e);
    }
  }

  static InvalidStudyException of(String place, InvalidSpecException invalid) {
    return new InvalidStudyException(
        invalid.problems().stream()
            .map(Problem::toString)
            .collect(Collectors.joining("\n  ", place + ": ", "")));
  }
}
