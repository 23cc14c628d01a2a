import { assert } from "vitest";
import type { Report, Row, Summary } from "../api/types";
import { select, type Selection } from "../report/selection";

/** A complete row of one thread, unless `changes` says otherwise. */
export function row(mix: string, policy: string, changes: Partial<Row> = {}): Row {
  const thread = {
    workload: "chase",
    ipc: 1.5,
    aloneIpc: 3,
    regionCovered: 1,
    starved: changes.starved ?? false,
    occupancy: {},
    perKiloInstruction: {},
    stallCpi: {},
    cycleShare: {},
  };
  return {
    mix,
    policy,
    sweep: {},
    coverage: 1,
    partial: false,
    starved: false,
    threads: [thread],
    metrics: { throughput: 1.5, weightedIpc: 0.5 },
    tuples: [],
    energy: {},
    area: {},
    ...changes,
  };
}

export const UNMEASURED: Partial<Row> = { coverage: 0, partial: true, threads: [], metrics: {} };

export function summary(policy: string, changes: Partial<Summary> = {}): Summary {
  const ratios = { mixes: 2, ratio: 1.052, wins: 1, losses: 1 };
  return { policy, metric: "weightedIpc", sweep: {}, ...ratios, ...changes };
}

export function report(rows: Row[], summaries: Summary[] = []): Report {
  return {
    name: "test",
    modelVersion: "1",
    baseline: "icount",
    regions: {},
    outputs: {},
    warnings: [],
    rows,
    summary: summaries,
    tradeOffs: [],
  };
}

/** What the report's page would show at an address with this query string. */
export function selected(of: Report, choice = ""): Selection {
  const selection = select(of, "1", new URLSearchParams(choice));
  assert(selection);
  return selection;
}
