import { Table, Text } from "@mantine/core";
import { Panel } from "../../shell/Page";
import { likePaper } from "../numbers";
import { Term } from "../parts";
import type { Figure } from "../types";

const NUMBER = { ta: "right", style: { whiteSpace: "nowrap" } } as const;

export function Figures({ figures }: { figures: Figure[] }) {
  const anyGeometric = figures.some(({ geometric }) => geometric !== undefined);
  return (
    <Panel
      title="Published figures beside ours"
      caption="Our programs are kernels, not SPEC, so the figures differ."
    >
      <Table highlightOnHover aria-label="Figures">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Figure</Table.Th>
            <Table.Th>Where</Table.Th>
            <Table.Th ta="right">Paper</Table.Th>
            <Table.Th {...NUMBER}>
              <Term meaning="Gains are averaged arithmetically over the mixes, as in the paper, so one large gain can carry the mean.">
                Ours
              </Term>
            </Table.Th>
            {anyGeometric && (
              <Table.Th {...NUMBER}>
                <Term meaning="Ours with the geometric mean, which Weft's reports use. Blank where it is no different.">
                  Geometric
                </Term>
              </Table.Th>
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {figures.map((figure, index) => (
            <Table.Tr key={index}>
              <Table.Td>
                {figure.what}
                <Text size="xs" c="dimmed">
                  {figure.notes.join(" ")}
                </Text>
              </Table.Td>
              <Table.Td c="dimmed">{figure.in}</Table.Td>
              <Table.Td ta="right">{figure.paper}</Table.Td>
              <Table.Td {...NUMBER} fw={600}>
                {likePaper(figure.paper, figure.ours)}
              </Table.Td>
              {anyGeometric && (
                <Table.Td {...NUMBER}>
                  {figure.geometric !== undefined && likePaper(figure.paper, figure.geometric)}
                </Table.Td>
              )}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Panel>
  );
}
