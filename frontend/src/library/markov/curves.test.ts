import { expect, test } from "vitest";
import type { MarkovCase } from "../types";
import { occupancyCurves, totalCurves } from "./curves";

const figures = (held: number, totalIpc?: number) => ({
  occupancy: [held],
  throughput: [held / 2],
  totalThroughput: held / 2,
  totalIpc,
});

const given = (caps: MarkovCase["caps"]): MarkovCase => ({
  caps,
  threads: [{ arrival: 4, release: 0.5 }],
  sweep: {},
  pool: 8,
  width: 8,
  recommendedCap: 8,
  gain: 0,
});

test("given rates have one curve, of throughput", () => {
  const shown = given([{ cap: 8, model: figures(6) }]);
  expect(totalCurves(shown)).toMatchObject([{ name: "All threads", values: [3] }]);
});

test("a cap that was not simulated has no point", () => {
  const shown = given([
    { cap: 4, model: figures(3, 1), simulated: figures(4, 1.5) },
    { cap: 8, model: figures(6, 2) },
  ]);
  expect(totalCurves(shown)).toMatchObject([{ values: [1, 2] }, { values: [1.5, null] }]);
  expect(occupancyCurves(shown)).toMatchObject([
    { name: "Thread 0, model", values: [3, 6] },
    { name: "Thread 0, simulated", values: [4, null], points: true },
  ]);
});
