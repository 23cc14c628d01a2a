import type { EChartsOption, SeriesOption } from "echarts";
import { useMemo } from "react";
import { Chart } from "../charts/Chart";
import { tooltip } from "../charts/tooltip";
import { rounded } from "./numbers";

export interface Series {
  name: string;
  colour: string;
  /** One for each x. */
  values: (number | null)[];
  /** Drawn as unjoined points, such as measurements beside a model. */
  points?: boolean;
}

export interface PlotProps {
  title: string;
  xName: string;
  yName: string;
  /** Numbers give curves, and names give bars. */
  xs: number[] | string[];
  series: Series[];
  mark?: { x: number; name: string };
}

const SYMBOLS = ["circle", "rect", "triangle", "diamond"];
const MOST_SYMBOLS = 40;
const MOST_LEVEL_LABELS = 8;

/** Whether there are too many bars for level labels, or for half a page. */
export function isCrowded(xs: PlotProps["xs"]): boolean {
  return typeof xs[0] === "string" && xs.length > MOST_LEVEL_LABELS;
}

export function Plot({ title, xName, yName, xs, series, mark }: PlotProps) {
  const option = useMemo(
    () => plotOption({ xName, yName, xs, series, mark }),
    [xName, yName, xs, series, mark],
  );
  const data = {
    columns: [xName, ...series.map(({ name }) => name)],
    rows: xs.map((x, at) => [x, ...series.map(({ values }) => values[at] ?? null)]),
  };
  return <Chart title={title} option={option} data={data} height={320} />;
}

function plotOption({ xName, yName, xs, series, mark }: Omit<PlotProps, "title">): EChartsOption {
  const curves = xs.every((x) => typeof x === "number");
  const slanted = isCrowded(xs);
  const named = { name: xName, nameLocation: "middle", nameGap: slanted ? 62 : 28 } as const;
  const drawn = ({ name, colour, values, points }: Series, index: number): SeriesOption => {
    if (!curves) {
      return { type: "bar", name, color: colour, data: values, barMaxWidth: 32, barGap: "10%" };
    }
    const common = { name, color: colour, data: xs.map((x, at) => [x, values[at] ?? null]) };
    if (points) {
      return { ...common, type: "scatter", symbol: "diamond", symbolSize: 12, z: 5 };
    }
    return {
      ...common,
      type: "line",
      symbol: SYMBOLS[index % SYMBOLS.length],
      symbolSize: 5,
      showSymbol: xs.length <= MOST_SYMBOLS,
      markLine: index === 0 && mark ? markLine(mark) : undefined,
    };
  };
  return {
    grid: { left: 60, right: 20, top: 60, bottom: slanted ? 82 : 46 },
    legend: { top: 0, left: "center", itemWidth: 16, itemHeight: 11 },
    xAxis: curves
      ? { ...named, type: "value", min: "dataMin", max: "dataMax", splitLine: { show: false } }
      : {
          ...named,
          type: "category",
          data: xs,
          axisLabel: { rotate: slanted ? 45 : 0, interval: 0 },
        },
    yAxis: { type: "value", name: yName, nameLocation: "middle", nameGap: 44 },
    tooltip: {
      trigger: "axis",
      formatter: (hovered) => {
        const at = [hovered].flat()[0]?.dataIndex ?? 0;
        const lines = series
          .filter(({ values }) => typeof values[at] === "number")
          .map(({ name, colour, values }) => ({ colour, cells: [name, rounded(values[at])] }));
        return tooltip(`${xName}: ${xs[at] ?? ""}`, lines);
      },
    },
    series: series.map(drawn),
  };
}

function markLine({ x, name }: { x: number; name: string }) {
  return { silent: true, symbol: "none", label: { formatter: () => name }, data: [{ xAxis: x }] };
}
