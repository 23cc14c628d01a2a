import { Box, NativeSelect, SimpleGrid, Stack, Table, Text } from "@mantine/core";
import { NEUTRAL } from "../../charts/colours";
import { Panel } from "../../shell/Page";
import { useAddress } from "../../shell/useAddress";
import { useAxisName, useMechanisms } from "../catalogue";
import { rounded } from "../numbers";
import { isCrowded, Plot } from "../Plot";
import type { StudyTable } from "../types";
import { coloursOf, plots, slices } from "./plots";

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
  const mechanisms = useMechanisms().data?.map(({ id }) => id) ?? [];
  const all = plots(table, slice);
  const paired = all.length > 1 && !all.some(({ xs }) => isCrowded(xs));
  return (
    <SimpleGrid cols={{ base: 1, sm: paired ? 2 : 1 }}>
      {all.map(({ xKey, xs, yName, columns }) => {
        const colours = coloursOf(
          columns.map(({ name }) => name),
          mechanisms,
        );
        return (
          <Plot
            key={yName}
            title={[table.title, slice, yName].filter(Boolean).join(", ")}
            xName={axisName(xKey)}
            yName={yName}
            xs={xs}
            series={columns.map((each, index) => ({ ...each, colour: colours[index] ?? NEUTRAL }))}
          />
        );
      })}
    </SimpleGrid>
  );
}

function Numbers({ table }: { table: StudyTable }) {
  return (
    <Box style={{ overflowX: "auto" }} tabIndex={0} role="group" aria-label="Numbers">
      <Table highlightOnHover verticalSpacing={4}>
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
