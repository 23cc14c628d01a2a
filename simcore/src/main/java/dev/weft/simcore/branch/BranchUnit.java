package dev.weft.simcore.branch;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Predicts where fetch goes after each control instruction. Histories advance at fetch; tables
 * learn at commit.
 */
public final class BranchUnit {
  /** Keeps threads that run the same program off each other's entries, in index and in tag. */
  private static final long THREAD_STRIDE = (1L << 48) + 0x9E37;

  private final DirectionPredictor directions;
  private final TargetBuffer targets;
  private final @Nullable TargetBuffer indirectTargets;
  private final FetchPath[] paths;
  private final boolean missFallsThrough;
  private final long indirectHistoryMask;
  private final boolean compressedFault;
  private final int ignoredBits;
  private final boolean historyOfJumps;

  public BranchUnit(Values values, int threads) {
    int entries = values.number(BranchSettings.ENTRIES);
    int historyBits = values.number(BranchSettings.HISTORY_BITS);
    directions =
        switch (values.choice(BranchSettings.PREDICTOR)) {
          case "bimodal" -> new Bimodal(entries);
          case "tournament" -> new Tournament(entries, values.number(BranchSettings.LOCAL_ENTRIES));
          case "tage" -> new Tage(values, threads);
          default -> new Gshare(entries, historyBits);
        };
    targets =
        new TargetBuffer(
            values.number(BranchSettings.BTB_ENTRIES), values.number(BranchSettings.BTB_WAYS));
    int indirect = values.number(BranchSettings.INDIRECT_ENTRIES);
    indirectTargets = indirect == 0 ? null : new TargetBuffer(indirect, Math.min(2, indirect));
    missFallsThrough = values.flag(BranchSettings.BTB_MISS_FALLS_THROUGH);
    indirectHistoryMask =
        values.flag(BranchSettings.INDIRECT_TAGS_HISTORY) ? -1 : Math.max(1, indirect / 2) - 1;
    compressedFault = values.flag(BranchSettings.COMPRESSED_FAULT);
    ignoredBits = values.number(BranchSettings.IGNORED_BITS);
    historyOfJumps = values.flag(BranchSettings.HISTORY_OF_JUMPS);
    paths = new FetchPath[threads];
    Arrays.setAll(
        paths, thread -> new FetchPath(historyBits, values.number(BranchSettings.RETURN_STACK)));
  }

  /** The address to fetch after {@code instruction}. Fills in {@code prediction}. */
  public long predict(int thread, long pc, Instruction instruction, Prediction prediction) {
    FetchPath path = paths[thread];
    prediction.thread = thread;
    prediction.site = (pc >>> ignoredBits) + thread * THREAD_STRIDE;
    prediction.conditional = instruction.isBranch();
    prediction.targetFromDecode = false;
    path.saveTo(prediction);
    return prediction.conditional
        ? predictBranch(path, pc, instruction, prediction)
        : predictJump(path, pc, instruction, prediction);
  }

  /** Takes back a prediction. A thread's predictions must be undone youngest first. */
  public void undo(Prediction prediction) {
    FetchPath path = paths[prediction.thread];
    if (prediction.conditional || historyOfJumps) {
      path.restoreHistory(prediction);
      directions.undo(prediction);
    }
    if (!prediction.conditional) {
      path.restoreCalls(prediction);
    }
  }

  /** Replaces the thread's youngest prediction with what really happened. */
  public void correct(long pc, Instruction instruction, Prediction prediction, long next) {
    redo(
        pc,
        instruction,
        prediction,
        next,
        pc + (compressedFault ? Integer.BYTES : instruction.length()));
  }

  /** Like {@link #correct}, for an oracle that overrules the predictor at fetch. */
  public void overrule(long pc, Instruction instruction, Prediction prediction, long next) {
    redo(pc, instruction, prediction, next, pc + instruction.length());
  }

  /** Learns from a committed instruction, whose prediction was right or has been corrected. */
  public void train(Instruction instruction, Prediction prediction, long next) {
    if (prediction.conditional) {
      directions.train(prediction);
    }
    if (!prediction.taken || instruction.isReturn()) {
      return;
    }
    targets.record(prediction.site, next);
    if (indirectTargets != null && instruction.isIndirect()) {
      indirectTargets.record(indirectKey(prediction), next);
    }
  }

  private void redo(
      long pc, Instruction instruction, Prediction prediction, long next, long fallThrough) {
    undo(prediction);
    prediction.taken = !prediction.conditional || next != fallThrough;
    FetchPath path = paths[prediction.thread];
    if (prediction.conditional) {
      recordOutcome(path, prediction);
    } else {
      recordJump(path, pc, instruction, prediction, next);
    }
  }

  private long predictBranch(FetchPath path, long pc, Instruction branch, Prediction prediction) {
    if (directions.predict(prediction)) {
      long known = targets.lookUp(prediction.site);
      if (known != TargetBuffer.MISSING || !missFallsThrough) {
        prediction.taken = true;
        prediction.targetFromDecode = known != pc + branch.imm();
        recordOutcome(path, prediction);
        return pc + branch.imm();
      }
    }
    prediction.taken = false;
    recordOutcome(path, prediction);
    return pc + branch.length();
  }

  private long predictJump(FetchPath path, long pc, Instruction jump, Prediction prediction) {
    long next;
    if (jump.isIndirect()) {
      long target = jump.isReturn() ? path.returnAddress() : indirectTarget(prediction);
      prediction.taken = target != TargetBuffer.MISSING;
      next = prediction.taken ? target : pc + jump.length();
    } else {
      next = pc + jump.imm();
      prediction.taken = true;
      prediction.targetFromDecode = targets.lookUp(prediction.site) != next;
    }
    recordJump(path, pc, jump, prediction, next);
    return next;
  }

  private void recordOutcome(FetchPath path, Prediction prediction) {
    path.recordOutcome(prediction.taken);
    directions.speculate(prediction);
  }

  private void recordJump(
      FetchPath path, long pc, Instruction jump, Prediction prediction, long next) {
    if (historyOfJumps) {
      recordOutcome(path, prediction);
    }
    path.recordJump(prediction, jump.isReturn(), jump.isCall(), pc + jump.length());
    if (jump.isIndirect() && !jump.isReturn()) {
      path.recordIndirectTarget(next);
    }
  }

  private long indirectTarget(Prediction prediction) {
    long target =
        indirectTargets == null
            ? TargetBuffer.MISSING
            : indirectTargets.lookUp(indirectKey(prediction));
    return target != TargetBuffer.MISSING ? target : targets.lookUp(prediction.site);
  }

  private long indirectKey(Prediction prediction) {
    long context = (prediction.path << 32 | prediction.history) * 0x9E3779B97F4A7C15L;
    // The low half picks the set; the high half keeps two jumps apart whatever their histories.
    return Long.rotateLeft(prediction.site, 32)
        ^ (prediction.site ^ context >>> 32) & indirectHistoryMask & 0xFFFFFFFFL;
  }
}
