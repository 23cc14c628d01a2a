import { SimpleGrid, Table, Text } from "@mantine/core";
import type { Report, Row, ThreadRow } from "../api/types";
import { metricsOf } from "../report/metrics";
import { CLAIMED_TIME, claimedTime, claimsAClock } from "../report/statedClock";
import { WINDOW_FIGURES, WINDOWED_IPC, windowFigure } from "../report/windows";
import { figure } from "../shell/format";
import { Panel } from "../shell/Page";
import { percent, relative } from "./numbers";
import { Grid, Head, Line, Term, ThreadLabel } from "./parts";
import { threadName } from "./rows";

interface Props {
  report: Report;
  row: Row;
  other: Row | undefined;
}

const THREAD_FIGURES: [
  name: string,
  meaning: string,
  of: (thread: ThreadRow) => number,
  format: (value: number) => string,
][] = [
  ["IPC", "Instructions per cycle in the mix.", (it) => it.ipc, figure],
  [
    "IPC alone",
    "Over the same instructions, with the core to itself.",
    (it) => it.aloneIpc,
    figure,
  ],
  ["Slowdown", "IPC alone ÷ IPC in the mix.", (it) => it.aloneIpc / it.ipc, figure],
  [
    "Region covered",
    "The weighted part of its regions that it committed.",
    (it) => it.regionCovered,
    percent,
  ],
];

/** What happened: the row's metrics, and each thread's speed. */
export function RowOutcome({ report, row, other }: Props) {
  const sides = other ? [row.policy, other.policy, "Change"] : [row.policy];
  const windowed = (row.windows ?? other?.windows) !== undefined;
  function cells(
    value: number | undefined,
    before: number | undefined,
    format: (value: number) => string,
  ) {
    const text = (it: number | undefined) => (it === undefined ? "–" : format(it));
    const dimmed = (
      <Text span inherit c="dimmed">
        {text(before)}
      </Text>
    );
    return other ? [text(value), dimmed, relative(value, before)] : [text(value)];
  }
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      <Panel title="Metrics" caption={windowed ? WINDOWED_IPC : undefined}>
        <Grid label="Table of metrics">
          <Head columns={["Metric", ...sides]} />
          <Table.Tbody>
            {claimsAClock(report) && (
              <Line
                name={<Term meaning={CLAIMED_TIME.meaning}>{CLAIMED_TIME.label}</Term>}
                cells={cells(claimedTime(row), other && claimedTime(other), figure)}
              />
            )}
            {metricsOf(report).map(({ key, label, meaning, unit, better }) => (
              <Line
                key={key}
                name={
                  <Term meaning={better && `${meaning} Unit: ${unit}; ${better} is better.`}>
                    {label}
                  </Term>
                }
                cells={cells(row.metrics[key], other?.metrics[key], figure)}
              />
            ))}
            {windowed &&
              WINDOW_FIGURES.map(({ key, label, meaning }) => (
                <Line
                  key={key}
                  name={<Term meaning={meaning}>{label}</Term>}
                  cells={cells(row.windows?.[key], other?.windows?.[key], windowFigure)}
                />
              ))}
          </Table.Tbody>
        </Grid>
      </Panel>
      <Panel title="Threads">
        <Grid label="Table of threads">
          <Head columns={["Thread", ...sides]} />
          {row.threads.map((thread, at) => {
            const before = other?.threads[at];
            return (
              <Table.Tbody key={at}>
                <Table.Tr>
                  <Table.Th scope="rowgroup" colSpan={1 + sides.length} pt="sm">
                    <ThreadLabel index={at}>{threadName(at, thread.workload)}</ThreadLabel>
                  </Table.Th>
                </Table.Tr>
                {THREAD_FIGURES.map(([name, meaning, of, format]) => (
                  <Line
                    key={name}
                    name={<Term meaning={meaning}>{name}</Term>}
                    cells={cells(of(thread), before && of(before), format)}
                  />
                ))}
              </Table.Tbody>
            );
          })}
        </Grid>
      </Panel>
    </SimpleGrid>
  );
}
