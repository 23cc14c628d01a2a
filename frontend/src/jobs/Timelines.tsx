import { SimpleGrid, Stack, Text, Title } from "@mantine/core";
import type { EChartsOption } from "echarts";
import { Chart } from "../charts/Chart";
import { threadColour } from "../charts/colours";
import { tooltip } from "../charts/tooltip";
import { count } from "../shell/format";
import { Panel } from "../shell/Page";
import { rate, whole } from "./numbers";
import { Note } from "./parts";
import { cipre, dividedWindow, isPartitioned, stepCycles } from "./timeline";
import type { Core, Epoch } from "./types";

const FEW_STEPS = 40;
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });

interface Props {
  subject: string;
  core: Core;
  threads: string[];
  epochs: Epoch[];
}

interface Curve {
  name: string;
  meaning: string;
  unit: string;
  /** By step and thread. */
  values: (number | null)[][];
}

function policyCurves({ core, threads, epochs }: Props): Curve[] {
  if (!isPartitioned(epochs)) {
    return [];
  }
  const shares = (whole: number) => epochs.map(({ share }) => share.map((part) => whole * part));
  const window = dividedWindow(core, threads.length);
  const meaning = "Each thread's part of what the policy divides.";
  const inPercent = { name: "Share", meaning, unit: "%", values: shares(100) };
  if (window === undefined) {
    return [inPercent];
  }
  const efficiency = {
    name: "CIPRE",
    meaning: "Instructions committed in a step for each entry allotted. A step cut short has none.",
    unit: "instructions per entry",
    values: cipre(epochs, window),
  };
  if ("arpa-aa" in core.mechanisms) {
    const caveat = "Banks that are off count as allotted, which lowers all threads alike.";
    return [inPercent, { ...efficiency, meaning: `${efficiency.meaning} ${caveat}` }];
  }
  const allotted = `Each thread's bound, out of the ${window} entries of the fetch queue and the ROB.`;
  return [
    { name: "Share", meaning: allotted, unit: "entries", values: shares(window) },
    efficiency,
  ];
}

export function Timelines(props: Props) {
  const { epochs } = props;
  const ofPolicy = policyCurves(props);
  const curves: Curve[] = [
    ...ofPolicy,
    {
      name: "IPC",
      meaning: "Each thread's speed in a step.",
      unit: "instructions per cycle",
      values: epochs.map(({ ipc }) => ipc),
    },
    {
      name: "In flight",
      meaning: "The mean number of instructions between fetch and commit.",
      unit: "instructions",
      values: epochs.map(({ inFlight }) => inFlight),
    },
  ];
  const longest = Math.max(0, ...stepCycles(epochs));
  return (
    <Panel
      title="Timeline"
      caption={`${count(epochs.length, "step")} of up to ${count(longest, "cycle")}, each drawn at its end. A step is an epoch, or in a long run several.`}
    >
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl" verticalSpacing="md">
        {curves.map((curve) => (
          <Stack key={curve.name} gap={2}>
            <Title order={3}>{curve.name}</Title>
            <Text size="xs" c="dimmed" flex={1}>
              {curve.meaning}
            </Text>
            <Timeline {...props} curve={curve} />
          </Stack>
        ))}
      </SimpleGrid>
      {ofPolicy.length === 0 && (
        <Note>
          No thread has a share of its own in this run, so there is no share or CIPRE to draw.
        </Note>
      )}
    </Panel>
  );
}

function Timeline({ subject, threads, epochs, curve }: Props & { curve: Curve }) {
  const { name, unit, values } = curve;
  const ends = epochs.map(({ endCycle }) => endCycle);
  const long = epochs.length > FEW_STEPS;
  function describe(step: number) {
    const lines = threads.map((thread, at) => {
      const value = values[step]?.[at] ?? null;
      return {
        colour: threadColour(at),
        cells: [thread, value === null ? "–" : `${rate(value)} ${unit}`],
      };
    });
    return tooltip(`Cycles ${whole(ends[step - 1] ?? 0)} to ${whole(ends[step] ?? 0)}`, lines);
  }
  const option: EChartsOption = {
    legend: { top: 4, type: "scroll", itemWidth: 16, itemHeight: 8 },
    grid: { top: 36, left: 56, right: 20, bottom: long ? 76 : 44 },
    tooltip: {
      trigger: "axis",
      formatter: (points) =>
        describe(ends.indexOf(([points].flat()[0]?.value as number[] | undefined)?.[0] ?? 0)),
    },
    dataZoom: long
      ? [{ type: "slider", height: 18, bottom: 8, filterMode: "none", showDetail: false }]
      : [],
    xAxis: {
      type: "value",
      name: "cycles of measurement",
      nameLocation: "middle",
      nameGap: 26,
      splitLine: { show: false },
      axisLabel: { formatter: (cycle: number) => COMPACT.format(cycle), hideOverlap: true },
    },
    yAxis: { type: "value", name: unit, nameLocation: "middle", nameGap: 40 },
    series: threads.map((thread, at) => ({
      type: "line",
      name: thread,
      color: threadColour(at),
      showSymbol: !long,
      symbol: "circle",
      symbolSize: 5,
      lineStyle: { width: 1.5 },
      data: ends.map((end, step) => [end, values[step]?.[at] ?? null]),
    })),
  };
  const data = {
    columns: ["end cycle", ...threads.map((thread) => `${thread} (${unit})`)],
    rows: ends.map((end, step) => [end, ...(values[step] ?? [])]),
  };
  return (
    <Chart
      title={`${name} over time in ${subject}`}
      option={option}
      data={data}
      height={long ? 290 : 250}
    />
  );
}
