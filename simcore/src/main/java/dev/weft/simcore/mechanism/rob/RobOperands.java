package dev.weft.simcore.mechanism.rob;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.OperandPath;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fills an instruction's issue-queue fields at dispatch. A source comes from the architectural file
 * if it has committed, and off the forwarding buses if it has yet to be written back. One in
 * between comes from the ROB if that has ports, or else from a retention latch; failing that, it is
 * forwarded once more when it commits.
 */
final class RobOperands implements OperandPath {
  private final CoreAccess core;
  private final RegisterAccess registers;
  private final RobDesign design;
  private final ResultBuses buses;
  private final @Nullable Components components;
  private final @Nullable Retention retention;

  /** By instruction. */
  private final Result[] results;

  /** By tag, while its producer is in the ROB. */
  private @Nullable Result[] byTag = new Result[0];

  // By instruction and operand: its field, and the tag that it takes its value from.
  private final Tag[] fields;
  private final Tag[] awaited;

  /** The fields that have been forwarded to in this cycle, whose instructions wake in the next. */
  private final List<Tag> forwardedTo = new ArrayList<>();

  /**
   * For each thread, a bit for each operand that its next instruction has read in earlier cycles.
   */
  private final int[] alreadyRead;

  private final Origins origins;
  private long dispatched;
  private boolean hasSquashed;

  RobOperands(CoreAccess core, RegisterAccess registers, RobDesign design) {
    this.core = core;
    this.registers = registers;
    this.design = design;
    buses = new ResultBuses(core);
    components = design.components() == null ? null : new Components(core, design.components());
    retention = design.latches() == null ? null : new Retention(core, design.latches());
    results = Stream.generate(Result::new).limit(core.uopIds()).toArray(Result[]::new);
    fields =
        Stream.generate(() -> new Tag(0))
            .limit((long) results.length * Uop.OPERANDS)
            .toArray(Tag[]::new);
    awaited = fields.clone();
    alreadyRead = new int[core.threads()];
    origins = new Origins(core.statistics());
  }

  @Override
  public void beginCycle() {
    for (int index = 0; index < forwardedTo.size(); index++) {
      core.wake(forwardedTo.get(index));
    }
    forwardedTo.clear();
  }

  @Override
  public void endCycle() {
    if (retention != null) {
      retention.endCycle();
    }
  }

  @Override
  public boolean mayDispatch(Uop uop) {
    return components == null
        || components.hasRoom(uop) && (!design.sourcePorts() || readsComponents(uop, components));
  }

