package dev.weft.simcore.catalog;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.circuit.QueueCircuits;
import dev.weft.simcore.mechanism.circuit.RenameGroups;
import dev.weft.simcore.mechanism.circuit.RenameLatches;
import dev.weft.simcore.mechanism.circuit.TagComparisons;
import dev.weft.simcore.mechanism.circuit.ZeroBytes;
import dev.weft.simcore.mechanism.fetch.Icount;
import dev.weft.simcore.mechanism.fetch.RoundRobin;
import dev.weft.simcore.mechanism.file.BankAwareSelect;
import dev.weft.simcore.mechanism.file.Cram;
import dev.weft.simcore.mechanism.file.InOrder;
import dev.weft.simcore.mechanism.file.Lanes;
import dev.weft.simcore.mechanism.file.Multibank;
import dev.weft.simcore.mechanism.file.RegisterCaches;
import dev.weft.simcore.mechanism.file.RingBoom;
import dev.weft.simcore.mechanism.file.RingScalar;
import dev.weft.simcore.mechanism.file.SpeculativeBanks;
import dev.weft.simcore.mechanism.gate.Flush;
import dev.weft.simcore.mechanism.gate.FlushPlusPlus;
import dev.weft.simcore.mechanism.gate.MlpAware;
import dev.weft.simcore.mechanism.gate.Stall;
import dev.weft.simcore.mechanism.partition.AdaptiveArpa;
import dev.weft.simcore.mechanism.partition.AdaptiveRob;
import dev.weft.simcore.mechanism.partition.Arpa;
import dev.weft.simcore.mechanism.partition.Dcra;
import dev.weft.simcore.mechanism.partition.HillClimbing;
import dev.weft.simcore.mechanism.partition.RegisterCap;
import dev.weft.simcore.mechanism.partition.StaticPartition;
import dev.weft.simcore.mechanism.rename.CachedFiles;
import dev.weft.simcore.mechanism.rename.CheckpointedFile;
import dev.weft.simcore.mechanism.rename.Cherry;
import dev.weft.simcore.mechanism.rename.FalseDependences;
import dev.weft.simcore.mechanism.rename.LaerDesigns;
import dev.weft.simcore.mechanism.rename.LastUse;
import dev.weft.simcore.mechanism.rename.MeasuredFile;
import dev.weft.simcore.mechanism.rename.PredictedReuse;
import dev.weft.simcore.mechanism.rename.RedefiningReuse;
import dev.weft.simcore.mechanism.rename.RenameBuffers;
import dev.weft.simcore.mechanism.rename.SelectiveWriteback;
import dev.weft.simcore.mechanism.rob.RetentionLatches;
import dev.weft.simcore.mechanism.rob.RobOrganisations;
import dev.weft.simcore.mechanism.store.BufferZones;
import dev.weft.simcore.mechanism.store.ReservedEntries;
import dev.weft.simcore.mechanism.window.MemoryMachine;
import dev.weft.simcore.mechanism.window.RotatingDesigns;
import dev.weft.simcore.mechanism.window.TrappingWindows;
import dev.weft.simcore.mechanism.window.VirtualContexts;
import dev.weft.simcore.setting.Suggestions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The mechanisms that a policy can name. */
public final class Catalog {
  private static final Catalog STANDARD =
      new Catalog(
          List.of(
              RoundRobin.MECHANISM,
              Icount.MECHANISM,
              Stall.MECHANISM,
              Flush.MECHANISM,
              FlushPlusPlus.MECHANISM,
              MlpAware.MECHANISM,
              StaticPartition.MECHANISM,
              Dcra.MECHANISM,
              HillClimbing.MECHANISM,
              AdaptiveRob.MECHANISM,
              Arpa.MECHANISM,
              AdaptiveArpa.MECHANISM,
              RegisterCap.MECHANISM,
              ReservedEntries.MECHANISM,
              BufferZones.MECHANISM,
              MeasuredFile.MECHANISM,
              RenameBuffers.SEPARATE,
              RenameBuffers.IN_ROB,
              RenameBuffers.IN_DRIS,
              RenameBuffers.IN_QUEUE,
              FalseDependences.PARTIAL,
              FalseDependences.ALL,
              SelectiveWriteback.IDEAL,
              SelectiveWriteback.CHECKPOINTED,
              CheckpointedFile.AT_COMMIT,
              CheckpointedFile.AT_RENAME,
              CheckpointedFile.COMBINED,
              Cherry.MECHANISM,
              LastUse.BASIC,
              LastUse.EXTENDED,
              LaerDesigns.MECHANISM,
              LaerDesigns.BASE,
              LaerDesigns.MEDIUM,
              LaerDesigns.MAX,
              RedefiningReuse.MECHANISM,
              PredictedReuse.MECHANISM,
              CachedFiles.CACHE,
              CachedFiles.FAST,
              CachedFiles.SLOW_1,
              CachedFiles.SLOW_2,
              Multibank.REPLICATED,
              RegisterCaches.STALLING,
              RegisterCaches.NORCS,
              Multibank.REDUCED_PORT,
              Multibank.PLAIN,
              BankAwareSelect.MECHANISM,
              Multibank.SKEWED,
              Lanes.MECHANISM,
              Cram.STRAIGHT,
              Cram.CROSSED,
              SpeculativeBanks.SPECULATIVE,
              SpeculativeBanks.ISSUE_AWARE,
              RingScalar.MECHANISM,
              RingBoom.MECHANISM,
              InOrder.MECHANISM,
              RobOrganisations.ONE_CYCLE,
              RobOrganisations.TWO_CYCLES,
              RobOrganisations.PARTIAL_BYPASS,
              RobOrganisations.NO_READ_PORTS,
              RobOrganisations.DISTRIBUTED,
              RobOrganisations.DISTRIBUTED_WITH_LATCHES,
              RobOrganisations.DISTRIBUTED_IN_ORDER,
              RobOrganisations.DISTRIBUTED_LATCHES,
              RetentionLatches.FIFO,
              RetentionLatches.LRU,
              RetentionLatches.RANDOM,
              RetentionLatches.SELECTIVE,
              TagComparisons.PULL_DOWN,
              TagComparisons.ON_MATCH,
              QueueCircuits.SEGMENTATION,
              ZeroBytes.MECHANISM,
              RenameGroups.MECHANISM,
              RenameLatches.MECHANISM,
              VirtualContexts.VCA,
              VirtualContexts.IDEAL,
              TrappingWindows.MECHANISM,
              RotatingDesigns.BASELINE,
              RotatingDesigns.EARLY_RELEASE,
              RotatingDesigns.DELAYED,
              MemoryMachine.MECHANISM));

