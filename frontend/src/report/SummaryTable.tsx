import { Table, Text } from "@mantine/core";
import type { Summary } from "../api/types";
import { change } from "../shell/format";
import { Panel } from "../shell/Page";
import { Choice } from "./Choice";
import type { Comparison } from "./comparison";
import { PolicyName } from "./PolicyName";

export function SummaryTable({ comparison }: { comparison: Comparison }) {
  const { baseline, metric, summary, colours, classes, mixClass } = comparison;
  const scopes = [
    { value: "", label: "All mixes" },
    ...classes.map((value) => ({ value, label: value })),
  ];
  return (
    <Panel
      title={`Against ${baseline}`}
      caption={`${metric.label}: the geometric mean, over mixes, of the ratio to the baseline.`}
      actions={
        classes.length > 1 || mixClass ? (
          <Choice name="class" label="Class of mixes" value={mixClass ?? ""} of={scopes} />
        ) : undefined
      }
    >
      {summary.length === 0 ? (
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
              {summary.map((line) => (
                <Line key={line.policy} line={line} comparison={comparison} />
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

function Line({ line, comparison }: { line: Summary; comparison: Comparison }) {
  const { policy, ratio, low, high, wins, losses, mixes } = line;
  return (
    <Table.Tr>
      <Table.Th scope="row">
        <PolicyName policy={policy} comparison={comparison} />
      </Table.Th>
      <Table.Td ta="right" fw={700}>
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
