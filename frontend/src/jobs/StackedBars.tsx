import type { EChartsOption } from "echarts";
import { Chart } from "../charts/Chart";
import { tooltip } from "../charts/tooltip";
import { rate } from "./numbers";
import { sum } from "./stalls";

const BAR = 22;
const LEGEND_LINE = 24;
const LEGEND_ITEM = 128;
const AXIS = 48;

interface Props {
  title: string;
  unit: string;
  /** Bars of a group touch, and groups stand apart. */
  bars: { group: string; name?: string }[];
  parts: { name: string; colour: string; values: number[] }[];
  max?: number;
}

/** Horizontal bars, each a stack of the same parts. */
export function StackedBars({ title, unit, bars, parts, max }: Props) {
  const labels = bars.map(({ group, name }) => (name === undefined ? group : `${group} · ${name}`));
  // Each slot of the axis holds a bar's index, or nothing between two groups.
  const slots = bars.flatMap(({ group, name }, at) =>
    at > 0 && name !== undefined && group !== bars[at - 1]?.group ? [undefined, at] : [at],
  );

  function describe(at: number | undefined) {
    if (at === undefined) {
      return "";
    }
    const values = parts.map((part) => part.values[at] ?? 0);
    return tooltip(
      `${labels[at] ?? ""}: ${rate(sum(values))} ${unit}`,
      parts.map(({ name, colour }, part) => ({ colour, cells: [name, rate(values[part] ?? 0)] })),
    );
  }

  function layout(width: number) {
    const top = LEGEND_LINE * Math.ceil((parts.length * LEGEND_ITEM) / width) + 10;
    const option: EChartsOption = {
      legend: { top: 0, itemWidth: 12, itemHeight: 12, selectedMode: false },
      grid: { top, left: 8, right: 24, bottom: AXIS },
      tooltip: {
        trigger: "axis",
        axisPointer: { type: "shadow" },
        formatter: (points) => describe(slots[[points].flat()[0]?.dataIndex ?? -1]),
      },
      xAxis: { type: "value", name: unit, nameLocation: "middle", nameGap: 28, max },
      yAxis: {
        type: "category",
        inverse: true,
        data: slots.map((at) => (at === undefined ? "" : (labels[at] ?? ""))),
        axisTick: { show: false },
        axisLabel: { interval: 0, width: 240, overflow: "truncate" },
      },
      series: parts.map(({ name, colour, values }) => ({
        type: "bar",
        stack: "all",
        name,
        color: colour,
        barCategoryGap: "16%",
        data: slots.map((at) => (at === undefined ? null : values[at])),
      })),
    };
    return { option, height: top + Math.max(3, slots.length) * BAR + AXIS };
  }

  const data = {
    columns: ["bar", ...parts.map(({ name }) => `${name} (${unit})`)],
    rows: labels.map((label, at) => [label, ...parts.map(({ values }) => values[at] ?? null)]),
  };
  return <Chart title={title} option={layout} data={data} />;
}
