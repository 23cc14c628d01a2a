import type { LineSeriesOption, ScatterSeriesOption } from "echarts";
import { axisName } from "./axis";
import { NEUTRAL } from "./colours";
import { isMarked, keyTo, MARK, type Plot, type Quantity, textOf, titleOf } from "./plot";
import { framed, hollow, isPlaced, PADDED, type Point } from "./points";
import { tooltip } from "./tooltip";

const FRONT = "Pareto front";

/** A policy at one sweep point. `x` is its cost, and `y` what that buys. */
export interface Design extends Point {
  /** Names the sweep point; empty without a sweep. */
  settings: string;
}

function placeOf({ x, y }: Design): [cost: number, gain: number] {
  return [x.value ?? NaN, y.value ?? NaN];
}

function marksOf({ x, y }: Design): string[] {
  return [...new Set([...x.marks, ...y.marks])];
}

function dominates(one: Design, other: Design): boolean {
  const [[cost, gain], [otherCost, otherGain]] = [placeOf(one), placeOf(other)];
  return cost <= otherCost && gain >= otherGain && (cost < otherCost || gain > otherGain);
}

/** Those that no other dominates, cheapest first. A marked or missing figure takes no part. */
export function paretoFront(designs: Design[]): Design[] {
  const sound = designs.filter((design) => isPlaced(design) && marksOf(design).length === 0);
  return sound
    .filter((design) => !sound.some((other) => dominates(other, design)))
    .sort((a, b) => placeOf(a)[0] - placeOf(b)[0]);
}

function nameOf({ name, settings }: Design): string {
  return settings ? `${name}, ${settings}` : name;
}

/** A point for each design, with those on the front ringed, numbered and joined. */
export function pareto(all: Design[], cost: Quantity, gain: Quantity, notes: string[]): Plot {
  const designs = all.filter(isPlaced);
  const front = paretoFront(designs);
  const looks = new Map(designs.map(({ name, look }) => [name, look]));
  const series = [...looks].map(([name, look]): ScatterSeriesOption => {
    const own = designs.filter((design) => design.name === name);
    const describe = (design: Design) =>
      tooltip(nameOf(design), [
        { cells: [cost.name, textOf(design.x, cost)] },
        { cells: [gain.name, textOf(design.y, gain)] },
        { cells: [front.includes(design) ? `On the ${FRONT}` : marksOf(design).join(", ")] },
      ]);
    return {
      type: "scatter",
      name,
      symbol: look.symbol,
      symbolSize: 12,
      itemStyle: { opacity: 1, color: look.colour },
      data: own.map((design) => ({
        value: placeOf(design),
        link: design.y.link,
        tooltip: { formatter: () => describe(design) },
        ...(front.includes(design) && { label: above(String(front.indexOf(design) + 1)) }),
        ...(isMarked(design.y) && { itemStyle: hollow(look), label: above(MARK) }),
      })),
    };
  });
  // Names beside the points would collide, since those on the front are often close together.
  const named = front.map((design, at) => `(${at + 1}) ${nameOf(design)}`);
  const absent = all.length - designs.length;
  const layout = framed(
    [...looks.keys(), FRONT],
    [
      ...(named.length > 0 ? [`On the front: ${named.join("; ")}.`] : []),
      ...keyTo(designs.map(({ y }) => y)),
      ...(absent > 0 ? [`No result for ${absent} of the ${all.length} points.`] : []),
      ...notes,
    ],
    {
      tooltip: {},
      xAxis: { ...PADDED, ...axisName(titleOf(cost), 30) },
      yAxis: { ...PADDED, ...axisName(titleOf(gain), 50) },
      series: [staircase(front), ...series],
    },
  );
  const columns = ["Policy", "Sweep point", titleOf(cost), titleOf(gain), FRONT, "Marks"];
  const rows = all.map((design) => [
    design.name,
    design.settings,
    design.x.value ?? null,
    design.y.value ?? null,
    front.includes(design) ? "yes" : "no",
    marksOf(design).join(", "),
  ]);
  return { layout, data: { columns, rows } };
}

function above(text: string) {
  return { show: true, position: "top", distance: 8, fontSize: 11, formatter: () => text } as const;
}

/** In steps, since a slope would claim designs between those that were measured. */
function staircase(front: Design[]): LineSeriesOption {
  return {
    type: "line",
    name: FRONT,
    step: "end",
    silent: true,
    z: 1,
    symbol: "circle",
    symbolSize: 22,
    itemStyle: { color: "transparent", borderColor: NEUTRAL, borderWidth: 1.5 },
    lineStyle: { color: NEUTRAL, type: "dashed", width: 1.5 },
    data: front.map(placeOf),
  };
}
