package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Renamer;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;

/**
 * One physical file for each class, holding committed and speculative values alike, as in the MIPS
 * R10000. It is the baseline of the schemes that release early, and reports what they do.
 */
public final class MeasuredFile extends ValueRenamer<Value> {
  public static final Mechanism MECHANISM =
      new Mechanism(
          "merged-file",
          Slot.RENAMER,
          1,
          List.of("004", "007", "008", "009", "010", "012"),
          "The conventional renamer, which frees a register when the next writer of its name commits. Naming it adds statistics of register use, and changes no cycle.",
          List.of(),
          new Mechanism.Example("ppc604", Map.of(), "merged-file", "rename-register-file"),
          (seams, parameters, capacity) -> seams.withRenamer(MeasuredFile::new));

  /** The merged file of a core that names no renamer: the fast one, if that can do the job. */
  public static Renamer orFaster(CoreAccess core) {
    Values settings = core.settings();
    boolean simple =
        !RenameSettings.mapsAssociatively(settings)
            && settings.choice(RenameSettings.FREE_LIST).equals("fifo");
    return simple ? new MergedFile(core) : new MeasuredFile(core);
  }

  private MeasuredFile(CoreAccess core) {
    super(core, Value::new);
  }
}
