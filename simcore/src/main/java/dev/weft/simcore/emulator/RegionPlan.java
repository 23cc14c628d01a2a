package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import dev.weft.simcore.isa.Registers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Which places a {@link Region} holds. It grows from a hot one along the edges that the interpreter
 * has seen taken most, and ends where other regions begin: the JIT's time is what a run waits for,
 * so nothing is translated twice.
 */
final class RegionPlan {
  /** The size to aim for, in bytes of bytecode. */
  static final int USUAL_BYTES = 6000;

  // What translations typically take.
  private static final int ACCESS_BYTES = 50;
  private static final int FLOAT_BYTES = 60;
  private static final int OTHER_BYTES = 16;
  private static final int BLOCK_BYTES = 44;

  /** An edge is followed if it is taken at least once in this many runs of the hot place. */
  private static final int RAREST_EDGE = 64;

  private final GuestMemory memory;
  private final boolean counting;
  private final int mostBytes;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Place, Node> byPlace = new HashMap<>();
  private final List<Site> sites = new ArrayList<>();
  private final PriorityQueue<Edge> frontier =
      new PriorityQueue<>(Comparator.comparingLong(Edge::heat).reversed());
  private int bytes;
  private int instructions;

  /** A place, and its position in the region. */
  record Node(int index, Place place) {
    Block block() {
      return place.block;
    }
  }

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

  /** If {@code counting}, the region is to count the runs of each node, for a profile. */
  RegionPlan(GuestMemory memory, Place hot, boolean counting, int mostBytes) {
    this.memory = memory;
    this.counting = counting;
    this.mostBytes = mostBytes;
    List<Place> places = grow(hot);
    places.sort(Comparator.comparingLong(place -> place.pc));
    for (Place place : places) {
      Node node = new Node(nodes.size(), place);
      nodes.add(node);
      byPlace.put(place, node);
      instructions += place.block.length;
    }
  }

  boolean isCounting() {
    return counting;
  }

  /** In order of address, so that edges go back only where the guest's do. */
  List<Node> nodes() {
    return nodes;
  }

  /** The node that control is in when it goes from another to {@code pc}, if the region has it. */
  @Nullable Node successor(Node from, long pc) {
    return byPlace.get(placeAfter(from.place(), pc));
  }

  /** Whether a profile counts what follows a place as part of the same basic block. */
  boolean continuesAfter(Place place) {
    return counting && !place.block.last().isControlTransfer();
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

  private List<Place> grow(Place hot) {
    List<Place> places = new ArrayList<>();
    frontier.add(new Edge(hot, hot.runs()));
    while (!frontier.isEmpty() && frontier.peek().heat() * RAREST_EDGE >= hot.runs()) {
      Edge edge = frontier.remove();
      if (places.isEmpty() || (!places.contains(edge.to()) && hasRoomFor(edge.to()))) {
        places.add(edge.to());
        take(edge.to(), edge.heat());
      }
    }
    return places;
  }

  private boolean hasRoomFor(Place place) {
    return bytes + bytesOf(place.block) <= mostBytes;
  }

  private void take(Place place, long heat) {
    Block block = place.block;
    bytes += bytesOf(block);
    for (Place.Successor successor : place.successors()) {
      follow(place, successor.pc(), Math.min(heat, successor.count()));
    }
    if (block.last().isCall()) {
      follow(place, block.end, heat);
    }
  }

  private void follow(Place from, long pc, long heat) {
    Place to = placeAfter(from, pc);
    // A profile numbers basic blocks as they first run, so that run must be the interpreter's.
    if (to != null && to.runs() > 0 && to.region == null) {
      frontier.add(new Edge(to, heat));
    }
  }

  private @Nullable Place placeAfter(Place from, long pc) {
    Block block = memory.knownBlockAt(pc);
    return block == null ? null : block.within(continuesAfter(from) ? from.basicBlock : pc);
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
