package dev.weft.simcore.mechanism.operand;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.OperandPath;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;

/**
 * Copies each ready operand into the issue-queue entry at dispatch. The others are captured as they
 * pass on the bypass, so nothing is read at issue.
 */
public final class ReadAtDispatch implements OperandPath {
  private final RegisterAccess storage;
  private final long[] copies;
  private final boolean[] copied;
  private final Statistics.Counter[] reads;
  private final Statistics.Counter captures;

  private ReadAtDispatch(CoreAccess core, RegisterAccess storage) {
    this.storage = storage;
    copies = new long[core.uopIds() * Uop.OPERANDS];
    copied = new boolean[copies.length];
    reads = core.statistics().counters("dispatchReads");
    captures = core.statistics().counter("capturedOperands");
  }

  /** Puts it in its seam, if the machine reads at dispatch. */
  public static Seams install(Seams seams) {
    return RenameSettings.readsAtDispatch(seams.capacity().settings())
        ? seams.withOperandPath(ReadAtDispatch::new)
        : seams;
  }

  @Override
  public void dispatched(Uop uop) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      Tag source = uop.source(operand);
      int place = uop.id() * Uop.OPERANDS + operand;
      copied[place] = source != Tag.ZERO && source.isReady();
      if (copied[place]) {
        copies[place] = storage.read(source);
        reads[RegisterClass.of(uop.instruction().source(operand)).ordinal()].add(uop.thread());
      } else {
        captures.addIf(uop.thread(), source != Tag.ZERO);
      }
    }
  }

  @Override
  public long read(Uop uop, int operand) {
    int place = uop.id() * Uop.OPERANDS + operand;
    return copied[place] ? copies[place] : uop.source(operand).value();
  }
}
