import { Badge, Progress } from "@mantine/core";
import type { Experiment, State } from "../api/types";

const COLOURS: Record<State, string> = {
  queued: "gray",
  running: "blue",
  succeeded: "teal",
  failed: "red",
  cancelled: "gray",
};

export const STATES = Object.keys(COLOURS);

export function StateBadge({ state }: { state: State }) {
  return <Badge color={COLOURS[state]}>{state}</Badge>;
}

export function JobBar({ experiment, size }: { experiment: Experiment; size: number }) {
  const { state, jobs } = experiment;
  const section = (label: string, jobCount: number, colour: string, striped = false) => (
    <Progress.Section
      aria-label={label}
      value={(100 * jobCount) / Math.max(1, jobs.total)}
      color={colour}
      striped={striped}
    />
  );
  return (
    <Progress.Root size={size} transitionDuration={300}>
      {section("Jobs done", jobs.done, COLOURS[state === "failed" ? "succeeded" : state])}
      {section("Jobs failed", jobs.failed, COLOURS.failed)}
      {section("Jobs running", jobs.running, "blue.2", true)}
    </Progress.Root>
  );
}
