import type { Mechanism } from "../types";

/** These share the core out among threads. The others' papers have machines sized for one. */
const SHARING_SLOTS = [
  "fetch-order",
  "fetch-gate",
  "partitioner",
  "register-cap",
  "store-admission",
];
const ONE_THREAD = ["INT.compress", "FP.fft"];
/** The second holds stream, whose stores miss: a write-buffer policy has no other work. */
const SEVERAL_THREADS = ["MIX.2.1", "MIX.4.3"];

/** A short comparison on the machine where the catalogue says that the mechanism matters. */
export function trial({ id, slot, example }: Mechanism) {
  const { machine, set, policy, baseline } = example;
  return {
    name: `try-${id}`,
    machine: Object.keys(set).length === 0 ? machine : { preset: machine, set },
    mixes: SHARING_SLOTS.includes(slot) ? SEVERAL_THREADS : ONE_THREAD,
    policies: [baseline, policy],
    baseline,
    sampling: { interval: "1M", warmup: "1M", maxRegions: 2, tuples: 2 },
  };
}
