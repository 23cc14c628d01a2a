import { expect, test } from "vitest";
import type { Report, Row } from "../api/types";
import type { Column } from "../charts/plot";
import { report, row, selected, summary, UNMEASURED } from "../testing/reports";
import { AREA, type Cost, ENERGY } from "./costs";
import {
  byClass,
  byMix,
  bySetting,
  byStructure,
  byTwoSettings,
  designsOf,
  slowdowns,
  tradeOff,
} from "./matrices";
import { metricNamed } from "./metrics";
import { gaugeOf } from "./readings";
import { standings } from "./standings";

function gauged(of: Report, choice = "", relative = false) {
  const selection = selected(of, choice);
  return [selection, gaugeOf(selection, selection.metric, relative)] as const;
}

const scoring = (mix: string, policy: string, weightedIpc: number, changes: Partial<Row> = {}) =>
  row(mix, policy, { metrics: { weightedIpc, throughput: 10 * weightedIpc }, ...changes });

const values = ({ series }: { series: Column[] }) =>
  series.map(({ data }) => data.map(({ value }) => value && Number(value.toPrecision(10))));

const swept = report(
  [1, 2].flatMap((iq) =>
    [3, 5].flatMap((rob) => [
      scoring("m", "arpa", iq * rob, { sweep: { iq, rob } }),
      scoring("n", "arpa", 4 * iq * rob, { sweep: { iq, rob }, starved: iq === 2 && rob === 5 }),
    ]),
  ),
);

test("bars and summary come from the chosen metric and sweep point alone", () => {
  const lines = [1, 2].flatMap((iq) =>
    ["throughput", "weightedIpc"].map((metric) =>
      summary("arpa", { metric, sweep: { iq, rob: 3 }, ratio: iq + metric.length }),
    ),
  );
  const [selection, gauge] = gauged(
    { ...swept, summary: lines },
    "metric=throughput&at=iq=2, rob=3",
  );
  expect(values(byMix(selection, gauge))).toEqual([[60, 240]]);
  expect(standings(selection)[0]?.score?.ratio).toBe(12);
});

test("a bar leads to its row's index in the whole report", () => {
  const [series] = byMix(...gauged(swept, "at=iq=2, rob=3")).series;
  expect(series?.data.map(({ link }) => link)).toEqual([
    "/experiments/1/rows/4",
    "/experiments/1/rows/5",
  ]);
});

test("a choice that the report lacks gives weighted IPC at the first point", () => {
  expect(values(byMix(...gauged(swept, "metric=no&at=no&class=no&mix=no")))).toEqual([[3, 12]]);
});

test("mixes named like numbers keep the spec's order", () => {
  const names = ["10", "2", "constructor"];
  expect(selected(report(names.map((mix) => row(mix, "icount")))).mixes).toEqual(names);
});

test("a change is marked if either row is, and is missing if either is", () => {
  const rows = [
    [scoring("a", "icount", 2), scoring("a", "arpa", 1.5)],
    [scoring("b", "icount", 1, { starved: true }), scoring("b", "arpa", 3)],
    [row("c", "icount", UNMEASURED), scoring("c", "arpa", 1)],
  ].flat();
  expect(byMix(...gauged(report(rows), "", true)).series[1]?.data).toMatchObject([
    { value: -25, marks: [] },
    { value: 200, marks: ["baseline starved"] },
    { value: undefined },
  ]);
});

test.each([{ starved: true }, { partial: true }, UNMEASURED])(
  "a mix with a row of %o leaves every policy's mean",
  (flaw) => {
    const mem = { class: "MEM" };
    const rows = [
      [scoring("a", "icount", 1, mem), scoring("a", "arpa", 2, mem)],
      [scoring("b", "icount", 4, mem), scoring("b", "arpa", 8, mem)],
      [scoring("c", "icount", 99, mem), scoring("c", "arpa", 99, { ...mem, ...flaw })],
      [scoring("d", "icount", 16, { class: "ILP" }), scoring("d", "arpa", 32, { class: "ILP" })],
    ].flat();
    const matrix = byClass(...gauged(report(rows)));
    expect(matrix.groups).toEqual(["MEM (2 of 3)", "ILP (1)", "All (3 of 4)"]);
    expect(values(matrix)).toEqual([
      [2, 16, 4],
      [4, 32, 8],
    ]);
    expect(matrix.notes.join()).toContain("partial or starved rows: c.");
  },
);

