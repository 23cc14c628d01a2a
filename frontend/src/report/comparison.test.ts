import { assert, expect, test } from "vitest";
import type { Report } from "../api/types";
import { report, row, summary, UNMEASURED } from "../testing/reports";
import { chartOption } from "./chartOption";
import { compare } from "./comparison";

function comparison(of: Report, choice = "") {
  const result = compare(of, new URLSearchParams(choice));
  assert(result);
  return result;
}

function bars(of: Report, choice = "") {
  return chartOption(comparison(of, choice), 800).series.map((series) => series.data);
}

const heights = (of: Report, choice = "") =>
  bars(of, choice).map((series) => series.map((bar) => bar.value));

const swept = report(
  [40, 80].map((entries) =>
    row("m", "arpa", {
      sweep: { "iq.entries": entries },
      metrics: { throughput: entries, weightedIpc: entries / 100 },
    }),
  ),
  [40, 80].flatMap((entries) =>
    ["throughput", "weightedIpc"].map((metric) =>
      summary("arpa", { metric, sweep: { "iq.entries": entries } }),
    ),
  ),
);

test("bars and summary come from the chosen metric and sweep point alone", () => {
  const choice = "metric=throughput&at=iq.entries=80";
  expect(heights(swept, choice)).toEqual([[80]]);
  expect(comparison(swept, choice).summary).toMatchObject([
    { metric: "throughput", sweep: { "iq.entries": 80 } },
  ]);
});

test("a choice that the report lacks gives weighted IPC at the first point", () => {
  expect(heights(swept, "metric=nothing&at=nowhere")).toEqual([[0.4]]);
});

test("a metric that the page does not know appears under its key", () => {
  const newer = report([row("m", "icount", { metrics: { novel: 2 } })]);
  expect(comparison(newer, "metric=novel").metric.label).toBe("novel");
});

test.each(["energyPerInstruction", "edp", "energyPerWeightedIpc"])("less %s is better", (key) => {
  const measured = report([row("m", "icount", { metrics: { [key]: 2 } })]);
  expect(comparison(measured, `metric=${key}`).metric.better).toBe("lower");
});

test("a row without a result leaves a gap, not a zero or its neighbour's bar", () => {
  const rows = [
    row("a", "icount"),
    row("a", "arpa", UNMEASURED),
    row("b", "icount", { metrics: { weightedIpc: 0.6 } }),
    row("b", "arpa", { metrics: { weightedIpc: 0.7 } }),
  ];
  expect(heights(report(rows))).toEqual([
    [0.5, 0.6],
    [undefined, 0.7],
  ]);
});

test("partial and starved bars are hatched", () => {
  const rows = [
    row("a", "icount"),
    row("b", "icount", { partial: true, coverage: 0.5 }),
    row("c", "icount", { starved: true }),
  ];
  expect(bars(report(rows))[0]?.map((bar) => "decal" in bar.itemStyle)).toEqual([
    false,
    true,
    true,
  ]);
});

test("mixes named like numbers keep the spec's order", () => {
  const names = ["10", "2", "constructor"];
  const { mixes } = comparison(report(names.map((mix) => row(mix, "icount"))));
  expect([...mixes.keys()]).toEqual(names);
});

test("eight policies have eight colours, wherever the baseline stands", () => {
  const policies = ["a", "b", "c", "icount", "d", "e", "f", "g"];
  const { colours } = comparison(report(policies.map((policy) => row("m", policy))));
  expect(new Set(colours.values()).size).toBe(8);
});
