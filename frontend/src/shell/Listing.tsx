import { Table } from "@mantine/core";
import type { ReactNode } from "react";

interface Props<T> {
  items: T[];
  keyOf: (item: T) => string;
  /** Each heading, with what an item shows beneath it. */
  columns: Record<string, (item: T) => ReactNode>;
}

export function Listing<T>({ items, keyOf, columns }: Props<T>) {
  return (
    <Table verticalSpacing={6}>
      <Table.Thead>
        <Table.Tr>
          {Object.keys(columns).map((heading) => (
            <Table.Th key={heading}>{heading}</Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {items.map((item) => (
          <Table.Tr key={keyOf(item)}>
            {Object.entries(columns).map(([heading, cell]) => (
              <Table.Td key={heading}>{cell(item)}</Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
