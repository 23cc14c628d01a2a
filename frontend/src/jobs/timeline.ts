import type { Core, Epoch } from "./types";

/** The mechanisms whose shares are of the window. Others divide registers or the ROB alone. */
const WINDOW_PARTITIONERS = ["arpa", "arpa-aa", "static-partition"];

/** A step under this part of the longest is a piece of an epoch, cut off by an end of the run. */
const WHOLE_STEP = 0.9;

/** The fetch-queue and ROB entries of all threads, if the policy divides those. */
export function dividedWindow({ machine, mechanisms }: Core, threads: number): number | undefined {
  const total = (size: string, shared: string) =>
    Number(machine[size]) * (machine[shared] === "true" ? 1 : threads);
  return WINDOW_PARTITIONERS.some((id) => id in mechanisms)
    ? total("fetch.queue", "fetch.shared") + total("rob.entries", "rob.shared")
    : undefined;
}

export function isPartitioned(epochs: Epoch[]): boolean {
  return epochs.some(({ share }) => share.some((part) => part !== 1));
}

export function stepCycles(epochs: Epoch[]): number[] {
  return epochs.map(({ endCycle }, at) => endCycle - (epochs[at - 1]?.endCycle ?? 0));
}

/**
 * Committed instructions per allotted entry, by step and thread. It grows with a step's length, so
 * a piece of an epoch has none.
 */
export function cipre(epochs: Epoch[], window: number): (number | null)[][] {
  const steps = stepCycles(epochs);
  const shortest = WHOLE_STEP * Math.max(...steps);
  return epochs.map(({ ipc, share }, at) => {
    const cycles = steps[at] ?? 0;
    return share.map((part, thread) =>
      part === 0 || cycles < shortest ? null : ((ipc[thread] ?? 0) * cycles) / (window * part),
    );
  });
}
