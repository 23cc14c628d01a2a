import type { Mechanism } from "../types";

/** These slots share nothing out among threads, and their papers' machines are sized for one. */
const ONE_THREAD_SLOTS = ["renamer", "rename-scope", "register-file", "issue-order"];
const ONE_THREAD = ["INT.compress", "FP.fft"];
/** The second holds stream, whose stores miss: a write-buffer policy has no other work. */
const SEVERAL_THREADS = ["MIX.2.1", "MIX.4.3"];

/** A short comparison on the machine where the catalogue says that the mechanism matters. */
export function trial({ id, slot, example }: Mechanism) {
  const { machine, set, policy, baseline } = example;
  return {
    name: `try-${id}`,
    machine: Object.keys(set).length === 0 ? machine : { preset: machine, set },
    mixes: ONE_THREAD_SLOTS.includes(slot) ? ONE_THREAD : SEVERAL_THREADS,
    policies: [baseline, policy],
    baseline,
    sampling: { interval: "1M", warmup: "1M", maxRegions: 2, tuples: 2 },
  };
}
