import { Alert, List } from "@mantine/core";
import { obstacles } from "./contrasts";
import type { Comparison } from "./queries";

export function Reasons({ comparison }: { comparison: Comparison }) {
  const found = obstacles(comparison);
  return (
    found.length > 0 && (
      <Alert color="yellow" role="note" title="Not everything can be compared">
        <List size="sm" spacing={4}>
          {found.map((line) => (
            <List.Item key={line}>{line}</List.Item>
          ))}
        </List>
      </Alert>
    )
  );
}
