import type { CustomSeriesRenderItem, EChartsOption } from "echarts";
import { useMemo } from "react";
import { Chart } from "../../charts/Chart";
import { NEUTRAL, threadColour } from "../../charts/colours";
import { tooltip } from "../../charts/tooltip";
import { Panel } from "../../shell/Page";
import { compact } from "../numbers";
import type { Profile } from "../types";

const LANE_HEIGHT = 34;
const BAR_HEIGHT = 14;
const POINTER = "path://M0 0H2L1 2Z";
const MARGINS = { left: 76, right: 28, top: 34, bottom: 46 };

function caption({ phases, regions }: Profile): string {
  if (phases === undefined) {
    return "Only the regions are known: they were imported, or chosen before Weft recorded phases.";
  }
  if (regions.length === 1) {
    return "One region stands for the whole program. A shorter interval may tell phases apart.";
  }
  const lanes = "Intervals that run similar code form a phase, which has a lane here.";
  return phases.grain === 1
    ? lanes
    : `${lanes} The phase changes too often to record, so every ${phases.grain} intervals are drawn in the one that has most of them.`;
}

export function PhaseTimeline({ profile }: { profile: Profile }) {
  const option = useMemo(() => timelineOption(profile), [profile]);
  const stretches = profile.phases?.stretches ?? [];
  const data = {
    columns: ["kind", "region", "start", "length"],
    rows: [
      ...profile.regions.map(({ start, length }, index) => ["region", index, start, length]),
      ...stretches.map(({ region, start, length }) => ["stretch", region, start, length]),
    ],
  };
  const height = MARGINS.top + MARGINS.bottom + LANE_HEIGHT * profile.regions.length;
  return (
    <Panel title="Phase timeline" caption={caption(profile)}>
      <Chart title="Phase timeline" option={option} data={data} height={height} />
    </Panel>
  );
}

const drawStretch: CustomSeriesRenderItem = (_, item) => {
  const [start, lane, end] = [0, 1, 2].map((dimension) => Number(item.value(dimension)));
  const [left = 0, middle = 0] = item.coord([start, lane]);
  const [right = 0] = item.coord([end, lane]);
  return {
    type: "rect",
    shape: {
      x: left,
      y: middle - BAR_HEIGHT / 2,
      width: Math.max(1, right - left),
      height: BAR_HEIGHT,
    },
    style: { fill: threadColour(lane ?? 0) },
  };
};

function timelineOption({ instructions, regions, phases }: Profile): EChartsOption {
  const span = (start: number, length: number) => `${compact(start)} to ${compact(start + length)}`;
  const stretches = phases?.stretches ?? [];
  return {
    grid: MARGINS,
    legend: {
      top: 0,
      right: 0,
      data: ["Chosen region"],
      selectedMode: false,
      itemWidth: 10,
      itemHeight: 10,
    },
    tooltip: {
      formatter: (hovered) => {
        const { name = "", seriesName = "" } = [hovered].flat()[0] ?? {};
        return tooltip(seriesName, [{ cells: [`Instructions ${name}`] }]);
      },
    },
    xAxis: {
      type: "value",
      name: "Instructions executed",
      nameLocation: "middle",
      nameGap: 28,
      min: 0,
      max: instructions,
      axisLabel: { formatter: compact, hideOverlap: true },
    },
    yAxis: { type: "category", inverse: true, data: regions.map((_, index) => `Region ${index}`) },
    series: [
      {
        type: "custom",
        name: "Phase",
        renderItem: drawStretch,
        encode: { x: [0, 2], y: 1 },
        data: stretches.map(({ start, length, region }) => ({
          name: span(start, length),
          value: [start, region, start + length],
        })),
      },
      {
        type: "scatter",
        name: "Chosen region",
        color: NEUTRAL,
        symbol: POINTER,
        symbolSize: 10,
        symbolOffset: [0, -BAR_HEIGHT + 2],
        data: regions.map(({ start, length }, index) => ({
          name: span(start, length),
          value: [start + length / 2, index],
        })),
      },
    ],
  };
}
