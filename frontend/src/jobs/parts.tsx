import { Anchor, Box, Breadcrumbs, Group, Table, Text, Tooltip } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { threadColour } from "../charts/colours";
import classes from "./jobs.module.css";

/** A name that explains itself on hover and on focus. */
export function Term({ children, meaning }: { children: string; meaning: string | undefined }) {
  return meaning ? (
    <Tooltip label={meaning} multiline maw={320} events={{ hover: true, focus: true, touch: true }}>
      <span tabIndex={0} className={classes.term}>
        {children}
      </span>
    </Tooltip>
  ) : (
    children
  );
}

export function ThreadLabel({ index, children }: { index: number; children: ReactNode }) {
  return (
    <Group component="span" display="inline-flex" gap={6} wrap="nowrap">
      <Box component="span" w={10} h={10} flex="none" bdrs="50%" bg={threadColour(index)} />
      {children}
    </Group>
  );
}

export function To({ path, children }: { path: string; children: ReactNode }) {
  return (
    <Anchor component={Link} to={path} inherit>
      {children}
    </Anchor>
  );
}

/** The pages above this one. */
export function Trail({ steps, here }: { steps: { path: string; name: string }[]; here: string }) {
  return (
    <Breadcrumbs fz="sm" role="navigation" aria-label="Breadcrumb" className={classes.trail}>
      {steps.map(({ path, name }) => (
        <Anchor key={path} component={Link} to={path} inherit>
          {name}
        </Anchor>
      ))}
      <Text span inherit c="dimmed">
        {here}
      </Text>
    </Breadcrumbs>
  );
}

export function Facts({ facts }: { facts: Record<string, ReactNode> }) {
  return (
    <dl className={classes.facts}>
      {Object.entries(facts).map(
        ([name, value]) =>
          value !== undefined && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** A dense table that scrolls by itself. Its cells are set to the right, but for the first `text`. */
export function Grid(props: { label: string; text?: 1 | 2 | "all"; children: ReactNode }) {
  return (
    <div className={classes.scroller} role="group" aria-label={props.label} tabIndex={0}>
      <Table
        className={classes.grid}
        data-text={props.text ?? 1}
        verticalSpacing={5}
        highlightOnHover
      >
        {props.children}
      </Table>
    </div>
  );
}

export function Head({ columns }: { columns: ReactNode[] }) {
  return (
    <Table.Thead>
      <Table.Tr>
        {columns.map((column, at) => (
          <Table.Th key={at} scope="col">
            {column}
          </Table.Th>
        ))}
      </Table.Tr>
    </Table.Thead>
  );
}

export function Line({ name, cells }: { name: ReactNode; cells: ReactNode[] }) {
  return (
    <Table.Tr>
      <Table.Th scope="row" fw={500}>
        {name}
      </Table.Th>
      {cells.map((cell, at) => (
        <Table.Td key={at}>{cell}</Table.Td>
      ))}
    </Table.Tr>
  );
}

export function Note({ children }: { children: ReactNode }) {
  return (
    <Text size="sm" c="dimmed">
      {children}
    </Text>
  );
}
