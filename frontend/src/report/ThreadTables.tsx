import { Badge, Group, Table, Text, Title } from "@mantine/core";
import type { Row, Spread, ThreadRow } from "../api/types";
import { figure } from "../shell/format";
import { Panel } from "../shell/Page";
import type { Comparison } from "./comparison";
import { marksOf } from "./marks";
import { PolicyName } from "./PolicyName";

export function ThreadTables({ comparison }: { comparison: Comparison }) {
  return (
    <Panel
      title="Threads"
      caption="Each thread's IPC in the mix / its IPC alone over the same instructions. Beneath a figure is its range over the sampled tuples, which shows phases and is not an error bar."
    >
      {[...comparison.mixes].map(([mix, rows]) => (
        <MixTable key={mix} mix={mix} rows={rows} comparison={comparison} />
      ))}
    </Panel>
  );
}

function MixTable({ mix, rows, comparison }: { mix: string; rows: Row[]; comparison: Comparison }) {
  const threads = rows.find((row) => row.threads.length > 0)?.threads ?? [];
  return (
    <div>
      <Group gap="xs" py={6} px="xs" bg="gray.1" bdrs="sm">
        <Title order={3}>{mix}</Title>
        {rows[0]?.class && <Badge variant="default">{rows[0].class}</Badge>}
      </Group>
      <Table.ScrollContainer minWidth={420 + 125 * threads.length} type="native">
        <Table aria-label={mix} layout="fixed">
          <Table.Thead>
            <Table.Tr>
              <Table.Th w={280}>Policy</Table.Th>
              <Table.Th w={140} ta="right">
                {comparison.metric.label}
              </Table.Th>
              {threads.map(({ workload }, thread) => (
                <Table.Th key={thread} ta="right" w={threads.length > 4 ? 125 : 170}>
                  {workload}
                </Table.Th>
              ))}
              <Table.Td p={0} />
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map((row) => (
              <PolicyRow key={row.policy} row={row} threads={threads} comparison={comparison} />
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </div>
  );
}

function PolicyRow(props: { row: Row; threads: ThreadRow[]; comparison: Comparison }) {
  const { row, threads, comparison } = props;
  return (
    <Table.Tr>
      <Table.Th scope="row">
        <Group gap="2px 8px">
          <PolicyName policy={row.policy} comparison={comparison} />
          {marksOf(row).map((mark) => (
            <Badge key={mark} color={row.threads.length === 0 ? "gray" : "orange"}>
              {mark}
            </Badge>
          ))}
        </Group>
      </Table.Th>
      <Table.Td ta="right" fw={700}>
        {figure(row.metrics[comparison.metric.key])}
        <Range spread={row.spread?.[comparison.metric.key]} />
      </Table.Td>
      {threads.map((_, index) => (
        <ThreadCell key={index} thread={row.threads[index]} />
      ))}
    </Table.Tr>
  );
}

function ThreadCell({ thread }: { thread: ThreadRow | undefined }) {
  return (
    <Table.Td ta="right">
      {figure(thread?.ipc)}
      {thread && <Text span inherit c="dimmed">{` / ${figure(thread.aloneIpc)}`}</Text>}
      <Range spread={thread?.ipcSpread} />
      {thread?.starved && (
        <Text size="xs" c="orange.9">
          starved
        </Text>
      )}
    </Table.Td>
  );
}

function Range({ spread }: { spread: Spread | undefined }) {
  return (
    spread && (
      <Text size="xs" c="dimmed" fw={400}>
        {`(${figure(spread.min)}–${figure(spread.max)})`}
      </Text>
    )
  );
}
