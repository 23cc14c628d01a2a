import { Alert, Box, List, Text, Tooltip } from "@mantine/core";
import type { ReactNode } from "react";

/** A term that explains itself on hover and on focus. */
export function Term({ meaning, children }: { meaning: string; children: ReactNode }) {
  return (
    <Tooltip label={meaning} multiline maw={320} events={{ hover: true, focus: true, touch: true }}>
      <Text span inherit tabIndex={0} td="underline dotted" style={{ cursor: "help" }}>
        {children}
      </Text>
    </Tooltip>
  );
}

/** A headline figure under its name. */
export function Stat(props: { name: string; meaning: string; children: ReactNode }) {
  return (
    <Box role="group" aria-label={props.name}>
      <Text size="xs" c="dimmed">
        <Term meaning={props.meaning}>{props.name}</Term>
      </Text>
      <Text size="xl" fw={650}>
        {props.children}
      </Text>
    </Box>
  );
}

export function Cautions({ title, items }: { title: string; items: string[] }) {
  if (items.length === 0) {
    return null;
  }
  return (
    <Alert color="yellow" title={title} role="note">
      <List size="sm">
        {items.map((item) => (
          <List.Item key={item}>{item}</List.Item>
        ))}
      </List>
    </Alert>
  );
}
