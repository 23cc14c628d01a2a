package dev.weft.simcore.power;

import java.util.HashMap;
import java.util.Map;

/** The write buffer, TLBs and caches. Main memory and its bus are left out. */
record MemorySystem(Design design) {
  private static final int PAGE_OFFSET_BITS = 12;
  private static final int STRIDE_BITS = 16;

  Map<String, Structure> structures() {
    int fetchPorts = Math.min(design.threads(), design.number("fetch.threads"));
    int dataPorts = design.number("units.memory");
    Map<String, Structure> structures = new HashMap<>();
    structures.put("l1i", instructionCache(fetchPorts));
    structures.put("l1d", dataCache(dataPorts));
    structures.put("l2", outerCache("l2", "l1d"));
    if (design.number("l3.size") > 0) {
      structures.put("l3", outerCache("l3", "l2"));
    }
    if (design.number("tlb.missLatency") > 0) {
      structures.put("itlb", tlb("itlb", fetchPorts));
      structures.put("dtlb", tlb("dtlb", dataPorts));
    }
    if (design.number("prefetch.degree") > 0) {
      structures.put("prefetcher", prefetcher());
    }
    structures.replaceAll((name, structure) -> structure.gated());
    structures.put("writeBuffer", writeBuffer(dataPorts));
    return structures;
  }

  private Structure writeBuffer(int loadPorts) {
    int entries = design.number("writeBuffer.entries");
    int ports = design.number("writeBuffer.ports");
    Ram addresses = design.ram(entries, design.addressBits(), 1, ports + loadPorts);
    return addresses
        .used("stores", "stores")
        .spending(addresses.search(), "issued.load")
        .plus(design.ram(entries, Design.WORD_BITS, 1, ports).used("stores", "stores"));
  }

  private Structure instructionCache(int ports) {
    int fetchBits = Math.min(lineBits(), design.width() * FrontEnd.INSTRUCTION_BITS);
    return cache("l1i", data("l1i", fetchBits, ports), design.number("l1i.ways"));
  }

  private Structure dataCache(int ports) {
    Ram data = data("l1d", Design.WORD_BITS, ports);
    return cache("l1d", data, design.number("l1d.ways"))
        .spending(data.write(), "stores")
        .spending(wordsInLine(data) * data.read(), "l1d.writeBacks");
  }

  /** It looks at the tags first, and then reads only the way that hit. */
  private Structure outerCache(String name, String inner) {
    Ram data = data(name, lineBits(), 1);
    return cache(name, data, 1)
        .spending(data.write(), inner + ".writeBacks")
        .spending(data.read(), name + ".writeBacks");
  }

  private Ram data(String name, int wordBits, int ports) {
    return design.ram(8.0 * design.number(name + ".size") / wordBits, wordBits, 0, ports);
  }

  private Structure cache(String name, Ram data, int waysRead) {
    int ways = design.number(name + ".ways");
    int wayBytes = design.number(name + ".size") / ways;
    Ram tags =
        design.ram(
            8.0 * wayBytes / lineBits(),
            addressBitsAbove(Ram.bitsFor(wayBytes)),
            0,
            data.writePorts());
    Ram missRegisters =
        design.ram(design.number(name + ".missRegisters"), design.addressBits(), 1, 2);
    String[] fills =
        design.number("prefetch.degree") > 0 && design.choice("prefetch.into").equals(name)
            ? new String[] {name + ".misses", "prefetches"}
            : new String[] {name + ".misses"};
    return data.cells()
        .spending(waysRead * data.read(), name + ".accesses")
        .spending(wordsInLine(data) * data.write(), fills)
        .plus(design.associative(tags, ways, name + ".accesses", fills))
        .plus(missRegisters.cells())
        .spending(missRegisters.search() + missRegisters.write() + missRegisters.read(), fills);
  }

  /** An entry holds a virtual and a physical page number. */
  private Structure tlb(String name, int ports) {
    int ways = design.number("tlb.ways");
    double sets = (double) design.number(name + ".entries") / ways;
    Ram way = design.ram(sets, 2 * addressBitsAbove(PAGE_OFFSET_BITS), 0, ports);
    return design.associative(way, ways, name + ".accesses", name + ".misses");
  }

  private Structure prefetcher() {
    Ram table = design.table(design.number("prefetch.entries"), design.addressBits() + STRIDE_BITS);
    return table.cells().spending(table.read() + table.write(), "issued.load", "issued.store");
  }

  private double addressBitsAbove(int lowBits) {
    return Math.max(1, design.addressBits() - lowBits);
  }

  private double wordsInLine(Ram data) {
    return lineBits() / data.bits();
  }

  private int lineBits() {
    return 8 * design.number("cache.line");
  }
}
