import { Box, NativeSelect, SimpleGrid, Stack, Table, Text } from "@mantine/core";
import { policyColour, threadColour } from "../../charts/colours";
import { Panel } from "../../shell/Page";
import { useAddress } from "../../shell/useAddress";
import { useAxisName, useMechanisms } from "../catalogue";
import { rounded } from "../numbers";
import { Plot } from "../Plot";
import type { StudyTable } from "../types";
import { plots, slices } from "./plots";

export function Curves({ tables }: { tables: StudyTable[] }) {
  const { search, change } = useAddress();
  const table = tables[Number(search.get("table"))] ?? tables[0];
  if (table === undefined) {
    return null;
  }
  const choices = slices(table);
  const slice = choices.find((each) => each === search.get("at")) ?? choices[0];
  const sliceChoice = slice !== undefined && (
    <NativeSelect
      label={table.over.slice(0, -1).join(", ")}
      data={choices}
      value={slice}
      onChange={(event) => {
        change({ at: event.currentTarget.value });
      }}
    />
  );
  return (
    <Stack>
      <NativeSelect
        label="Table"
        maw={680}
        data={tables.map(({ title }, index) => ({ value: String(index), label: title }))}
        value={String(tables.indexOf(table))}
        onChange={(event) => {
          change({ table: event.currentTarget.value, at: "" });
        }}
      />
      <Panel title={table.title} caption={table.notes.join(" ")} actions={sliceChoice}>
        <Plots table={table} slice={slice} />
        <Numbers table={table} />
      </Panel>
    </Stack>
  );
}

function Plots({ table, slice }: { table: StudyTable; slice?: string }) {
  const axisName = useAxisName();
  const mechanisms = useMechanisms().data ?? [];
  const colour = (column: string, index: number) => {
    const policy = mechanisms.find(({ id }) => id === column.split(" ")[0]);
    return policy ? policyColour(policy.id) : threadColour(index);
  };
  const all = plots(table, slice);
  return (
    <SimpleGrid cols={{ base: 1, sm: Math.min(all.length, 2) }}>
      {all.map(({ xKey, xs, yName, columns }) => (
        <Plot
          key={yName}
          title={[table.title, slice, yName].filter(Boolean).join(", ")}
          xName={axisName(xKey)}
          yName={yName}
          xs={xs}
          series={columns.map((each, index) => ({ ...each, colour: colour(each.name, index) }))}
        />
      ))}
    </SimpleGrid>
  );
}

function Numbers({ table }: { table: StudyTable }) {
  return (
    <Box mah={480} style={{ overflow: "auto" }} tabIndex={0} role="group" aria-label="Numbers">
      <Table stickyHeader highlightOnHover verticalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            {table.over.map((key) => (
              <Table.Th key={key}>{key}</Table.Th>
            ))}
            {table.columns.map((name) => (
              <Table.Th key={name} ta="right">
                {name}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {table.lines.map(({ at, values }) => (
            <Table.Tr key={at.join()}>
              {at.map((label, index) => (
                <Table.Td key={index}>{label}</Table.Td>
              ))}
              {values.map((value, index) => (
                <Table.Td key={index} ta="right">
                  <Text span inherit c={value === null ? "dimmed" : undefined}>
                    {rounded(value)}
                  </Text>
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Box>
  );
}