  private final List<Mechanism> mechanisms;

  private Catalog(List<Mechanism> mechanisms) {
    this.mechanisms = mechanisms;
  }

  /** The mechanisms that come with Weft. */
  public static Catalog standard() {
    return STANDARD;
  }

  /** This catalogue followed by more mechanisms, whose ids must be new. */
  public Catalog with(List<Mechanism> more) {
    return new Catalog(Stream.concat(mechanisms.stream(), more.stream()).toList());
  }

  public List<Mechanism> mechanisms() {
    return mechanisms;
  }

  /**
   * The mechanism with this id, in any letter case.
   *
   * @throws BadSettingException if there is none
   */
  public Mechanism mechanism(String id) {
    List<String> ids = mechanisms.stream().map(Mechanism::id).toList();
    return mechanisms.get(ids.indexOf(Suggestions.require("mechanism", id, ids)));
  }

  /**
   * The policy written as ids joined by {@code +}, with every parameter at its default.
   *
   * @throws BadSettingException if an id is unknown or two need the same slot
   */
  public Policy policy(String expression) {
    return Policy.of(Arrays.stream(expression.split("\\+", -1)).map(this::mechanism).toList());
  }

  /**
   * The policy that {@link Policy#values} describes.
   *
   * @throws BadSettingException if this catalogue cannot make it
   */
  public Policy policy(Map<String, ? extends Map<String, ?>> values) {
    Policy policy = Policy.of(values.keySet().stream().map(this::mechanism).toList());
    for (Map.Entry<String, ? extends Map<String, ?>> use : values.entrySet()) {
      for (Map.Entry<String, ?> parameter : use.getValue().entrySet()) {
        policy = policy.with(use.getKey(), parameter.getKey(), parameter.getValue().toString());
      }
    }
    return policy;
  }
}
