import { Box, Button, Code, Group, Kbd, NativeSelect, Switch, Text } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { useId, useMemo, useState } from "react";
import { count } from "../../shell/format";
import { useAddress } from "../../shell/useAddress";
import { wholeNumber } from "../address";
import { whole } from "../numbers";
import { Facts, Note, ThreadLabel } from "../parts";
import { Diagram } from "./Diagram";
import { CYCLE_WIDTHS, fittingZoom, ROW_HEIGHTS } from "./geometry";
import type { Instruction } from "./kanata";
import { STAGES } from "./paint";

/** About what a window of 1024 px leaves for the cycles. */
const NARROW_PLOT = 560;
/** A held key repeats faster than browsers let the address change. */
const ADDRESS_DELAY_MS = 250;

interface Props {
  instructions: Instruction[];
  threads: string[];
}

export function TraceViewer({ instructions, threads }: Props) {
  const { search: query, change } = useAddress();
  const help = useId();
  const thread = wholeNumber(query.get("thread"));
  const squashed = query.get("squashed") !== "hide";
  const overview = query.get("rows") === "overview";
  const rows = useMemo(
    () =>
      instructions.filter(
        (it) => (squashed || !it.squashed) && (thread ?? it.thread) === it.thread,
      ),
    [instructions, squashed, thread],
  );
  const clamped = (level: number) => Math.max(0, Math.min(level, CYCLE_WIDTHS.length - 1));
  const [zoom, setZoom] = useState(() =>
    clamped(wholeNumber(query.get("zoom")) ?? fittingZoom(instructions, NARROW_PLOT)),
  );
  const [selected, setSelected] = useState(() => instructions[wholeNumber(query.get("at")) ?? -1]);
  const record = useDebouncedCallback(() => {
    change({ zoom, at: selected?.id ?? null });
  }, ADDRESS_DELAY_MS);

  function zoomBy(steps: number) {
    setZoom(clamped(zoom + steps));
    record();
  }

  const choices = [
    { value: "", label: "All threads" },
    ...threads.map((label, at) => ({ value: String(at), label })),
  ];
  return (
    <>
      <Group justify="space-between">
        <Group>
          <NativeSelect
            size="xs"
            aria-label="Thread"
            data={choices}
            value={thread ?? ""}
            onChange={({ target }) => {
              change({ thread: target.value || null });
            }}
          />
          <Switch
            size="xs"
            label="Squashed"
            checked={squashed}
            onChange={() => {
              change({ squashed: squashed ? "hide" : null });
            }}
          />
          <Switch
            size="xs"
            label="Overview"
            checked={overview}
            onChange={() => {
              change({ rows: overview ? null : "overview" });
            }}
          />
          <Button.Group>
            <Button
              size="xs"
              variant="default"
              onClick={() => {
                zoomBy(-1);
              }}
            >
              Zoom out
            </Button>
            <Button
              size="xs"
              variant="default"
              onClick={() => {
                zoomBy(1);
              }}
            >
              Zoom in
            </Button>
          </Button.Group>
        </Group>
        <Note>
          {count(rows.length, "instruction")}, {whole(rows.filter((it) => it.squashed).length)}{" "}
          squashed
        </Note>
      </Group>
      <Legend threads={threads} />
      <Diagram
        rows={rows}
        threads={threads}
        rowHeight={overview ? ROW_HEIGHTS.overview : ROW_HEIGHTS.text}
        cycleWidth={CYCLE_WIDTHS[zoom] ?? 1}
        selected={selected}
        onSelect={(instruction) => {
          setSelected(instruction);
          record();
        }}
        onZoom={zoomBy}
        describedBy={help}
      />
      <Box role="status" aria-label="Selected instruction" mih={44}>
        {selected ? (
          <Details of={selected} instructions={instructions} threads={threads} />
        ) : (
          <Note>Select an instruction to see its stages and what it waited for.</Note>
        )}
      </Box>
      <Text id={help} size="xs" c="dimmed">
        <Kbd size="xs">↑</Kbd> <Kbd size="xs">↓</Kbd>, Page Up, Page Down, Home and End select.{" "}
        <Kbd size="xs">←</Kbd> <Kbd size="xs">→</Kbd> move in time. <Kbd size="xs">+</Kbd>{" "}
        <Kbd size="xs">-</Kbd> zoom. The selected instruction's producers are shaded.
      </Text>
    </>
  );
}

function Legend({ threads }: { threads: string[] }) {
  return (
    <Group fz="xs" gap="4px 16px">
      {threads.map((name, at) => (
        <ThreadLabel key={at} index={at}>
          {name}
        </ThreadLabel>
      ))}
      {[...STAGES].map(([letter, { name, opacity }]) => (
        <Group key={letter} gap={6}>
          <Box w={18} h={12} bg="var(--mantine-color-dimmed)" opacity={opacity} />
          {letter}: {name}
        </Group>
      ))}
      <span>Thin, ending in ×: squashed</span>
    </Group>
  );
}

function Details({ of, instructions, threads }: Props & { of: Instruction }) {
  const stages = of.stages.map(
    ({ name, from, to }) => [STAGES.get(name)?.name ?? name, count(to - from, "cycle")] as const,
  );
  const producers = of.producers.map((id) => (
    <Code key={id} mr={4}>
      {instructions[id]?.label}
    </Code>
  ));
  return (
    <Facts
      facts={{
        [threads[of.thread] ?? "Instruction"]: <Code>{of.label}</Code>,
        Fetched: `cycle ${whole(of.fetchedAt)}`,
        ...Object.fromEntries(stages),
        [of.squashed ? "Squashed" : "Committed"]: `cycle ${whole(of.leftAt)}`,
        "Read the results of": producers.length > 0 ? producers : undefined,
      }}
    />
  );
}
