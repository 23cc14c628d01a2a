package dev.weft.simcore.power;

import dev.weft.simcore.pipeline.Resource;
import java.util.Map;

/** The queues that hold instructions between dispatch and commit. */
record Window(Design design) {
  static final String ROB = "rob";

  Map<String, Structure> structures() {
    return Map.of(
        ROB,
        reorderBuffer(0),
        "iq",
        issueQueue().plus(operandFields()),
        "lsq",
        loadStoreQueue().plus(storeSets().gated()));
  }

  /**
   * A bank without power has no clock or leakage, and accesses bypass its stretch of the bit lines
   * (Wang, Koren and Krishna, section 3.3), so what is left costs as much as a ROB of that size.
   */
  Structure reorderBuffer(double entriesOff) {
    int width = design.width();
    int copies = design.copies(Resource.ROB);
    double entries = design.entries(Resource.ROB) - entriesOff / copies;
    Ram fields = design.ram(entries, design.addressBits() + 2 * design.tagBits(), width, width);
    Ram status = design.ram(entries, design.coefficient("bits.status"), width, width);
    return fields
        .used("committed", "dispatched")
        .spending(fields.read(), "squashed")
        .plus(status.used("committed", "issued"))
        .times(copies);
  }

  /** Each result's tag is compared with both source tags of every entry. */
  private Structure issueQueue() {
    int width = design.width();
    int entries = design.entries(Resource.ISSUE_QUEUE);
    Ram payload = design.ram(entries, design.coefficient("bits.decoded"), width, width);
    Ram tags = design.ram(entries, 2 * design.tagBits(), width, 2 * width);
    Structure select =
        design
            .logic(entries * width * design.coefficient("select.area"))
            .spending(entries * design.coefficient("select.energy"), "issued");
    return tags.used("issued", "dispatched")
        .spending(tags.search(), "registerWrites.int", "registerWrites.fp")
        .plus(payload.used("issued", "dispatched"))
        .plus(select);
  }

  /** Where operands are read at dispatch, each entry has room for two. */
  private Structure operandFields() {
    if (!design.readsAtDispatch()) {
      return Structure.NONE;
    }
    int width = design.width();
    Ram field =
        design.ram(design.entries(Resource.ISSUE_QUEUE), Design.WORD_BITS, width, 2 * width);
    return field
        .cells()
        .times(2)
        .spending(field.write(), "dispatchReads.int", "dispatchReads.fp", "capturedOperands")
        .spending(field.read(), "registerReads.int", "registerReads.fp");
  }

  private Structure loadStoreQueue() {
    int entries = design.entries(Resource.LOAD_STORE_QUEUE);
    int ports = design.number("units.memory");
    Ram addresses = design.ram(entries, design.addressBits(), ports, 2 * ports);
    Ram data = design.ram(entries, Design.WORD_BITS, ports, ports);
    return addresses
        .cells()
        .spending(addresses.write() + addresses.search(), "issued.load", "issued.store")
        .spending(addresses.read(), "stores")
        .plus(data.used("stores", "issued.store").spending(data.read(), "forwardedLoads"))
        .times(design.copies(Resource.LOAD_STORE_QUEUE));
  }

  private Structure storeSets() {
    if (!design.choice("lsq.ordering").equals("store-sets")) {
      return Structure.NONE;
    }
    int entries = design.number("storeSets.entries");
    Ram sets = design.table(entries, Ram.bitsFor(entries));
    Ram lastStores = design.table(entries, Ram.bitsFor(design.entries(Resource.LOAD_STORE_QUEUE)));
    return sets.used("renamed.accesses", "orderViolations")
        .plus(lastStores.used("renamed.accesses", "issued.store"));
  }
}
