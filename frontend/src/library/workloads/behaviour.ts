import type { Row } from "../../api/types";
import type { ThreadCounts } from "../types";

const L2_MISSES = "l2.misses";
const MEMORY_BOUND_MPKI = 1;

export const CLASS_RULE =
  "MEM if it has at least one L2 miss in 1,000 instructions, alone on smt-8wide, and ILP otherwise.";

export interface Rates {
  ipc: number;
  mpki?: number;
}

/** A program's rates over all its regions. Some of the regions would give a believable wrong class. */
export function overall(row: Row | undefined): Rates | undefined {
  const thread = row?.partial === false ? row.threads[0] : undefined;
  return thread && { ipc: thread.ipc, mpki: thread.perKiloInstruction[L2_MISSES] };
}

export function classOf(rates: Rates | undefined): "MEM" | "ILP" | undefined {
  if (rates?.mpki === undefined) {
    return undefined;
  }
  return rates.mpki >= MEMORY_BOUND_MPKI ? "MEM" : "ILP";
}

export function ratesOf({ instructions, cycles, counters }: ThreadCounts): Rates {
  const misses = counters[L2_MISSES];
  return {
    ipc: instructions / cycles,
    mpki: misses === undefined ? undefined : (1000 * misses) / instructions,
  };
}
