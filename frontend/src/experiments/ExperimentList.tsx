import { Anchor, Button, Pagination, Paper, Table, Text } from "@mantine/core";
import { Link, useSearchParams } from "react-router";
import { PAGE_SIZE, useExperiments } from "../api/experiments";
import type { Experiment } from "../api/types";
import { duration, moment } from "../shell/format";
import { Page } from "../shell/Page";
import { Empty, Loaded, NotFound } from "../shell/states";
import { JobBar, StateBadge } from "./status";

export function ExperimentList() {
  const [search, setSearch] = useSearchParams();
  const page = Math.max(1, Number.parseInt(search.get("page") ?? "") || 1);
  const query = useExperiments(page - 1);
  const create = (
    <Button component={Link} to="/new">
      New experiment
    </Button>
  );
  return (
    <Page title="Experiments" actions={create}>
      <Loaded query={query} what="the experiments">
        {({ items, total }) => {
          if (items.length === 0) {
            return total === 0 ? <Welcome /> : <NotFound title="The list is not that long" />;
          }
          return (
            <>
              <ExperimentTable experiments={items} />
              <Pagination
                hideWithOnePage
                total={Math.ceil(total / PAGE_SIZE)}
                value={page}
                onChange={(next) => {
                  setSearch({ page: String(next) });
                }}
              />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

function Welcome() {
  const start = (
    <Button component={Link} to="/new">
      Open the quick start
    </Button>
  );
  return (
    <Empty title="No experiments yet" action={start}>
      The quick start runs bundled programs together on one SMT core and compares the policies that
      share it out.
    </Empty>
  );
}

function ExperimentTable({ experiments }: { experiments: Experiment[] }) {
  return (
    <Paper py="xs">
      <Table.ScrollContainer minWidth={820} type="native">
        <Table layout="fixed" horizontalSpacing="lg" verticalSpacing="sm" highlightOnHover>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Name</Table.Th>
              <Table.Th w={130}>State</Table.Th>
              <Table.Th w={190}>Jobs done</Table.Th>
              <Table.Th w={220}>Submitted</Table.Th>
              <Table.Th w={130} ta="right">
                Took
              </Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {experiments.map((experiment) => (
              <ExperimentRow key={experiment.id} experiment={experiment} />
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </Paper>
  );
}

function ExperimentRow({ experiment }: { experiment: Experiment }) {
  const { id, name, state, jobs, createdAt, finishedAt } = experiment;
  return (
    <Table.Tr>
      <Table.Td>
        <Anchor component={Link} to={`/experiments/${id}`} size="sm" fw={600}>
          {name}
        </Anchor>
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
      <Table.Td>{moment(createdAt)}</Table.Td>
      <Table.Td ta="right">{finishedAt ? duration(createdAt, finishedAt) : "–"}</Table.Td>
    </Table.Tr>
  );
}
