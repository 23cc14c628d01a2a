package dev.weft.simcore.power;

import dev.weft.simcore.pipeline.Resource;
import java.util.Map;

/** The queues that hold instructions between dispatch and commit. */
public record Window(Design design) {
  static final String ROB = "rob";

  Map<String, Structure> structures() {
    return Map.of(
        ROB,
        reorderBuffer(0),
        "iq",
        queue(issueQueue()).plus(operandFields()),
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

  /**
   * An issue queue, or a part of one.
   *
   * @param tags those that an entry waits for
   */
  public record Queue(int entries, int tags, int dispatchPorts, int issuePorts, int wakePorts) {}

  /** Each result's tag is compared with the source tags of every entry. */
  public Structure queue(Queue shape) {
    Ram tags = tags(shape);
    Structure select =
        design
            .logic(shape.entries * shape.issuePorts * design.coefficient("select.area"))
            .spending(shape.entries * design.coefficient("select.energy"), "issued");
    return tags.used("issued", "dispatched")
        .spending(tags.search(), "registerWrites.int", "registerWrites.fp")
        .plus(payload(shape).used("issued", "dispatched"))
        .plus(select);
  }

  /** The energy of choosing an entry and reading it out. */
  public double selection(Queue shape) {
    return shape.entries * design.coefficient("select.energy")
        + tags(shape).read()
        + payload(shape).read();
  }

  /** The machine's own. */
  public Queue issueQueue() {
    int width = design.width();
    return new Queue(design.entries(Resource.ISSUE_QUEUE), 2, width, width, width);
  }

  public Ram tags(Queue shape) {
    return design.ram(
        shape.entries,
        shape.tags * design.tagBits(),
        shape.issuePorts,
        shape.dispatchPorts + shape.wakePorts);
  }

  public Ram payload(Queue shape) {
    return design.ram(
        shape.entries, design.coefficient("bits.decoded"), shape.issuePorts, shape.dispatchPorts);
  }

  /** One operand of every entry, which dispatch and the forwarding buses both write. */
  public Ram operandField() {
    int width = design.width();
    return design.ram(design.entries(Resource.ISSUE_QUEUE), Design.WORD_BITS, width, 2 * width);
  }

  /** Where operands are read at dispatch, each entry has room for two. */
  private Structure operandFields() {
    if (!design.readsAtDispatch()) {
      return Structure.NONE;
    }
    Ram field = operandField();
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
