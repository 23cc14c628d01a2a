import type { BarSeriesOption } from "echarts";
import { axisName, roundScale } from "./axis";
import { footnote, legendOf, textWidth } from "./labels";
import {
  type Datum,
  isMarked,
  MARK,
  type Matrix,
  notesOf,
  type Plot,
  type Series,
  soundValues,
  tableOf,
  textOf,
} from "./plot";
import { groupTooltip } from "./tooltip";

const AXIS_WIDTH = 96;
const NARROWEST_BAR = 8;
const WIDEST_BAR = 56;
const LABELLED_BAR = 42;
/** The part of a group's width that its bars take. */
const FILLED = 0.8;
/** Room for the labels of the tallest bars, and for the groups' names. */
const [ABOVE, BELOW] = [20, 32];

const LINE_HEIGHT = 14;

function linesOf(group: string): string[] {
  return group.split(", ");
}

/** As many groups as stay legible in one strip, evened out over the strips. */
function groupsPerStrip({ groups, series }: Matrix, width: number): number {
  const name = Math.min(130, textWidth(groups.flatMap(linesOf)) + 8);
  const needed = Math.max(name, (NARROWEST_BAR * series.length) / FILLED, 1);
  const fit = Math.max(1, Math.floor((width - AXIS_WIDTH) / needed));
  return Math.ceil(groups.length / Math.ceil(groups.length / fit));
}

/** Grouped bars from zero. Groups that do not fit wrap into further strips on the same scale. */
export function bars(matrix: Matrix): Plot {
  const { groups, series, quantity } = matrix;
  const scale = roundScale(soundValues(matrix));
  const beyond = ({ value = 0 }: Datum) => value < scale.min || value > scale.max;
  const cut = series.some(({ data }) => data.some(beyond))
    ? ["Bars beyond the scale are cut short."]
    : [];
  const below =
    BELOW + LINE_HEIGHT * Math.max(0, ...groups.map((group) => linesOf(group).length - 1));
  const layout = (width: number) => {
    const perStrip = groupsPerStrip(matrix, width);
    const starts = groups.map((_, at) => at).filter((at) => at % perStrip === 0);
    const groupWidth = (width - AXIS_WIDTH) / perStrip;
    const labelled = (FILLED * groupWidth) / series.length >= LABELLED_BAR;
    const tall = starts.length === 1 ? 260 : 160;
    const pitch = ABOVE + tall + below + (scale.min < 0 ? 8 : 0);
    const key = legendOf(
      series.map(({ name }) => name),
      width,
    );
    const note = footnote([...notesOf(matrix), ...cut], width);
    const option = {
      legend: key.legend,
      title: note.title,
      tooltip: {
        trigger: "axis" as const,
        axisPointer: { type: "shadow" as const },
        formatter: (hovered: Hovered | Hovered[]) => {
          const { seriesIndex = 0, dataIndex = 0 } = [hovered].flat()[0] ?? {};
          const group = perStrip * Math.floor(seriesIndex / series.length) + dataIndex;
          return groupTooltip(matrix, group);
        },
      },
      grid: starts.map((_, strip) => ({
        left: AXIS_WIDTH - 4,
        right: 4,
        top: key.room + strip * pitch + ABOVE,
        height: tall,
        outerBoundsMode: "none" as const,
      })),
      xAxis: starts.map((start, gridIndex) => ({
        gridIndex,
        type: "category" as const,
        data: Array.from({ length: perStrip }, (_, at) => groups[start + at] ?? ""),
        axisLabel: {
          interval: 0,
          margin: scale.min < 0 ? 20 : 8,
          width: groupWidth - 4,
          overflow: "truncate" as const,
          lineHeight: LINE_HEIGHT,
          formatter: (group: string) => linesOf(group).join("\n"),
        },
      })),
      yAxis: starts.map((_, gridIndex) => ({
        gridIndex,
        ...scale,
        ...axisName(`${quantity.name}\n${quantity.unit && `(${quantity.unit})`}`, 52),
      })),
      series: starts.flatMap((start, strip) =>
        series.map((each) => ({
          ...barsOf({ ...each, data: each.data.slice(start, start + perStrip) }, matrix, labelled),
          xAxisIndex: strip,
          yAxisIndex: strip,
        })),
      ),
    };
    return { option, height: key.room + starts.length * pitch + note.room };
  };
  return { layout, data: tableOf(matrix) };
}

interface Hovered {
  seriesIndex?: number;
  dataIndex?: number;
}

function barsOf({ name, look, data }: Series, { quantity }: Matrix, labelled: boolean) {
  const faded = { color: `${look.colour}40`, borderColor: look.colour, borderType: [3, 2] };
  return {
    type: "bar",
    name,
    barMaxWidth: WIDEST_BAR,
    barGap: "8%",
    barCategoryGap: `${Math.round(100 * (1 - FILLED))}%`,
    emphasis: { disabled: true },
    itemStyle: { color: look.colour, decal: look.decal },
    data: data.map((datum) => {
      const text = labelled || !isMarked(datum) ? textOf(datum, quantity) : MARK;
      const shown = labelled || isMarked(datum) || datum.value === undefined;
      const position = (datum.value ?? 0) < 0 ? ("bottom" as const) : ("top" as const);
      return {
        // A bar of no height carries the sign for a missing result.
        value: datum.value ?? 0,
        link: datum.link,
        ...(isMarked(datum) && { itemStyle: { ...faded, borderWidth: 1 } }),
        ...(shown && {
          label: { show: true, position, distance: 3, fontSize: 11, formatter: () => text },
        }),
      };
    }),
  } satisfies BarSeriesOption;
}
