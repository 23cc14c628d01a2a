import type { EChartsOption, HeatmapSeriesOption } from "echarts";
import { axisName } from "./axis";
import { NEUTRAL } from "./colours";
import { footnote, shorten, textWidth } from "./labels";
import {
  ABSENT,
  type Column,
  isMarked,
  MARK,
  type Matrix,
  notesOf,
  type Plot,
  soundValues,
  tableOf,
  textOf,
  titleOf,
} from "./plot";
import { tooltip } from "./tooltip";

/** Orange against blue is safe for the colour-blind, and dark text reads on every step. */
const WORSE_TO_BETTER = ["#e8892b", "#f7f7f7", "#4f9fd6"];
const LOW_TO_HIGH = ["#f2f7fc", "#4f9fd6"];
const CELL_INK = "#14181c";
const UNSOUND = { color: "#d4d7db", borderColor: CELL_INK, borderType: [3, 2], borderWidth: 1 };
const LABELLED_CELL = 46;
const WIDEST_CELL = 170;
const KEY_HEIGHT = 54;
/** In percent. A scale that is even about zero ends here, and greater rises share its last colour. */
const GREATEST_FALL = 100;

/** How values become colours. */
export interface Shading {
  /** Whether zero is the middle of the scale, as it is for a change in percent. */
  diverging: boolean;
  lowerIsBetter: boolean;
}

type Cells = Matrix<Column>;

function scaleOf(values: number[], { diverging, lowerIsBetter }: Shading) {
  if (diverging) {
    const reach = Math.min(GREATEST_FALL, Math.max(0, ...values.map(Math.abs))) || 1;
    const color = lowerIsBetter ? WORSE_TO_BETTER.toReversed() : WORSE_TO_BETTER;
    return { min: -reach, max: reach, inRange: { color } };
  }
  const [min, max] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  return { min, max, inRange: { color: LOW_TO_HIGH } };
}

/** A line for each group and a column for each series. Marked cells take no colour. */
export function heatMap(cells: Cells, shading: Shading): Plot {
  const { groups, series, quantity } = cells;
  const sound = series.map((each) => ({ ...each, data: each.data.filter((d) => !isMarked(d)) }));
  const values = soundValues({ series: sound });
  const scale = scaleOf(values, shading);
  const beyond = values.some((value) => value > scale.max) ? " or more" : "";
  const columns = series.map(({ name }) => shorten(name, 28));
  const lines = groups.map((name) => shorten(name, 68));
  const layout = (width: number) => {
    const margin = textWidth(lines) + 44;
    const slanted = textWidth(columns) > Math.min(WIDEST_CELL, (width - margin) / series.length);
    const overhang = slanted ? 0.7 * textWidth(columns) : 0;
    const cell = Math.min(WIDEST_CELL, (width - margin - 0.7 * overhang) / series.length);
    const left = margin + Math.max(0, (width - margin - overhang - cell * series.length) / 2);
    const top = KEY_HEIGHT + 46 + overhang;
    const height = groups.length * (groups.length > 12 ? 22 : 36);
    const note = footnote(notesOf(cells), width);
    const option: EChartsOption = {
      title: [
        note.title,
        { text: titleOf(quantity), top: 0, textStyle: { fontSize: 12, fontWeight: "normal" } },
      ],
      tooltip: {
        formatter: (hovered) => {
          const [column = 0, line = 0] = [hovered].flat()[0]?.value as number[];
          return cellTooltip(cells, column, line);
        },
      },
      grid: { left, top, height, width: cell * series.length, outerBoundsMode: "none" },
      xAxis: {
        ...categories(columns),
        ...axisName(cells.seriesName, 28 + overhang),
        position: "top",
        axisLabel: { interval: 0, rotate: slanted ? -40 : 0 },
      },
      yAxis: {
        ...categories(lines),
        ...axisName(cells.groupName, margin - 22),
        inverse: true,
        axisLabel: { interval: 0 },
      },
      visualMap: {
        ...scale,
        text: [quantity.format(scale.max) + beyond, quantity.format(scale.min)],
        dimension: 2,
        orient: "horizontal",
        left: "center",
        top: 22,
        padding: 0,
        itemWidth: 12,
        itemHeight: 200,
        hoverLink: false,
      },
      series: cellsOf(cells, cell >= LABELLED_CELL),
    };
    return { option, height: top + height + 8 + note.room };
  };
  return { layout, data: tableOf(cells) };
}

function cellsOf({ series, quantity }: Cells, labelled: boolean): HeatmapSeriesOption {
  return {
    type: "heatmap",
    itemStyle: { borderColor: `${NEUTRAL}55`, borderWidth: 1 },
    emphasis: { disabled: true },
    label: { show: true, color: CELL_INK, fontSize: 11 },
    data: series.flatMap(({ data }, column) =>
      data.map((datum, line) => {
        const sign = datum.value === undefined ? ABSENT : isMarked(datum) ? MARK : "";
        const text = labelled ? textOf(datum, quantity) : sign;
        return {
          value: [column, line, datum.value ?? 0],
          link: datum.link,
          label: { formatter: () => text },
          ...(sign && { visualMap: false, itemStyle: UNSOUND }),
        };
      }),
    ),
  };
}

function categories(data: string[]) {
  return { type: "category", data, axisLine: { show: false }, axisTick: { show: false } } as const;
}

function cellTooltip({ groups, series, quantity }: Cells, column: number, line: number) {
  const { name = "", data = [] } = series[column] ?? {};
  const datum = data[line] ?? { value: undefined, marks: [] };
  return tooltip(groups[line] ?? "", [
    { cells: [name, textOf(datum, quantity), datum.marks.join(", ")] },
  ]);
}
