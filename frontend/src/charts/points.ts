import type { EChartsOption } from "echarts";
import { axisName } from "./axis";
import { footnote, legendOf, shorten } from "./labels";
import type { Look } from "./looks";
import {
  type Datum,
  isMarked,
  keyTo,
  MARK,
  type Matrix,
  notesOf,
  type Plot,
  type Quantity,
  tableOf,
  textOf,
  titleOf,
} from "./plot";
import { groupTooltip, tooltip } from "./tooltip";

const PLOT_HEIGHT = 340;
/** Among more points, a name cannot be matched to its own, and the legend serves better. */
const MOST_NAMED = 8;
/** An axis that fits its points, with room around them. */
export const PADDED = { scale: true, boundaryGap: ["8%", "8%"] as [string, string] };

/** A legend, one pair of axes and a footnote. */
export function framed(names: string[], notes: string[], option: EChartsOption): Plot["layout"] {
  return (width) => {
    const key = legendOf(names, width);
    const note = footnote(notes, width);
    const grid = { left: 72, right: 48, top: key.room + 20, height: PLOT_HEIGHT };
    return {
      option: { ...option, legend: key.legend, title: note.title, grid },
      height: grid.top + PLOT_HEIGHT + 52 + note.room,
    };
  };
}

export function hollow({ colour }: Look) {
  return { color: `${colour}30`, borderColor: colour, borderWidth: 1.5 };
}

/** Numbers keep their distances, on a log axis if they grow by a factor. */
export function settingAxis(values: string[]) {
  const numbers = values.map((value) => (value.trim() === "" ? NaN : Number(value)));
  if (numbers.length < 2 || !numbers.every(Number.isFinite)) {
    return { axis: { type: "category" as const, data: values }, places: values.map((_, at) => at) };
  }
  const [min, max] = [Math.min(...numbers), Math.max(...numbers)];
  const ticks = { customValues: numbers };
  const axisLabel = { ...ticks, hideOverlap: true, formatter: (value: number) => String(value) };
  const shared = { min, max, axisTick: ticks, axisLabel, splitLine: { show: false } };
  const sorted = numbers.toSorted((a, b) => a - b);
  const factor = (max / min) ** (1 / (sorted.length - 1));
  const geometric =
    min > 0 &&
    sorted.length > 2 &&
    sorted.every((value, at) => Math.abs(value / (min * factor ** at) - 1) < 1e-9);
  return {
    axis: geometric ? { ...shared, type: "log" as const } : { ...shared, type: "value" as const },
    places: numbers,
  };
}

/** A line for each series, over the values of a setting. A missing result breaks its line. */
export function curves(matrix: Matrix): Plot {
  const { groups, groupName, series, quantity } = matrix;
  const { axis, places } = settingAxis(groups);
  const order = places.map((place, group) => ({ place, group })).sort((a, b) => a.place - b.place);
  const titled = { ...matrix, groups: groups.map((value) => `${groupName} = ${value}`) };
  const layout = framed(
    series.map(({ name }) => name),
    notesOf(matrix),
    {
      tooltip: {
        trigger: "axis",
        formatter: (hovered) =>
          groupTooltip(titled, order[[hovered].flat()[0]?.dataIndex ?? 0]?.group ?? 0),
      },
      xAxis: {
        ...axis,
        ...axisName(axis.type === "log" ? `${groupName} (log scale)` : groupName, 30),
        axisLine: { onZero: false },
      },
      yAxis: { scale: true, axisLine: { onZero: false }, ...axisName(titleOf(quantity), 50) },
      series: series.map(({ name, look, data }) => ({
        type: "line",
        name,
        symbol: look.symbol,
        symbolSize: 10,
        clip: false,
        itemStyle: { color: look.colour },
        lineStyle: { type: look.dash },
        emphasis: { focus: "series" },
        data: order.map(({ place, group }) => {
          const datum = data[group];
          const label = { show: true, formatter: () => MARK };
          return {
            value: [place, datum?.value ?? NaN],
            link: datum?.link,
            ...(datum && isMarked(datum) && { itemStyle: hollow(look), label }),
          };
        }),
      })),
    },
  );
  return { layout, data: tableOf(matrix) };
}

export interface Point {
  name: string;
  look: Look;
  x: Datum;
  y: Datum;
}

export function isPlaced({ x, y }: Point): boolean {
  return x.value !== undefined && y.value !== undefined;
}

/** A named point for each policy. */
export function scatter(all: Point[], across: Quantity, up: Quantity, notes: string[]): Plot {
  const points = all.filter(isPlaced);
  const absent = all.filter((point) => !points.includes(point)).map(({ name }) => name);
  const layout = framed(
    points.map(({ name }) => name),
    [
      ...keyTo(points.map(({ x }) => x)),
      ...(absent.length > 0 ? [`No result: ${absent.join(", ")}.`] : []),
      ...notes,
    ],
    {
      tooltip: {},
      xAxis: { ...PADDED, ...axisName(titleOf(across), 30) },
      yAxis: { ...PADDED, ...axisName(titleOf(up), 50) },
      series: points.map(({ name, look, x, y }) => ({
        type: "scatter",
        name,
        symbol: look.symbol,
        symbolSize: 15,
        itemStyle: { opacity: 1, ...(isMarked(x) ? hollow(look) : { color: look.colour }) },
        label: {
          show: points.length <= MOST_NAMED || isMarked(x),
          position: "top",
          formatter: () => shorten(name) + (isMarked(x) ? MARK : ""),
        },
        labelLayout: { hideOverlap: true },
        tooltip: {
          formatter: () =>
            tooltip(name, [
              { cells: [across.name, textOf(x, across)] },
              { cells: [up.name, textOf(y, up)] },
              { cells: [x.marks.join(", ")] },
            ]),
        },
        data: [{ value: [x.value ?? NaN, y.value ?? NaN], link: x.link }],
      })),
    },
  );
  const columns = ["Policy", titleOf(across), titleOf(up), "Marks"];
  const rows = all.map(({ name, x, y }) => [
    name,
    x.value ?? null,
    y.value ?? null,
    x.marks.join(", "),
  ]);
  return { layout, data: { columns, rows } };
}
