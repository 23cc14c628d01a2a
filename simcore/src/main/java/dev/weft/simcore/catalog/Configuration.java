package dev.weft.simcore.catalog;

import dev.weft.simcore.machine.Machine;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.mechanism.fetch.Icount;
import dev.weft.simcore.mechanism.operand.FilePorts;
import dev.weft.simcore.mechanism.operand.ReadAtDispatch;
import dev.weft.simcore.mechanism.rename.MeasuredFile;
import dev.weft.simcore.mechanism.rename.RenameBuffers;
import dev.weft.simcore.mechanism.rename.RenameLimits;
import dev.weft.simcore.mechanism.rename.SizingRules;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.Core;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Partitioner;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.power.EnergyModel;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Technology;
import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Problem;
import dev.weft.simcore.setting.UnfitException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A machine and the policy that runs on it: all that is needed to build a core. */
public record Configuration(Machine machine, Policy policy) {
  /** Why {@code threads} threads cannot run on it; empty if they can. */
  public List<Problem> problems(int threads) {
    List<Problem> problems = machine.problems(threads);
    if (problems.isEmpty()) {
      try {
        install(threads);
      } catch (UnfitException unfit) {
        return List.of(unfit.problem());
      }
    }
    return problems;
  }

  /** Where its sizes are out of balance for that many threads, which must be able to run. */
  public List<String> advice(int threads) {
    return SizingRules.advice(seams(threads).capacity());
  }

  /** The model version of the core, under "core", and of each mechanism, under its id. */
  public SortedMap<String, Integer> modelVersions() {
    SortedMap<String, Integer> versions = new TreeMap<>(Map.of("core", Core.MODEL_VERSION));
    whole().mechanisms().forEach(mechanism -> versions.put(mechanism.id(), mechanism.version()));
    return versions;
  }

  /**
   * The cycles that the policy needs to settle with this many threads; 0 if it has nothing to
   * learn.
   */
  public long settleCycles(int threads) {
    Partitioner partitioner = seams(threads).partitioner();
    return partitioner == null || threads == 1 ? 0 : partitioner.settleCycles();
  }

  /**
   * New instances of the policy's mechanisms, for a core of {@code threads} threads.
   *
   * @throws BadSettingException if that many cannot run on this machine
   */
  public Seams seams(int threads) {
    if (threads < 1 || threads > CoreSettings.MOST_THREADS) {
      throw new BadSettingException(
          "a core runs 1 to " + CoreSettings.MOST_THREADS + " threads, not " + threads + ".");
    }
    List<Problem> problems = problems(threads);
    if (!problems.isEmpty()) {
      throw new BadSettingException(problems.get(0).key() + ": " + problems.get(0).message());
    }
    return install(threads);
  }

  /**
   * The energy and area of a core of {@code threads} threads, its mechanisms included.
   *
   * @throws BadSettingException if that many cannot run on this machine
   */
  public EnergyModel energyModel(int threads, Technology technology) {
    Floorplan plan = new Floorplan(seams(threads), technology);
    whole().revise(plan);
    return new EnergyModel(plan);
  }

  /** The policy, with a renamer if it names none: the machine's, or the one that it builds on. */
  private Policy whole() {
    Mechanism renamer =
        Catalog.standard().mechanism(machine.settings().choice(RenameSettings.STORAGE));
    if (!renamer.equals(MeasuredFile.MECHANISM)) {
      return policy.orElse(renamer);
    }
    boolean needsBuffers =
        policy.mechanisms().stream()
            .anyMatch(each -> each.slot() == Slot.ROB_PORTS || each.slot() == Slot.RETENTION);
    return needsBuffers ? policy.orElse(RenameBuffers.IN_ROB) : policy;
  }

  private Seams install(int threads) {
    Seams bare =
        new Seams(new Capacity(machine.settings(), threads), new Icount(), MeasuredFile::orFaster);
    Seams seams = whole().install(ReadAtDispatch.install(bare));
    return FilePorts.install(RenameLimits.install(seams));
  }
}
