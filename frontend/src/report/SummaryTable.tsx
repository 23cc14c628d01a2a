import { Table, Text } from "@mantine/core";
import type { Summary } from "../api/types";
import { change } from "../shell/format";
import { Panel } from "../shell/Page";
import type { Comparison } from "./comparison";
import { PolicyName } from "./PolicyName";

export function SummaryTable({ comparison }: { comparison: Comparison }) {
  const { baseline, metric, summary, colours } = comparison;
  const lines = withoutRepeats(summary);
  return (
    <Panel
      title={`Against ${baseline}`}
      caption={`${metric.label}: the geometric mean, over mixes, of the ratio to the baseline.`}
    >
      {lines.length === 0 ? (
        <Text size="sm" c="dimmed" ta="center" py="xl">
          {colours.size === 1
            ? "The experiment has no other policy to compare."
            : "No mix has complete results under both the baseline and another policy."}
        </Text>
      ) : (
        <>
          <Table verticalSpacing="xs" horizontalSpacing={6} layout="fixed">
            <Table.Thead>
              <Table.Tr>
                <Table.Th>Policy</Table.Th>
                <Table.Th ta="right" w="17%">
                  Change
                </Table.Th>
                <Table.Th ta="right" w="29%">
                  95% interval
                </Table.Th>
                <Table.Th ta="right" w="18%">
                  Won–lost
                </Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {lines.map((line, index) => (
                <Line key={index} line={line} comparison={comparison} />
              ))}
            </Table.Tbody>
          </Table>
          <Text size="xs" c="dimmed">
            The interval is a bootstrap over mixes, so it says little when there are few. Partial
            rows are left out.
          </Text>
        </>
      )}
    </Panel>
  );
}

/** A class that holds all of a policy's mixes would only repeat the policy's own line. */
function withoutRepeats(summary: Summary[]): Summary[] {
  const overall = summary.filter((line) => line.class === undefined);
  return summary.filter(
    (line) =>
      overall.includes(line) ||
      overall.some(({ policy, mixes }) => policy === line.policy && mixes > line.mixes),
  );
}

function Line({ line, comparison }: { line: Summary; comparison: Comparison }) {
  const { policy, ratio, low, high, wins, losses, mixes } = line;
  const overall = line.class === undefined;
  return (
    <Table.Tr>
      <Table.Th scope="row" fw={400} pl={overall ? undefined : 26}>
        {line.class ?? <PolicyName policy={policy} comparison={comparison} />}
      </Table.Th>
      <Table.Td ta="right" fw={overall ? 700 : 400}>
        {change(ratio)}
      </Table.Td>
      <Table.Td ta="right" c="dimmed" fz="xs">
        {low === undefined || high === undefined ? "–" : `${change(low)} to ${change(high)}`}
      </Table.Td>
      <Table.Td ta="right">
        {wins}–{losses}
        <Text span size="xs" c="dimmed">
          {` of ${mixes}`}
        </Text>
      </Table.Td>
    </Table.Tr>
  );
}