test("a policy that always starves has no mean, and the others keep theirs", () => {
  const rows = ["a", "b"].flatMap((mix) => [row(mix, "icount"), row(mix, "x", { starved: true })]);
  expect(values(byClass(...gauged(report(rows))))).toEqual([[0.5], [undefined]]);
});

test("a curve holds the other settings still, and is over the same mixes throughout", () => {
  expect(values(bySetting(...gauged(swept), "iq"))).toEqual([[6, 12]]);
  expect(values(bySetting(...gauged(swept, "at=iq=1, rob=5"), "iq"))).toEqual([[5, 10]]);
});

test("one mix's curve shows its starved row, marked", () => {
  const [series] = bySetting(...gauged(swept, "at=iq=1, rob=5&mix=n"), "iq").series;
  expect(series?.data[1]).toEqual({ value: 40, marks: ["starved"], link: "/experiments/1/rows/7" });
});

test("two settings go across and down", () => {
  const matrix = byTwoSettings(...gauged(swept), "arpa", ["iq", "rob"]);
  expect(matrix.groups).toEqual(["3", "5"]);
  expect(values(matrix)).toEqual([
    [3, 5],
    [6, 10],
  ]);
});

test("a policy's point has its two means", () => {
  const [selection, up] = gauged(swept);
  const [point] = tradeOff(
    selection,
    gaugeOf(selection, metricNamed("throughput"), false),
    up,
  ).points;
  expect(point?.x.value).toBeCloseTo(60, 10);
  expect(point?.y.value).toBeCloseTo(6, 10);
});

test("slowdown is IPC alone over IPC in the mix", () => {
  const rows = [row("m", "icount", UNMEASURED), row("m", "arpa")];
  expect(values(slowdowns(selected(report(rows)), "m"))).toEqual([[undefined], [2]]);
});

test("energy is the arithmetic mean of sound rows, costliest structure first", () => {
  const spending = (dynamic: number) => ({
    energy: { iq: { dynamic: 1, clock: 0, leakage: 0 }, rob: { dynamic, clock: 2, leakage: 3 } },
  });
  const selection = selected(
    report([
      row("a", "icount", spending(10)),
      row("b", "icount", spending(40)),
      row("c", "icount", { ...spending(999), starved: true }),
    ]),
  );
  const all = byStructure(selection, ["dynamic", "clock", "leakage"]);
  expect([all.groups, values(all)]).toEqual([["rob", "iq"], [[30, 1]]]);
  expect(values(byStructure(selection, ["leakage"]))).toEqual([[3, 0]]);
});

test("each policy at each sweep point is a design, averaged over the mixes that all can use", () => {
  const rows = [1, 2].flatMap((iq) =>
    ["icount", "arpa"].flatMap((policy) =>
      [1, 4, 100].map((size) =>
        row(`mix${size}`, policy, {
          sweep: { iq },
          metrics: { throughput: size * iq, energyPerInstruction: size * policy.length },
          area: policy === "arpa" ? { iq: size * iq, rob: size * 10 } : {},
          starved: size === 100 && iq === 2 && policy === "arpa",
        }),
      ),
    ),
  );
  const [selection, gauge] = gauged(report(rows), "metric=throughput");
  const placed = (cost: Cost) =>
    designsOf(selection, cost, gauge).designs.map(({ name, settings, x, y }) => [
      `${name} ${settings}`,
      ...values({ series: [{ name, data: [x, y] }] }).flat(),
    ]);
  expect(placed(ENERGY)).toEqual([
    ["icount iq=1", 12, 2],
    ["icount iq=2", 12, 4],
    ["arpa iq=1", 8, 2],
    ["arpa iq=2", 8, 4],
  ]);
  expect(placed(AREA).map(([, area]) => area)).toEqual([undefined, undefined, 22, 24]);
  expect(designsOf(selection, AREA, gauge).notes.join(" ")).toMatch(/2 mixes.*Left out.*mix100/);
});
