import { Button, Group, Loader, NumberInput } from "@mantine/core";
import { skipToken, useQuery } from "@tanstack/react-query";
import { type SubmitEvent, useState } from "react";
import { api, body } from "../../api/client";
import { save } from "../../charts/save";
import { Panel } from "../../shell/Page";
import { Failure } from "../../shell/states";
import { useAddress } from "../../shell/useAddress";
import { wholeNumber } from "../address";
import { whole } from "../numbers";
import { Note } from "../parts";
import { parseKanata } from "./kanata";
import { TraceViewer } from "./TraceViewer";

const DEFAULT_CYCLES = 1000;
const MOST_CYCLES = 10_000;

interface Span {
  start: number;
  cycles: number;
}

interface Props {
  experiment: string;
  job: string;
  threads: string[];
  runCycles: number | undefined;
}

/** A trace costs the server a simulation and never changes, so it is fetched only when asked for. */
function useTrace(id: string, jobId: string, span: Span | undefined) {
  return useQuery({
    queryKey: ["trace", id, jobId, span],
    queryFn: span
      ? async () => {
          const params = { path: { id, jobId }, query: span };
          const text = body(
            await api.GET("/api/v1/experiments/{id}/jobs/{jobId}/trace", {
              params,
              parseAs: "text",
            }),
          );
          return { text, instructions: parseKanata(text) };
        }
      : skipToken,
    staleTime: Infinity,
    gcTime: 60_000,
    retry: false,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });
}

export function TracePanel({ experiment, job, threads, runCycles }: Props) {
  const { search: query, change } = useAddress();
  const cycles = wholeNumber(query.get("cycles"));
  const span =
    cycles === undefined ? undefined : { start: wholeNumber(query.get("start")) ?? 0, cycles };
  const { data: trace, error, isFetching, refetch } = useTrace(experiment, job, span);
  const name = span && `trace ${job.slice(0, 8)} ${span.start} ${span.cycles}`;

  function ask(next: Span) {
    if (error && next.start === span?.start && next.cycles === span.cycles) {
      void refetch();
    }
    change({ ...next, at: null, zoom: null });
  }

  return (
    <Panel
      title="Pipeline trace"
      caption="Follows every instruction fetched in a window. The server runs the job again up to there."
    >
      <Group justify="space-between" align="flex-end">
        <SpanForm key={name} span={span} runCycles={runCycles} busy={isFetching} onSubmit={ask} />
        {trace && name && (
          <Button
            size="xs"
            variant="default"
            onClick={() => {
              save(new Blob([trace.text]), name, "log");
            }}
          >
            Download for Konata
          </Button>
        )}
      </Group>
      {isFetching && (
        <Group role="status" justify="center" py={64}>
          <Loader size="sm" />
          <Note>Settling, warming up and running to the window. This can take up to a minute.</Note>
        </Group>
      )}
      {error && !isFetching && (
        <Failure title="Cannot trace this window" message={error.message} retry={() => refetch()} />
      )}
      {trace && <TraceViewer key={name} instructions={trace.instructions} threads={threads} />}
    </Panel>
  );
}

interface FormProps {
  span: Span | undefined;
  runCycles: number | undefined;
  busy: boolean;
  onSubmit: (span: Span) => void;
}

function SpanForm({ span, runCycles, busy, onSubmit }: FormProps) {
  const [start, setStart] = useState<string | number>(span?.start ?? 0);
  const [cycles, setCycles] = useState<string | number>(span?.cycles ?? DEFAULT_CYCLES);
  const field = {
    size: "xs",
    w: 170,
    allowDecimal: false,
    allowNegative: false,
    thousandSeparator: ",",
    hideControls: true,
    required: true,
    withAsterisk: false,
    clampBehavior: "none",
  } as const;
  const lateStart = runCycles !== undefined && Number(start) >= runCycles;
  const badLength = Number(cycles) < 1 || Number(cycles) > MOST_CYCLES;

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (!lateStart && !badLength && !busy) {
      onSubmit({ start: Number(start), cycles: Number(cycles) });
    }
  }

  return (
    <form onSubmit={submit}>
      <Group align="flex-end" gap="sm">
        <NumberInput
          {...field}
          label="Start"
          description={
            runCycles === undefined ? "Cycle of measurement" : `Cycle 0 to ${whole(runCycles - 1)}`
          }
          value={start}
          onChange={setStart}
          error={lateStart}
        />
        <NumberInput
          {...field}
          label="Length"
          description={`1 to ${whole(MOST_CYCLES)} cycles`}
          value={cycles}
          onChange={setCycles}
          error={badLength}
        />
        <Button type="submit" size="xs" disabled={lateStart || badLength}>
          Trace
        </Button>
      </Group>
    </form>
  );
}
