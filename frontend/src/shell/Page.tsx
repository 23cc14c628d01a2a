import { Box, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";

interface Props {
  title: string;
  caption?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

function Heading({ order, title, caption, actions }: Omit<Props, "children"> & { order: 1 | 2 }) {
  return (
    <Group justify="space-between" align="flex-start">
      <Box flex="1 1 14rem">
        <Title order={order}>{title}</Title>
        <Text component="div" size="sm" c="dimmed" mt={4}>
          {caption}
        </Text>
      </Box>
      {actions && <Group gap="sm">{actions}</Group>}
    </Group>
  );
}

export function Page({ children, ...heading }: Props) {
  useDocumentTitle(`${heading.title} · Weft`);
  return (
    <Stack>
      <Heading order={1} {...heading} />
      {children}
    </Stack>
  );
}

/** A titled card within a page. */
export function Panel({ children, ...heading }: Props) {
  return (
    <Paper component="section" aria-label={heading.title} p="lg" h="100%">
      <Stack>
        <Heading order={2} {...heading} />
        {children}
      </Stack>
    </Paper>
  );
}
