import { Anchor, Badge, Checkbox, Group, Paper, Table, Text, VisuallyHidden } from "@mantine/core";
import { Link } from "react-router";
import type { Experiment } from "../api/types";
import { duration, moment, roughly } from "../shell/format";
import { Labels } from "./Labels";
import { JobBar, StateBadge } from "./status";

interface Props {
  experiments: Experiment[];
  /** The ids ticked for a comparison, the baseline's first. */
  picked: string[];
  onPick: (ids: string[]) => void;
}

export function ExperimentTable({ experiments, ...picking }: Props) {
  return (
    <Paper py={4}>
      <Table.ScrollContainer minWidth={900} type="native">
        <Table layout="fixed" horizontalSpacing="sm" verticalSpacing="xs" highlightOnHover>
          <Table.Thead>
            <Table.Tr>
              <Table.Th w={44}>
                <VisuallyHidden>Compare</VisuallyHidden>
              </Table.Th>
              <Table.Th>Name</Table.Th>
              <Table.Th w={115}>State</Table.Th>
              <Table.Th w={160}>Jobs done</Table.Th>
              <Table.Th w={200}>Submitted</Table.Th>
              <Table.Th w={160} ta="right">
                Time
              </Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {experiments.map((experiment) => (
              <ExperimentRow key={experiment.id} experiment={experiment} {...picking} />
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </Paper>
  );
}

function ExperimentRow({
  experiment,
  picked,
  onPick,
}: Omit<Props, "experiments"> & { experiment: Experiment }) {
  const { id, name, state, jobs, createdAt, owner, group, mechanisms, workloads } = experiment;
  const contents = `${mechanisms.join(", ")} on ${workloads.join(", ")}`;
  return (
    <Table.Tr>
      <Table.Td>
        <Checkbox
          size="xs"
          aria-label={`Compare ${name}`}
          checked={picked.includes(id)}
          onChange={({ target }) => {
            onPick(target.checked ? [...picked, id] : picked.filter((other) => other !== id));
          }}
        />
      </Table.Td>
      <Table.Td>
        <Group gap={6}>
          <Anchor component={Link} to={`/experiments/${id}`} size="sm" fw={600}>
            {name}
          </Anchor>
          {picked[0] === id && <Badge size="sm">baseline</Badge>}
          <Labels experiment={experiment} />
        </Group>
        <Text size="xs" c="dimmed" truncate title={contents}>
          {contents}
        </Text>
      </Table.Td>
      <Table.Td>
        <StateBadge state={state} />
      </Table.Td>
      <Table.Td>
        <Text size="xs" mb={4}>
          {jobs.done} of {jobs.total}
          {jobs.failed > 0 && `, ${jobs.failed} failed`}
        </Text>
        <JobBar experiment={experiment} size={4} />
      </Table.Td>
      <Table.Td>
        {moment(createdAt)}
        <Text size="xs" c="dimmed" truncate>
          {owner} in {group}
        </Text>
      </Table.Td>
      <Table.Td ta="right" title={experiment.waiting}>
        {timeOf(experiment)}
      </Table.Td>
    </Table.Tr>
  );
}

function timeOf({ createdAt, finishedAt, secondsLeft, waiting }: Experiment): string {
  if (finishedAt) {
    return duration(createdAt, finishedAt);
  }
  if (waiting) {
    return "waiting for a worker";
  }
  return secondsLeft === undefined ? "–" : `${roughly(secondsLeft)} left`;
}
