package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.OpClass;
import dev.weft.simcore.isa.Registers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Which blocks a {@link Region} holds and how they join. It grows from its entry along the edges
 * that the interpreter has seen taken most. A callee is copied in for each call, so that its return
 * has one place to go.
 */
final class RegionPlan {
  /**
   * HotSpot stops inlining at 8,000 bytes of bytecode in all. The costs below are in those bytes.
   */
  private static final int MOST_BYTES = 6800;

  private static final int ACCESS_BYTES = 90;
  private static final int FLOAT_BYTES = 80;
  private static final int BLOCK_BYTES = 40;
  private static final int OTHER_BYTES = 12;

  private static final int DEEPEST_CALL = 4;

  /** An edge is followed if it is taken at least once in this many entries. */
  private static final int RAREST_EDGE = 64;

  /** Code that heads a region of more instructions than this is jumped to, not copied. */
  private static final int LARGEST_COPIED = 80;

  private final GuestMemory memory;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Place, Node> byPlace = new HashMap<>();
  private final List<Site> sites = new ArrayList<>();
  private final PriorityQueue<Edge> frontier =
      new PriorityQueue<>(Comparator.comparingLong(Edge::heat).reversed());
  private int bytes;
  private int instructions;

  /**
   * A block's start, and how control came to it.
   *
   * @param basicBlock where the last branch or jump led, under which a profile counts these
   *     instructions
   * @param returns the return addresses of the calls made within the region, innermost last
   */
  record Place(long pc, long basicBlock, List<Long> returns) {}

  /** One copy of a block, and the places that may follow it. */
  record Node(
      int index, Block block, Place place, @Nullable Place taken, @Nullable Place fallThrough) {}

  /** The instruction at {@code index} in a node, or the node's end. */
  record Site(Node node, int index) {
    long pc() {
      return node.block().pcAt(index);
    }

    Instruction instruction() {
      return node.block().instructions[index];
    }
  }

  private record Edge(Place to, long heat) {}

  RegionPlan(GuestMemory memory, Block entry) {
    this.memory = memory;
    add(entry, new Place(entry.start, entry.start, List.of()), entry.runs);
    while (!frontier.isEmpty() && frontier.peek().heat() * RAREST_EDGE >= entry.runs) {
      Edge edge = frontier.remove();
      Block block = memory.knownBlockAt(edge.to().pc());
      if (block != null
          && !byPlace.containsKey(edge.to())
          && isWorthCopying(block)
          && (block.hasBegunBasicBlock || edge.to().basicBlock() != block.start)) {
        add(block, edge.to(), edge.heat());
      }
    }
  }

  /** The entry first. */
  List<Node> nodes() {
    return nodes;
  }

  @Nullable Node nodeAt(Place place) {
    return byPlace.get(place);
  }

  /** The instructions in all nodes, which no path without a loop exceeds. */
  int instructions() {
    return instructions;
  }

  /** Numbers a site, for translated code to name it by. */
  int number(Site site) {
    sites.add(site);
    return sites.size() - 1;
  }

  Site site(int number) {
    return sites.get(number);
  }

  /** Whether any of its code lies on the pages from {@code start} up to {@code end}. */
  boolean touches(long start, long end) {
    return nodes.stream().anyMatch(node -> node.block().start >= start && node.block().start < end);
  }

  private boolean isWorthCopying(Block block) {
    Region headed = block.region;
    return block.length > 0
        && block.runs > 0
        && bytes + bytesOf(block) <= MOST_BYTES
        && (headed == null || headed.plan.instructions <= LARGEST_COPIED);
  }

  private void add(Block block, Place place, long heat) {
    Instruction last = block.instructions[block.length - 1];
    Place taken = last.isControlTransfer() ? targetOf(block, last, place.returns()) : null;
    Place fallThrough = null;
    if (!last.isControlTransfer() || last.opClass() == OpClass.BRANCH) {
      fallThrough =
          new Place(
              block.end,
              last.isControlTransfer() ? block.end : place.basicBlock(),
              place.returns());
    }
    Node node = new Node(nodes.size(), block, place, taken, fallThrough);
    nodes.add(node);
    byPlace.put(place, node);
    bytes += bytesOf(block);
    instructions += block.length;
    if (taken != null) {
      frontier.add(
          new Edge(
              taken, fallThrough == null ? heat : Math.min(heat, block.runs - block.fellThrough)));
    }
    if (fallThrough != null) {
      frontier.add(new Edge(fallThrough, Math.min(heat, block.fellThrough)));
    }
  }

  /** Where a branch or jump goes; for {@code jalr}, where it is expected to, if anywhere. */
  private static @Nullable Place targetOf(Block block, Instruction last, List<Long> open) {
    List<Long> returns = new ArrayList<>(open);
    long target;
    if (last.opClass() != OpClass.JUMP_REGISTER) {
      target = block.end - last.length() + last.imm();
    } else if (last.isReturn() && !returns.isEmpty()) {
      target = returns.remove(returns.size() - 1);
    } else if (2 * block.repeatedTarget > block.runs) {
      target = block.lastTarget;
    } else {
      return null;
    }
    if (last.isCall()) {
      returns.add(block.end);
    }
    return returns.size() > DEEPEST_CALL ? null : new Place(target, target, List.copyOf(returns));
  }

  private static int bytesOf(Block block) {
    int total = BLOCK_BYTES;
    for (Instruction in : block.instructions) {
      total +=
          in.accessSize() > 0
              ? ACCESS_BYTES
              : Math.max(in.rd(), in.rs1()) >= Registers.FIRST_FLOAT ? FLOAT_BYTES : OTHER_BYTES;
    }
    return total;
  }
}