  @Override
  public void dispatched(Uop uop) {
    alreadyRead[uop.thread()] = 0;
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      int place = uop.id() * Uop.OPERANDS + operand;
      awaited[place] =
          uop.source(operand) == Tag.ZERO ? Tag.ZERO : supply(uop, operand, fields[place]);
    }
    Result result = results[uop.id()];
    result.start(uop.thread(), dispatched++);
    if (components != null) {
      components.bind(uop, result);
    }
    if (uop.destination() != Tag.ZERO) {
      setResult(uop.destination(), result);
      setRenamed(uop, true);
    }
  }

  @Override
  public Tag awaited(Uop uop, int operand) {
    return awaited[uop.id() * Uop.OPERANDS + operand];
  }

  @Override
  public boolean mayIssue(Uop uop) {
    return components == null || components.mayIssue(uop, results[uop.id()]);
  }

  @Override
  public long read(Uop uop, int operand) {
    return awaited(uop, operand).value();
  }

  @Override
  public void issued(Uop uop) {
    if (components != null) {
      components.issued(results[uop.id()]);
    }
  }

  @Override
  public long bookResult(Uop uop, long earliest) {
    long finished = earliest + design.bypassDelay();
    return uop.destination() == Tag.ZERO ? finished : buses.book(uop, finished);
  }

  @Override
  public void writtenBack(Uop uop) {
    Result result = results[uop.id()];
    result.writtenAt = core.now();
    if (uop.destination() != Tag.ZERO) {
      result.value = uop.destination().value();
      if (components != null) {
        components.write(result);
      }
      if (retention != null) {
        retention.writtenBack(result);
      }
    }
  }

  /** Following a pointer into a component takes a stage more. */
  @Override
  public boolean mayCommit(Uop uop) {
    Result result = results[uop.id()];
    if (components != null
        && !(core.reached(result.writtenAt + 2)
            && origins.commitPort.unless(
                uop.destination() == Tag.ZERO || components.hasCommitPort(result), uop.thread()))) {
      return false;
    }
    return !result.forwardsLate || buses.canForwardLate(result);
  }

  @Override
  public void committed(Uop uop) {
    if (uop.destination() == Tag.ZERO) {
      return;
    }
    Result result = results[uop.id()];
    if (result.forwardsLate) {
      buses.forwardLate(result);
      origins.lateForwards.add(uop.thread());
      for (int index = 0; index < result.lateWaiters.size(); index++) {
        result
            .lateWaiters
            .get(index)
            .setValue(components == null ? result.value : components.read(result));
        forwardedTo.add(result.lateWaiters.get(index));
      }
    }
    if (components != null) {
      components.commit(result);
    }
    forget(uop, result);
  }

  /** A late-forward bit that a squashed consumer has set stays set. */
  @Override
  public void squashed(Uop uop) {
    hasSquashed = true;
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      Result producer = resultOf(uop.source(operand));
      Tag field = fields[uop.id() * Uop.OPERANDS + operand];
      if (!field.isReady()) {
        (producer == null ? forwardedTo : producer.lateWaiters).remove(field);
        core.wake(field);
      }
    }
    if (components != null) {
      components.squash(uop, results[uop.id()]);
    }
    if (uop.destination() != Tag.ZERO) {
      buses.cancel(uop);
      setRenamed(uop, false);
      forget(uop, results[uop.id()]);
    }
  }

  @Override
  public void recovered(int thread, long sequence) {
    alreadyRead[thread] = sequence > core.renamedEnd(thread) ? alreadyRead[thread] : 0;
    if (retention != null && hasSquashed) {
      retention.recovered(thread);
    }
    hasSquashed = false;
  }

  /** Gives the tag that the operand is to wait for and take its value from. */
  private Tag supply(Uop uop, int operand, Tag field) {
    Tag source = uop.source(operand);
    Result result = resultOf(source);
    int thread = uop.thread();
    if (result == null) {
      field.setValue(registers.read(source));
      origins.architectural.add(thread);
    } else if (result.writtenAt >= core.now()) {
      origins.captured(origins.forwarded, thread);
      return source;
    } else if (design.sourcePorts()) {
      field.setValue(components == null ? registers.read(source) : components.read(result));
      origins.buffers.add(thread);
    } else if (retention != null && retention.tryCopy(result, field)) {
      origins.latched.add(thread);
    } else {
      core.withhold(field);
      result.forwardsLate = true;
      result.lateWaiters.add(field);
      origins.captured(origins.late, thread);
      return field;
    }
    origins.reads[RegisterClass.of(uop.instruction().source(operand)).ordinal()].add(thread);
    return field;
  }

  /** Reads what the ports allow, and keeps that if the rest must wait for another cycle. */
  private boolean readsComponents(Uop uop, Components ported) {
    boolean hasAll = true;
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      Result result = resultOf(registers.lookUp(uop, uop.instruction().source(operand)));
      if (result != null
          && result.writtenAt < core.now()
          && (alreadyRead[uop.thread()] >> operand & 1) == 0) {
        boolean read = ported.tryReadPort(result);
        alreadyRead[uop.thread()] |= read ? 1 << operand : 0;
        hasAll &= read;
        core.progress();
      }
    }
    return origins.sourcePort.unless(hasAll, uop.thread());
  }

  private void forget(Uop uop, Result result) {
    result.lateWaiters.clear();
    setResult(uop.destination(), null);
    if (retention != null) {
      retention.drop(result);
    }
  }

  private void setRenamed(Uop uop, boolean renamed) {
    Result previous = resultOf(uop.replaced());
    if (previous != null) {
      previous.renamed = renamed;
    }
  }

  private @Nullable Result resultOf(Tag tag) {
    return tag.number() < byTag.length ? byTag[tag.number()] : null;
  }

  private void setResult(Tag tag, @Nullable Result result) {
    byTag = tag.number() < byTag.length ? byTag : Arrays.copyOf(byTag, 2 * tag.number());
    byTag[tag.number()] = result;
  }
}
