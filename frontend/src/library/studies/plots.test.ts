import { expect, test } from "vitest";
import { policyColour } from "../../charts/colours";
import type { StudyTable } from "../types";
import { coloursOf, plots, slices } from "./plots";

const SWEEP: StudyTable = {
  title: "Caps",
  over: ["class", "reg-cap.cap"],
  columns: ["IPC, simulated", "IPC gain %", "IPC, drop", "Best cap"],
  lines: [
    { at: ["MEM", "16"], values: [2, 20, null, 8] },
    { at: ["MEM", "4"], values: [1, 10, 0.5, 8] },
    { at: ["ILP", "4"], values: [7, 70, 6, 4] },
  ],
  notes: [],
};

test("columns share an axis only if they share a unit", () => {
  const axes = plots(SWEEP, "MEM").map(({ yName, columns }) => [yName, columns.length]);
  expect(axes).toEqual([
    ["IPC (instructions per cycle)", 2],
    ["Percent", 1],
    ["Best cap", 1],
  ]);
});

test("a curve has one slice's points in order, and a gap where a value is missing", () => {
  expect(slices(SWEEP)).toEqual(["MEM", "ILP"]);
  expect(plots(SWEEP, "MEM")[0]).toMatchObject({
    xKey: "reg-cap.cap",
    xs: [4, 16],
    columns: [{ values: [1, 2] }, { values: [0.5, null] }],
  });
});

test("labels that are not numbers give one bar for every line", () => {
  const table: StudyTable = {
    title: "Avg_IPC over ICOUNT, in percent",
    over: ["threads", "class"],
    columns: ["arpa", "hill-climbing"],
    lines: [
      { at: ["2", "MEM"], values: [1, 2] },
      { at: ["4", "MEM"], values: [3, 4] },
    ],
    notes: [],
  };
  expect(slices(table)).toEqual([]);
  expect(plots(table)).toMatchObject([{ xs: ["2 MEM", "4 MEM"], yName: "Percent" }]);
});

test("a policy keeps its colour, but no two columns share one", () => {
  expect(coloursOf(["dcra banks", "arpa banks"], ["arpa"])).toEqual(
    ["dcra", "arpa"].map(policyColour),
  );
  expect(new Set(coloursOf(["arpa early", "arpa late"], ["arpa"])).size).toBe(2);
});
