package dev.weft.simcore.mechanism.operand;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Shape;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Interlock;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.Values;
import java.util.Arrays;

/**
 * A machine's limits on the ports of its register files. Every operand but x0 takes a read port,
 * bypassed or not, and a store takes one for its data as it issues. A result books a write port as
 * its instruction issues, and comes late if that is taken.
 */
public final class FilePorts implements Interlock {

  private final int readPorts;
  private final int writePorts;
  private final boolean readsAtDispatch;

  /** For each class, the reads of each copy in this cycle. */
  private final int[][] reads;

  private final WritePorts writes;
  private final Statistics.Stall lackingReadPort;
  private final Statistics.Counter writeDelay;

  private FilePorts(CoreAccess core) {

    Values values = core.settings();
    readPorts = values.number(RenameSettings.READ_PORTS);
    writePorts = values.number(RenameSettings.WRITE_PORTS);
    readsAtDispatch = RenameSettings.readsAtDispatch(values);
    reads = new int[RegisterClass.BOTH.size()][values.number(RenameSettings.COPIES)];
    writes = new WritePorts(core, RegisterClass.BOTH.size(), writePorts);
    lackingReadPort = core.statistics().stall("lackingReadPort");
    writeDelay = core.statistics().counter("writePortDelay");
  }

  /** Adds the limits, if the machine has any. */
  public static Seams install(Seams seams) {
    return areLimited(seams.capacity().settings()) ? seams.withMonitor(FilePorts::new) : seams;
  }

  public static boolean areLimited(Values values) {
    return values.number(RenameSettings.READ_PORTS) + values.number(RenameSettings.WRITE_PORTS) > 0;
  }

  @Override
  public void beginCycle() {
    for (int[] copies : reads) {
      Arrays.fill(copies, 0);
    }
  }

  @Override
  public boolean mayDispatch(Uop uop) {
    return !readsAtDispatch || canRead(uop);
  }

  @Override
  public void dispatched(Uop uop) {

    if (readsAtDispatch) {
      read(uop.instruction());
    }
  }

  @Override
  public boolean mayIssue(Uop uop) {
    return readsAtDispatch || canRead(uop);
  }

  @Override
  public void issued(Uop uop) {
    if (!readsAtDispatch) {
      read(uop.instruction());
    }
  }

  @Override
  public long bookResult(Uop uop, long earliest) {
    if (writePorts == 0 || uop.destination() == Tag.ZERO) {
      return earliest;
    }
    long booked = writes.settle(uop, RegisterClass.of(uop.rd()).ordinal(), earliest);
    writeDelay.add(uop.thread(), booked - earliest);
    return booked;
  }

  @Override
  public void squashed(Uop uop) {
    writes.cancel(uop);
  }

  private boolean canRead(Uop uop) {
    boolean fits = true;
    for (int file = 0; readPorts > 0 && file < reads.length; file++) {
      fits &= reads[file][emptiest(reads[file])] + operands(uop.instruction(), file) <= readPorts;
    }
    return lackingReadPort.unless(fits, uop.thread());
  }

  private void read(Instruction instruction) {
    for (int file = 0; file < reads.length; file++) {
      reads[file][emptiest(reads[file])] += operands(instruction, file);
    }
  }

  private static int operands(Instruction instruction, int file) {
    Shape shape = Shape.numbered(instruction.shape());
    return file == RegisterClass.INT.ordinal() ? shape.intSources() : shape.fpSources();
  }

  private static int emptiest(int[] copies) {
    int emptiest = 0;
    for (int copy = 1; copy < copies.length; copy++) {
      emptiest = copies[copy] < copies[emptiest] ? copy : emptiest;
    }
    return emptiest;
  }
}
