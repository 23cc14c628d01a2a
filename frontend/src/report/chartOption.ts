import type { BarSeriesOption } from "echarts/charts";
import type { GridComponentOption, TooltipComponentOption } from "echarts/components";
import type { ComposeOption } from "echarts/core";
import { figure } from "../shell/format";
import type { Comparison } from "./comparison";
import { marksOf } from "./marks";

type ChartOption = ComposeOption<BarSeriesOption | GridComponentOption | TooltipComponentOption>;

const AXIS_WIDTH = 70;
const LABELLED_BAR_WIDTH = 38;
const MUTED = "#5c6672";
const HATCH = {
  color: "rgba(255, 255, 255, 0.75)",
  dashArrayX: [1, 0],
  dashArrayY: [3, 5],
  rotation: Math.PI / 4,
};

/** The least width, in pixels, at which every bar and mix name can still be made out. */
export function leastWidth({ mixes, colours }: Comparison): number {
  return AXIS_WIDTH + mixes.size * Math.max(90, 12 * (colours.size + 1));
}

/** One group of bars for each mix and one bar for each policy, on an axis that starts at zero. */
export function chartOption(comparison: Comparison, width: number) {
  const { metric, mixes, colours } = comparison;
  const groupWidth = (width - AXIS_WIDTH) / mixes.size;
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    grid: { left: AXIS_WIDTH - 8, right: 8, top: 20, bottom: 28 },
    xAxis: {
      type: "category",
      data: [...mixes.keys()],
      axisLine: { lineStyle: { color: "#ced4da" } },
      axisLabel: { interval: 0, width: groupWidth - 8, overflow: "truncate", color: "#212529" },
    },
    yAxis: {
      type: "value",
      name: metric.unit,
      nameLocation: "middle",
      nameGap: 42,
      nameTextStyle: { color: MUTED },
      axisLabel: { color: MUTED },
      splitLine: { lineStyle: { color: "#eef0f3" } },
    },
    tooltip: {
      trigger: "axis",
      axisPointer: { type: "shadow", shadowStyle: { color: "rgba(0, 40, 80, 0.05)" } },
      confine: true,
      formatter: (bars) => tooltip(comparison, [bars].flat()[0]?.name ?? ""),
    },
    series: [...colours].map(([policy, color]) => ({
      type: "bar",
      barMaxWidth: 56,
      barGap: "10%",
      barCategoryGap: "24%",
      emphasis: { disabled: true },
      itemStyle: { color, borderRadius: [3, 3, 0, 0] },
      label: {
        show: (0.76 * groupWidth) / colours.size >= LABELLED_BAR_WIDTH,
        position: "top",
        color: "#212529",
        formatter: ({ value }) => figure(typeof value === "number" ? value : undefined),
      },
      data: [...mixes.values()].map((rows) => {
        const row = rows.find((each) => each.policy === policy);
        const hatched = row !== undefined && marksOf(row).length > 0;
        return { value: row?.metrics[metric.key], itemStyle: hatched ? { decal: HATCH } : {} };
      }),
    })),
  } satisfies ChartOption;
}

/** Built from nodes, because ECharts would read a string as HTML. */
function tooltip({ metric, colours, mixes }: Comparison, mix: string): HTMLElement {
  const table = document.createElement("table");
  table.className = "chart-tooltip";
  table.createCaption().textContent = mix;
  for (const row of mixes.get(mix) ?? []) {
    const line = table.insertRow();
    for (const text of [
      "■",
      row.policy,
      figure(row.metrics[metric.key]),
      marksOf(row).join(", "),
    ]) {
      line.insertCell().textContent = text;
    }
    line.cells[0]?.style.setProperty("color", colours.get(row.policy) ?? null);
  }
  return table;
}
