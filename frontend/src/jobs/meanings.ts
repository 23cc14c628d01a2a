/** The causes of a stall, in the order in which they are listed. */
export const STALLS = new Map([
  ["none", "The thread committed something."],
  ["execution", "Its oldest instruction was waiting to issue, or was in a unit or after it."],
  ["serialising", "Its oldest instruction runs alone, as system calls and atomics do."],
  ["outerCache", "Its oldest instruction was waiting for the second- or third-level cache."],
  ["dtlb", "Its oldest instruction was waiting for a page-table walk."],
  ["memory", "Its oldest instruction was waiting for memory."],
  ["missRegisters", "Its oldest instruction was waiting for a miss register."],
  ["writeBuffer", "Its oldest store had no write-buffer entry or port, or was put off."],
  ["crowdedOut", "It had nothing in the ROB; other threads or its stores held what it needed."],
  ["commitWidth", "Other threads took every commit slot."],
  ["instructionMiss", "Its ROB was empty after an instruction miss."],
  ["recovery", "Its ROB was empty after a squash."],
  ["frontEnd", "Its ROB was empty for want of a turn to fetch."],
  ["policy", "The core stood still for the policy's decision."],
]);

export const STRUCTURES = new Map([
  ["frontEnd", "Front end"],
  ["rob", "Reorder buffer"],
  ["iq", "Issue queue"],
  ["lsq", "Load/store queue"],
  ["intRegisters", "Integer rename registers"],
  ["fpRegisters", "FP rename registers"],
  ["writeBuffer", "Write buffer"],
]);

/** The first pattern that matches a counter's name explains it. */
const COUNTERS: [RegExp, string][] = [
  [/^estimate\./, "An estimate for a memory-to-memory machine, which was not simulated."],
  [/^codeBytes$/, "Bytes of the committed instructions."],
  [/^calls$/, "Committed calls."],
  [/^windows$/, "Register windows opened."],
  [/^elided$/, "Saves and restores that windows removed. They still count as committed."],
  [/^windowFlushes$/, "Times that the thread gave up all its windows, as after a longjmp."],
  [/^unwindowed\./, "Frames that got no register window, for this reason."],
  [/^(fetched|dispatched|issued)$/, "Instructions, wrong paths included."],
  [/^issued\./, "Instructions of this kind issued, wrong paths included."],
  [/^committed$/, "Instructions committed by all threads."],
  [/^predictions$/, "Branches and jumps fetched."],
  [/^squashed$/, "Instructions squashed after dispatch."],
  [/^renamed\./, "Registers or load/store queue entries taken, wrong paths included."],
  [/^registerReads\./, "Operands of issued instructions, x0 aside."],
  [/^registerWrites\./, "Results that were not squashed first."],
  [/^(loads|stores|jumps)$/, "Committed instructions of this kind."],
  [/^branches$/, "Committed conditional branches."],
  [/^mispredictions$/, "Committed branches and jumps that were followed the wrong way."],
  [/^decodeRedirects$/, "Taken direct branches and jumps that missed in the BTB."],
  [/^forwardedLoads$/, "Committed loads served by the store queue."],
  [/^replayedLoads$/, "Load issues that had to wait for a store."],
  [/^orderViolations$/, "Squashes of a load that passed a store."],
  [/^prefetches$/, "Lines that the prefetcher asked for."],
  [/\.accesses$/, "Accesses, wrong paths included."],
  [/\.misses$/, "Misses, wrong paths included. A line already on its way is not another."],
  [/\.writeBacks$/, "Dirty lines written back."],
  [/^longLoads$/, "Loads reported to the fetch gate."],
  [/^flushes$/, "Flushes that the fetch gate ordered."],
  [/^flushed$/, "Instructions that the fetch gate's flushes removed."],
  [/^deferredStores$/, "Stores that committed in a second turn."],
  [/^storeWaits\./, "Stores that the admission policy put off for at least so many cycles."],
  [/^refused\./, "Cycles in which dispatch lacked this resource."],
  [/^commitCycles$/, "Cycles in which the thread committed something."],
  [/^robBankPowerOffs$/, "ROB banks switched off."],
  [/^cycles\.fetchStopped$/, "Under the fetch gate's hold."],
  [/^cycles\.atBound$/, "At the partitioner's bound on instructions in flight."],
  [/^cycles\.atRegisterCap$/, "Refused a register by a cap."],
  [/^cycles\.holdingMostRegisters$/, "With at least 65% of the integer rename registers."],
  [/^cycles\.hitStoreBlocked$/, "Its oldest store would hit, but found the write buffer full."],
  [/^cycles\.missStoreBlocked$/, "Its oldest store would miss, and found the write buffer full."],
  [/^cycles\.store(Deferred|Refused)$/, "The admission policy did this to its oldest store."],
  [/^cycles\.readyThreads\./, "So many threads had a finished instruction at the ROB's head."],
  [/^cycles\.robFull$/, "Dispatch found every powered ROB entry taken."],
  [/^cycles\.writeBufferFull$/, "The cycle ended with the write buffer full."],
  [/^cycles\.storeBlocked$/, "The full write buffer blocked a store."],
  [/^occupancy\.fullWriteBuffer\./, "Entries of a full write buffer, by their lines' source."],
  [/^occupancy\.robOff$/, "ROB entries without power."],
  [/^occupancy\.robDraining$/, "ROB entries in banks that are waiting to lose power."],
];

export function meaningOf(counter: string): string | undefined {
  const [family, part = ""] = counter.split(".");
  const structure = family === "occupancy" ? STRUCTURES.get(part) : undefined;
  if (structure !== undefined) {
    return `${structure}: entries held.`;
  }
  return family === "stall"
    ? STALLS.get(part)
    : COUNTERS.find(([pattern]) => pattern.test(counter))?.[1];
}
