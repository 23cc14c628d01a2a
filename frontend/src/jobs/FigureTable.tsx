import { Table } from "@mantine/core";
import { Fragment, type ReactNode } from "react";
import classes from "./jobs.module.css";
import { relative } from "./numbers";
import { Grid, Note, Term } from "./parts";
import type { Figures } from "./types";

export interface Column {
  title: ReactNode;
  figures: Figures;
  other?: Figures;
}

interface Props {
  label: string;
  /** What the figures are, for the corner. */
  unit: string;
  columns: Column[];
  /** The names of the two policies, if the columns have another's figures. */
  sides?: [string, string];
  /** Names that come first. The rest follow alphabetically. */
  order?: string[];
  explain: (name: string) => string | undefined;
  format: (value: number) => string;
}

/** Named figures down the side, and threads across. */
export function FigureTable({ label, unit, columns, sides, order = [], explain, format }: Props) {
  const all = columns.flatMap(({ figures, other }) => (other ? [figures, other] : [figures]));
  const present = all.flatMap(Object.keys).sort();
  const names = [...new Set([...order.filter((name) => present.includes(name)), ...present])];
  const shown = names.filter((name) => all.some((figures) => figures[name]));
  const zero = names.filter((name) => !shown.includes(name));
  const text = (value: number | undefined) => (value === undefined ? "–" : format(value));
  return (
    <>
      <Grid label={label}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th scope="col" rowSpan={sides && 2}>
              {unit}
            </Table.Th>
            {columns.map(({ title }, at) => (
              <Table.Th key={at} colSpan={sides && 3} className={sides && classes.opens}>
                {title}
              </Table.Th>
            ))}
          </Table.Tr>
          {sides && (
            <Table.Tr>
              {columns.map((_, at) => (
                <Fragment key={at}>
                  <Table.Th scope="col" className={classes.opens}>
                    {sides[0]}
                  </Table.Th>
                  <Table.Th scope="col">{sides[1]}</Table.Th>
                  <Table.Th scope="col">Change</Table.Th>
                </Fragment>
              ))}
            </Table.Tr>
          )}
        </Table.Thead>
        <Table.Tbody>
          {shown.map((name) => (
            <Table.Tr key={name}>
              <Table.Th scope="row" fw={500}>
                <Term meaning={explain(name)}>{name}</Term>
              </Table.Th>
              {columns.map(({ figures, other }, at) => (
                <Fragment key={at}>
                  <Table.Td className={sides && classes.opens}>{text(figures[name])}</Table.Td>
                  {sides && <Table.Td c="dimmed">{text(other?.[name])}</Table.Td>}
                  {sides && <Table.Td>{relative(figures[name], other?.[name])}</Table.Td>}
                </Fragment>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Grid>
      {zero.length > 0 && <Note>Zero throughout: {zero.join(", ")}.</Note>}
    </>
  );
}
