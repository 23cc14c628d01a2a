package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Optional;

/**
 * The size of one register file, which a machine gives in one of two forms.
 *
 * @param total all physical registers
 * @param rename those beyond the threads' own
 */
public record RegisterSettings(Setting total, Setting rename) {
  /** Architectural registers of one class that each thread holds. x0 counts, as in the papers. */
  public static final int PER_THREAD = 32;

  public static final RegisterSettings INT = of("int", "integer");
  public static final RegisterSettings FP = of("fp", "floating-point");
  public static final List<RegisterSettings> BOTH = List.of(INT, FP);

  /** Stands for the same form of both files' sizes, and has no value of its own. */
  public static final RegisterSettings EACH =
      new RegisterSettings(
          Setting.count(
              "registers.each",
              288,
              PER_THREAD + 1,
              8192,
              "registers",
              "Sets both registers.int and registers.fp, as a sweep of the two together needs."),
          Setting.count(
              "registers.eachRename",
              256,
              1,
              8192,
              "registers",
              "Sets both registers.intRename and registers.fpRename."));

  /** Sets any machine setting, leaving each file's size in one form. */
  public static Values set(Values values, Setting setting, String text) {
    Values changed = values;
    for (RegisterSettings file : BOTH) {
      if (setting.equals(file.total) || setting.equals(EACH.total)) {
        changed = changed.with(file.total, text).without(file.rename);
      } else if (setting.equals(file.rename) || setting.equals(EACH.rename)) {
        changed = changed.with(file.rename, text).without(file.total);
      }
    }
    return changed == values ? values.with(setting, text) : changed;
  }

  private static RegisterSettings of(String key, String name) {
    String total = "registers." + key;
    return new RegisterSettings(
        Setting.count(
            total,
            288,
            PER_THREAD + 1,
            8192,
            "registers",
            "Physical " + name + " registers in all. Setting it replaces " + total + "Rename."),
        Setting.count(
            total + "Rename",
            256,
            1,
            8192,
            "registers",
            "Physical "
                + name
                + " registers beyond the threads' own 32 each. Setting it replaces "
                + total
                + "."));
  }

  /** The rename registers that {@code threads} threads have between them. */
  public int renameRegisters(Values values, int threads) {
    return values.has(rename) ? values.number(rename) : values.number(total) - threads * PER_THREAD;
  }

  /** The fault, if the threads' own registers leave none for renaming. */
  public Optional<Problem> problem(Values values, int threads) {
    if (renameRegisters(values, threads) > 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Problem(
            total.key(),
            "%s leaves no rename register for %s threads; use at least %s."
                .formatted(values.number(total), threads, threads * PER_THREAD + 1)));
  }
}
