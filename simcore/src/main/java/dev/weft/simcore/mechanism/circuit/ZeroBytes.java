package dev.weft.simcore.mechanism.circuit;

import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Monitor;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.power.Window;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.Values;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Counts the zero bytes in what goes into and out of the issue queue, none of which need be driven
 * or sensed if each byte has an indicator bit (Kucuk's dissertation, sections 4.3 and 5.2). It also
 * counts the driven bits that are the same as in the last value on their link.
 */
public final class ZeroBytes implements Monitor {
  private static final int LITERAL_BYTES = Integer.BYTES;
  private static final Setting INVARIANCE =
      Setting.flag(
          "bitSliceInvariance",
          false,
          "Whether a bit that is unchanged since the last write on its link is not driven either.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "iq-zero-byte-encoding",
          Slot.ENCODING,
          1,
          List.of("005"),
          "A byte that is all zeros is not written to the issue queue, read from it or forwarded to it. It is costed from the real values.",
          List.of(INVARIANCE),
          new Mechanism.Example(
              "iq-4wide",
              Map.of("registers.read", "read-at-dispatch"),
              "iq-zero-byte-encoding",
              "icount"),
          (seams, parameters, capacity) -> {
            QueueCircuits.requireOneQueue(seams, "iq-zero-byte-encoding");
            return seams.withMonitor(ZeroBytes::new);
          },
          ZeroBytes::cost);

  private final boolean holdsOperands;
  private final Links literals;
  private final Links reads;
  private final Links captures;
  private final Links issuedLiterals;
  private final Links issuedOperands;
  private final Links results;

  /** The tags whose values have four bytes. */
  private final BitSet narrow = new BitSet();

  /** By instruction, a bit for each operand that was not ready at dispatch. */
  private final byte[] captured;

  /** Links of one kind, which a cycle's transfers use in turn. */
  private static final class Links {
    private final CoreAccess core;
    private final Statistics.Counter bytes;
    private final Statistics.Counter zeros;
    private final Statistics.Counter unchanged;
    private final long[] last;
    private long cycle = -1;
    private int next;

    Links(CoreAccess core, String name, int forEachSlot) {
      this.core = core;
      bytes = core.statistics().counter("bytes." + name);
      zeros = core.statistics().counter("zeroBytes." + name);
      unchanged = core.statistics().counter("unchangedBits." + name);
      last = new long[forEachSlot * core.settings().number(CoreSettings.WIDTH)];
    }

    void carry(long value, int size, int thread) {
      next = cycle == core.now() ? (next + 1) % last.length : 0;
      cycle = core.now();
      long driven = drivenBits(value, size);
      bytes.add(thread, size);
      zeros.add(thread, size - Long.bitCount(driven) / Byte.SIZE);
      unchanged.add(thread, Long.bitCount(driven & ~(value ^ last[next])));
      last[next] = last[next] & ~driven | value & driven;
    }
  }

  private ZeroBytes(CoreAccess core) {
    holdsOperands = RenameSettings.readsAtDispatch(core.settings());
    literals = new Links(core, "literals", 1);
    reads = new Links(core, "reads", 2);
    captures = new Links(core, "captures", 2);
    issuedLiterals = new Links(core, "issuedLiterals", 1);
    issuedOperands = new Links(core, "issuedOperands", 2);
    results = new Links(core, "results", 1);
    captured = new byte[core.uopIds()];
  }

  /** A mask of those of a value's low bytes that are not zero. */
  static long drivenBits(long value, int bytes) {
    long sevens = 0x7F7F_7F7F_7F7F_7F7FL;
    long marks = ((value & sevens) + sevens | value) & ~sevens;
    return (marks >>> Byte.SIZE - 1) * 0xFF & -1L >>> Long.SIZE - Byte.SIZE * bytes;
  }

  @Override
  public void dispatched(Uop uop) {
    carryLiteral(literals, uop);
    captured[uop.id()] = 0;
    for (int operand = 0; holdsOperands && operand < Uop.OPERANDS; operand++) {
      if (!uop.source(operand).isReady()) {
        captured[uop.id()] |= (byte) (1 << operand);
      } else if (uop.source(operand) != Tag.ZERO) {
        carry(reads, uop.source(operand), uop);
      }
    }
    if (uop.destination() != Tag.ZERO) {
      narrow.set(uop.destination().number(), uop.instruction().opcode().givesWord());
    }
  }

  /** A captured operand is counted only now, so one that is squashed first saves nothing. */
  @Override
  public void operandsTaken(Uop uop, int operands) {
    for (int operand = 0; operand < Uop.OPERANDS; operand++) {
      if (uop.reads(operand, operands)) {
        if ((captured[uop.id()] >> operand & 1) != 0) {
          carry(captures, uop.source(operand), uop);
        }
        if (holdsOperands) {
          carry(issuedOperands, uop.source(operand), uop);
        }
      }
    }
  }

  @Override
  public void issued(Uop uop) {
    carryLiteral(issuedLiterals, uop);
  }

  @Override
  public void produced(Uop uop) {
    carry(results, uop.destination(), uop);
  }

  private void carry(Links links, Tag tag, Uop uop) {
    links.carry(tag.value(), narrow.get(tag.number()) ? Integer.BYTES : Long.BYTES, uop.thread());
  }

  private static void carryLiteral(Links links, Uop uop) {
    if (uop.instruction().opcode().hasImmediate()) {
      links.carry(uop.instruction().imm(), LITERAL_BYTES, uop.thread());
    }
  }

  /** Literals and results pass an encoder, taken for a comparator of their bits. */
  private static void cost(Floorplan plan, Values parameters) {
    Design design = plan.design();
    Window window = new Window(design);
    boolean invariance = parameters.flag(INVARIANCE);
    Ram payload = window.payload(window.issueQueue());
    Structure change =
        encoded(plan, payload, List.of("literals"), "issuedLiterals", invariance)
            .plus(indicators(design, payload, LITERAL_BYTES))
            .spending(Byte.SIZE * design.coefficient("cam.compare"), "bytes.literals");
    if (design.readsAtDispatch()) {
      Ram field = window.operandField();
      change =
          change
              .plus(
                  encoded(plan, field, List.of("reads", "captures"), "issuedOperands", invariance))
              .plus(indicators(design, field, Long.BYTES).times(2))
              .spending(Byte.SIZE * design.coefficient("cam.compare"), "bytes.results");
    }
    plan.add("iq", change);
  }

  private static Structure indicators(Design design, Ram array, int bits) {
    return design.ram(array.entries(), bits, array.readPorts(), array.writePorts()).cells();
  }

  /** Each byte costs one bit more, and a zero one eight fewer. */
  private static Structure encoded(
      Floorplan plan, Ram array, List<String> in, String out, boolean invariance) {
    Design design = plan.design();

    double read = design.coefficient("ram.senseAmp") + plan.queueBitLines() * array.readBitLine();
    Structure change =
        Structure.NONE
            .spending(read, "bytes." + out)
            .spending(-Byte.SIZE * read, "zeroBytes." + out);
    for (String links : in) {
      double drive = (links.equals("captures") ? 1 : plan.queueBitLines()) * array.writeBitLine();
      double write = design.coefficient("ram.writeCell") + drive;
      change =
          change
              .spending(write, "bytes." + links)
              .spending(-Byte.SIZE * write, "zeroBytes." + links)
              .spending(invariance ? -drive : 0, "unchangedBits." + links);
    }
    return change;
  }
}
