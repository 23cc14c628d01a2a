import type { Mechanism } from "../types";

/** A short comparison on the machine where the catalogue says that the mechanism matters. */
export function trial({ id, example }: Mechanism) {
  const { machine, set, policy, baseline } = example;
  return {
    name: `try-${id}`,
    machine: Object.keys(set).length === 0 ? machine : { preset: machine, set },
    // The second holds stream, whose stores miss: a write-buffer policy has no other work.
    mixes: ["MIX.2.1", "MIX.4.3"],
    policies: [baseline, policy],
    baseline,
    sampling: { interval: "1M", warmup: "1M", maxRegions: 2, tuples: 2 },
  };
}
