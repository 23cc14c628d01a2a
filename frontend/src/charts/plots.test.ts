import type { BarSeriesOption, HeatmapSeriesOption } from "echarts";
import { expect, test } from "vitest";
import { roundScale } from "./axis";
import { bars } from "./bars";
import { heatMap } from "./heatMap";
import { policyLooks } from "./looks";
import type { Datum, Matrix } from "./plot";
import { curves, settingAxis } from "./points";

function matrix(data: Datum[], policies = ["arpa"]): Matrix {
  return {
    quantity: { name: "Slowdown", unit: "times", format: String },
    groupName: "Mix",
    seriesName: "Policy",
    groups: data.map((_, at) => `mix${at}`),
    series: policies.map((name) => ({ name, look: policyLooks(policies)(name), data })),
    notes: [],
  };
}

const FLAWED = matrix([
  { value: 2, marks: [] },
  { value: 9000, marks: ["starved"] },
  { value: undefined, marks: ["no result"] },
]);

function labelsOf(series: BarSeriesOption | HeatmapSeriesOption | undefined) {
  const items = series?.data as { label: { formatter: () => string } }[];
  return items.map(({ label }) => label.formatter());
}

test.each([
  [[0.53, 0.89], { min: 0, max: 1, interval: 0.2 }],
  [[-19, 60], { min: -20, max: 60, interval: 20 }],
  [[], { min: 0, max: 1, interval: 0.2 }],
])("the scale of %o is round and holds zero", (values, scale) => {
  expect(roundScale(values)).toEqual(scale);
});

test("a starved bar is marked and does not set the scale, and a missing one is no zero", () => {
  const { layout, data } = bars(FLAWED);
  const { option } = layout(900);
  expect(labelsOf((option.series as BarSeriesOption[])[0])).toEqual(["2", "9000†", "×"]);
  expect(option.yAxis).toMatchObject([{ max: 2 }]);
  expect(option.title).toMatchObject({
    text: "† starved. × no figure. Bars beyond the scale are cut short.",
  });
  expect(data.rows).toEqual([
    ["mix0", "arpa", 2, ""],
    ["mix1", "arpa", 9000, "starved"],
    ["mix2", "arpa", null, "no result"],
  ]);
});

test("42 groups of 15 bars wrap into strips, each bar under its own name", () => {
  const data = Array.from({ length: 42 }, (_, value) => ({ value, marks: [] }));
  const { option } = bars(
    matrix(
      data,
      Array.from({ length: 15 }, (_, at) => `p${at}`),
    ),
  ).layout(950);
  const axes = option.xAxis as { data: string[] }[];
  const drawn = (option.series as { xAxisIndex: number; data: Datum[] }[]).flatMap((series) =>
    series.data.map(({ value }, at) => axes[series.xAxisIndex]?.data[at] === `mix${value ?? ""}`),
  );
  expect(axes).toHaveLength(9);
  expect(drawn).toEqual(Array(630).fill(true));
});

test("a heat map marks its cells, and blue is better whichever way the metric points", () => {
  const drawn = (lowerIsBetter: boolean) =>
    heatMap(FLAWED, { diverging: true, lowerIsBetter }).layout(900).option;
  expect(labelsOf(drawn(false).series as HeatmapSeriesOption)).toEqual(["2", "9000†", "×"]);
  const [orange, white, blue] = ["#e8892b", "#f7f7f7", "#4f9fd6"];
  expect(drawn(false).visualMap).toMatchObject({
    min: -2,
    max: 2,
    inRange: { color: [orange, white, blue] },
  });
  expect(drawn(true).visualMap).toMatchObject({ inRange: { color: [blue, white, orange] } });
});

test("a curve runs in the order of its setting, and breaks at a missing result", () => {
  const { option } = curves({ ...FLAWED, groups: ["80", "16", "32"] }).layout(900);
  expect(option.series).toMatchObject([
    {
      data: [
        { value: [16, 9000], label: { show: true } },
        { value: [32, NaN] },
        { value: [80, 2] },
      ],
    },
  ]);
});

test.each([
  [["16", "32", "64"], "log"],
  [["16", "32", "48"], "value"],
  [["1MiB", "2MiB"], "category"],
])("%o go on a %s axis", (values, type) => {
  expect(settingAxis(values).axis.type).toBe(type);
});
