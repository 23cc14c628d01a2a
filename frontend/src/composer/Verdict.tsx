import { Anchor, Box, Code, SimpleGrid, Stack, Text } from "@mantine/core";
import type { DryRun, Problem } from "../api/types";
import { count, roughly } from "../shell/format";

/** What the spec would cost. */
export function Estimate({ dryRun }: { dryRun: DryRun }) {
  const { jobs, exact, stored, seconds, slots, mixes, variants, stages, warnings } = dryRun;
  const untimed = stages.some((stage) => stage.jobs > stage.stored && stage.timedJobs === 0);
  return (
    <Stack gap="xs">
      <SimpleGrid cols={3} spacing="xs">
        <Figure
          value={`${exact ? "" : "at most "}${count(jobs, "job")}`}
          note={`${count(mixes, "mix", "mixes")} × ${count(variants, "configuration")}`}
          hint={stages
            .map((stage) => `${stage.stage}: ${stage.jobs}, of which ${stage.stored} stored`)
            .join("\n")}
        />
        <Figure
          value={`${stored.toLocaleString("en")} reused`}
          note={exact ? "from earlier results" : "or more, after profiling"}
        />
        <Figure
          value={roughly(seconds)}
          note={`on ${count(slots, "idle slot")}${untimed ? ", at a reference machine's pace" : ""}`}
        />
      </SimpleGrid>
      {warnings.map((warning) => (
        <Text
          key={warning}
          size="xs"
          c="var(--mantine-color-yellow-light-color)"
          bg="var(--mantine-color-yellow-light)"
          p={6}
          bdrs="sm"
        >
          {warning}
        </Text>
      ))}
      <Advice sentences={dryRun.advice} />
    </Stack>
  );
}

/** Quieter than a warning, since sizes are often out of balance on purpose. */
function Advice({ sentences }: { sentences: string[] }) {
  return (
    sentences.length > 0 && (
      <Text component="div" size="xs" c="dimmed">
        <b>Advice on sizes</b>
        <Box component="ul" m={0} pl="md">
          {sentences.map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </Box>
      </Text>
    )
  );
}

function Figure({ value, note, hint }: { value: string; note: string; hint?: string }) {
  return (
    <div title={hint}>
      <Text fw={650}>{value}</Text>
      <Text size="xs" c="dimmed">
        {note}
      </Text>
    </div>
  );
}

export function FaultList({
  faults,
  showLine,
}: {
  faults: Problem[];
  showLine: (line: number) => void;
}) {
  return (
    <Stack gap={6}>
      <Text fw={650} c="var(--mantine-color-error)">
        The spec has {count(faults.length, "fault")}
      </Text>
      {faults.map(({ path, message, line }, index) => (
        <Text size="sm" key={index}>
          {line !== undefined && (
            <Anchor
              component="button"
              inherit
              underline="always"
              mr="xs"
              onClick={() => {
                showLine(line);
              }}
            >
              Line {line}
            </Anchor>
          )}
          {path && <Code>{path}</Code>} {message}
        </Text>
      ))}
    </Stack>
  );
}
