import { expect, test } from "vitest";
import { metricNamed } from "../report/metrics";
import { byExperiment, meanChange, obstacles } from "./contrasts";
import type { Contrast } from "./queries";

const THROUGHPUT = metricNamed("throughput");
const ratios = { throughput: 1.25 };
const COMPARED = { mix: "m", comparable: true, ratios, reasons: [] };
const UNLIKE = { mix: "s", comparable: false, ratios: {}, reasons: ["the regions differ"] };

function contrast(changes: Partial<Contrast> = {}): Contrast {
  return {
    experiment: "1",
    experimentName: "wide",
    policy: "icount",
    sweep: {},
    baselinePolicy: "icount",
    baselineSweep: {},
    differences: [],
    ratios,
    mixesCompared: 1,
    reasons: [],
    mixes: [COMPARED],
    ...changes,
  };
}

const comparison = (...entries: Contrast[]) => ({ baseline: "0", baselineName: "base", entries });

test("a ratio is drawn as a change, marked if it is not over every mix", () => {
  expect(meanChange(contrast(), THROUGHPUT)).toMatchObject({ value: 25, marks: [] });
  expect(meanChange(contrast({ mixes: [COMPARED, UNLIKE] }), THROUGHPUT).marks).toEqual([
    "some mixes left out: 1 of 2 compared",
  ]);
});

test("a reason marks only the ratios on which it casts doubt", () => {
  const energy = "the technology differs, so energy is left out";
  const tuples = "other tuples were drawn, so the ratios include sampling error";
  const entry = contrast({ reasons: [energy, tuples] });
  expect(meanChange(entry, THROUGHPUT).marks).toEqual([tuples]);
  expect(meanChange(entry, metricNamed("edp"))).toMatchObject({
    value: undefined,
    marks: [energy, tuples],
  });
});

test("experiments of one name keep their own bars", () => {
  const twin = contrast({ experiment: "2", ratios: { throughput: 0.5 } });
  const { groups, series } = byExperiment(comparison(contrast(), twin), THROUGHPUT);
  expect(groups).toEqual(["wide (1)", "wide (2)"]);
  expect(series[0]?.data.map(({ value }) => value)).toEqual([25, -50]);
});

test("a reason names the policies and mixes that it hits, unless it hits all", () => {
  const flush = contrast({ policy: "flush", mixes: [COMPARED, UNLIKE] });
  expect(obstacles(comparison(contrast(), flush))).toEqual([
    "wide: the regions differ (flush; s).",
  ]);
  expect(obstacles(comparison(contrast({ mixes: [UNLIKE] })))).toEqual([
    "wide: the regions differ.",
  ]);
});
