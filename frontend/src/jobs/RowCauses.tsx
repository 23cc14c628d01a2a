import { SegmentedControl, Stack, Text } from "@mantine/core";
import type { Row, ThreadRow } from "../api/types";
import { Panel } from "../shell/Page";
import { useChoice } from "./address";
import { type Column, FigureTable } from "./FigureTable";
import { meaningOf, STALLS, STRUCTURES } from "./meanings";
import { percent, rate } from "./numbers";
import { Occupancies } from "./Occupancies";
import { ThreadLabel } from "./parts";
import { rowTitle, threadName } from "./rows";
import { mainChange } from "./stalls";
import { StallStacks } from "./StallStacks";

interface Props {
  row: Row;
  other: Row | undefined;
}

/** Why it happened: stalls, occupancies and event rates, beside another policy's. */
export function RowCauses({ row, other }: Props) {
  const sides = other ? [row, other] : [row];
  const names = row.threads.map(({ workload }, at) => threadName(at, workload));
  const stacks = names.flatMap((group, at) =>
    sides.map(({ policy, threads }) => ({
      group,
      name: other && policy,
      cpi: threads[at]?.stallCpi ?? {},
    })),
  );
  return (
    <>
      <StallStacks subject={rowTitle(row)} stacks={stacks}>
        {other && (
          <Stack gap={2}>
            {row.threads.map((thread, at) => (
              <Verdict key={at} index={at} thread={thread} other={other} />
            ))}
          </Stack>
        )}
      </StallStacks>
      <Occupancies
        subject={rowTitle(row)}
        threads={names}
        sides={sides.map(({ policy, threads }) => ({
          name: other && policy,
          held: threads.map((thread) => thread.occupancy),
        }))}
      />
      <Rates row={row} other={other} />
    </>
  );
}

function Verdict({ index, thread, other }: { index: number; thread: ThreadRow; other: Row }) {
  const before = other.threads[index];
  const change = before && mainChange(thread.stallCpi, before.stallCpi);
  return (
    before && (
      <Text size="sm">
        <b>{threadName(index, thread.workload)}</b> takes {rate(1 / thread.ipc)} cycles an
        instruction, against {rate(1 / before.ipc)} under {other.policy}.
        {change &&
          ` The largest ${change.by > 0 ? "rise" : "fall"} is in “${change.name}”, by ${rate(Math.abs(change.by))}.`}
      </Text>
    )
  );
}

const KINDS = {
  events: {
    label: "Events",
    field: "perKiloInstruction",
    unit: "Per 1,000 instructions",
    prefix: "",
    format: rate,
    order: [],
  },
  stalls: {
    label: "Stalls",
    field: "stallCpi",
    unit: "Cycles per instruction",
    prefix: "stall.",
    format: rate,
    order: [...STALLS.keys()],
  },
  occupancy: {
    label: "Occupancy",
    field: "occupancy",
    unit: "Mean entries",
    prefix: "occupancy.",
    format: rate,
    order: [...STRUCTURES.keys()],
  },
  states: {
    label: "States",
    field: "cycleShare",
    unit: "Share of cycles",
    prefix: "cycles.",
    format: percent,
    order: [],
  },
} as const;

function Rates({ row, other }: Props) {
  const [kind, setKind] = useChoice("rates", ["events", "stalls", "occupancy", "states"]);
  const { label, field, unit, prefix, format, order } = KINDS[kind];
  const columns: Column[] = row.threads.map((thread, at) => ({
    title: <ThreadLabel index={at}>{threadName(at, thread.workload)}</ThreadLabel>,
    figures: thread[field],
    other: other?.threads[at]?.[field],
  }));
  if (row.core && field !== "stallCpi") {
    columns.push({ title: "Whole core", figures: row.core[field], other: other?.core?.[field] });
  }
  const kinds = Object.entries(KINDS).map(([value, { label }]) => ({ value, label }));
  return (
    <Panel
      title="Rates"
      caption="Weighted over the row's tuples."
      actions={
        <SegmentedControl
          size="xs"
          aria-label="Kind of rate"
          data={kinds}
          value={kind}
          onChange={setKind}
        />
      }
    >
      <FigureTable
        label={label}
        unit={unit}
        columns={columns}
        sides={other && [row.policy, other.policy]}
        order={[...order]}
        explain={(name) => meaningOf(prefix + name)}
        format={format}
      />
    </Panel>
  );
}
