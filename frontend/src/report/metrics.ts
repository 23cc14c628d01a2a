import type { Report } from "../api/types";

export interface Metric {
  key: string;
  label: string;
  meaning: string;
  unit: string;
  /** Absent for a metric that this page does not know. */
  better?: "higher" | "lower";
}

export const DEFAULT_METRIC = "weightedIpc";

const IPC = "instructions per cycle";
const OF_ALONE = "relative to running alone";

const KNOWN: Metric[] = [
  {
    key: "throughput",
    label: "Throughput",
    meaning: "The sum of the threads' IPCs.",
    unit: IPC,
    better: "higher",
  },
  {
    key: "avgIpc",
    label: "Mean IPC",
    meaning: "Throughput divided by the number of threads.",
    unit: IPC,
    better: "higher",
  },
  {
    key: "weightedIpc",
    label: "Weighted IPC",
    meaning: "The mean over threads of IPC in the mix ÷ IPC alone.",
    unit: OF_ALONE,
    better: "higher",
  },
  {
    key: "hmeanWeightedIpc",
    label: "Harmonic mean of weighted IPC",
    meaning: "The harmonic mean of IPC in the mix ÷ IPC alone; one slow thread pulls it down.",
    unit: OF_ALONE,
    better: "higher",
  },
  {
    key: "baselineWeightedIpc",
    label: "Baseline-weighted IPC",
    meaning: "The mean over threads of IPC ÷ IPC under the baseline policy.",
    unit: "relative to the baseline",
    better: "higher",
  },
  {
    key: "stp",
    label: "System throughput (STP)",
    meaning: "The sum over threads of IPC in the mix ÷ IPC alone, or weighted speedup.",
    unit: OF_ALONE,
    better: "higher",
  },
  {
    key: "antt",
    label: "Mean slowdown (ANTT)",
    meaning: "The mean over threads of IPC alone ÷ IPC in the mix.",
    unit: OF_ALONE,
    better: "lower",
  },
  {
    key: "fairness",
    label: "Fairness",
    meaning: "The smallest slowdown of any thread ÷ the largest.",
    unit: "1 = equal slowdowns",
    better: "higher",
  },
  {
    key: "jain",
    label: "Jain's fairness index",
    meaning: "How evenly the threads keep their alone speed, from 1 ÷ threads up to 1.",
    unit: "1 = equal slowdowns",
    better: "higher",
  },
  {
    key: "harmonicIpc",
    label: "Harmonic IPC",
    meaning: "The harmonic mean of the threads' IPCs.",
    unit: IPC,
    better: "higher",
  },
  {
    key: "energyPerInstruction",
    label: "Energy per instruction",
    meaning: "The energy of the core and its caches ÷ the instructions committed.",
    unit: "pJ",
    better: "lower",
  },
  {
    key: "energyPerCycle",
    label: "Energy per cycle",
    meaning:
      "Energy per instruction × throughput: power at a fixed clock. A slower run flatters it, so read it beside energy per instruction.",
    unit: "pJ",
    better: "lower",
  },
  {
    key: "edp",
    label: "Energy-delay product (EDP)",
    meaning: "Energy per instruction × cycles per instruction.",
    unit: "pJ × cycles",
    better: "lower",
  },
  {
    key: "energyPerWeightedIpc",
    label: "Energy per weighted IPC",
    meaning: "Energy per instruction ÷ weighted IPC.",
    unit: "pJ",
    better: "lower",
  },
];

/** One that this page does not know appears under its key. */
export function metricNamed(key: string): Metric {
  return KNOWN.find((known) => known.key === key) ?? { key, label: key, meaning: "", unit: "" };
}

/** The metrics that the report has figures for. */
export function metricsOf(report: Report): Metric[] {
  return [...new Set(report.rows.flatMap((row) => Object.keys(row.metrics)))].map(metricNamed);
}

/** The one that was asked for, or else the default, or else the first. */
export function chooseMetric(metrics: Metric[], key: string | null): Metric | undefined {
  const named = (wanted: string | null) => metrics.find((metric) => metric.key === wanted);
  return named(key) ?? named(DEFAULT_METRIC) ?? metrics[0];
}

export function explain({ meaning, better }: Metric): string {
  return better ? `${meaning} The ${better}, the better.` : meaning;
}
