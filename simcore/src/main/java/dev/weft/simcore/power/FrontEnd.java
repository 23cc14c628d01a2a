package dev.weft.simcore.power;

import dev.weft.simcore.pipeline.Resource;
import java.util.Map;

/** The structures from prediction to rename. */
record FrontEnd(Design design) {
  static final int INSTRUCTION_BITS = 32;

  private static final int COUNTER_BITS = 2;
  private static final int TAGE_STATE_BITS = 5;
  private static final int TARGET_TAG_BITS = 16;
  private static final int INDIRECT_WAYS = 2;

  Map<String, Structure> structures() {
    return Map.of(
        "frontEnd",
        fetchAndDecode(),
        "predictors",
        directions().plus(targets()).plus(returnStacks()).gated(),
        RenameTables.NAME,
        new RenameTables(design).conventional());
  }

  private Structure fetchAndDecode() {
    int width = design.width();
    Ram queue = design.ram(design.number("fetch.queue"), INSTRUCTION_BITS, width, width);
    int stages = design.number("frontend.depth") - 1;
    Structure decoders =
        design
            .logic(width * design.coefficient("decode.area"))
            .spending(design.coefficient("decode.energy"), "fetched");
    return queue
        .used("fetched", "fetched")
        .plus(design.latches(width, stages, design.coefficient("bits.decoded"), "fetched"))
        .times(design.copies(Resource.FRONT_END))
        .plus(decoders);
  }

  private Structure directions() {
    Structure counters = trained(design.number("branch.entries"), COUNTER_BITS);
    return switch (design.choice("branch.predictor")) {
      case "bimodal", "gshare" -> counters;
      case "tournament" -> counters.plus(counters).plus(localPredictor());
      case "tage" -> counters.plus(taggedTables());
      default -> throw new IllegalStateException("no energy model for this branch.predictor");
    };
  }

  private Structure localPredictor() {
    int entries = design.number("branch.localEntries");
    return trained(entries, Ram.bitsFor(entries)).plus(trained(entries, COUNTER_BITS));
  }

  private Structure taggedTables() {
    Ram table =
        design.table(
            design.number("tage.entries"), design.number("tage.tagBits") + TAGE_STATE_BITS);
    return design.associative(table, design.number("tage.tables"), "predictions", "branches");
  }

  private Structure trained(int entries, int bits) {
    return design.table(entries, bits).used("predictions", "branches");
  }

  private Structure targets() {
    Structure buffer =
        targetTable("btb.entries", design.number("btb.ways"), "decodeRedirects", "mispredictions");
    return design.number("indirect.entries") == 0
        ? buffer
        : buffer.plus(targetTable("indirect.entries", INDIRECT_WAYS, "jumps"));
  }

  private Structure targetTable(String entries, int ways, String... fills) {
    Ram way =
        design.table(
            (double) design.number(entries) / ways, TARGET_TAG_BITS + design.addressBits());
    return design.associative(way, ways, "predictions", fills);
  }

  /** Calls and returns are not counted apart, so each jump is half a push and half a pop. */
  private Structure returnStacks() {
    Ram stack = design.table(design.number("returnStack.entries"), design.addressBits());
    return stack
        .cells()
        .spending((stack.read() + stack.write()) / 2, "jumps")
        .times(design.threads());
  }
}
