import { Alert, Button, Paper, Skeleton, Stack, Text, Title } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "react-router";

export function Empty(props: { title: string; children: ReactNode; action?: ReactNode }) {
  return (
    <Paper py={64} px="lg">
      <Stack align="center" gap="sm">
        <Title order={2}>{props.title}</Title>
        <Text c="dimmed" size="sm" ta="center" maw={460}>
          {props.children}
        </Text>
        {props.action}
      </Stack>
    </Paper>
  );
}

export function NotFound({ title }: { title: string }) {
  const home = (
    <Button component={Link} to="/" variant="default">
      See all experiments
    </Button>
  );
  return (
    <Empty title={title} action={home}>
      The link may be incomplete, or meant for another server.
    </Empty>
  );
}

export function Failure(props: { title: string; message: string; retry?: () => unknown }) {
  return (
    <Alert color="red" title={props.title}>
      <Text size="sm">{props.message}</Text>
      {props.retry && (
        <Button variant="default" size="xs" mt="sm" onClick={props.retry}>
          Try again
        </Button>
      )}
    </Alert>
  );
}

export function Loading({ what }: { what: string }) {
  return (
    <Paper p="lg" role="status" aria-label={`Loading ${what}`}>
      <Skeleton h={20} w="30%" />
      <Skeleton h={14} mt="lg" />
      <Skeleton h={14} mt="sm" w="70%" />
    </Paper>
  );
}

interface LoadedProps<T> {
  query: UseQueryResult<T>;
  what: string;
  children: (data: T) => ReactNode;
}

/** Shows a query's data. When a refresh fails, the last data stay beneath the error. */
export function Loaded<T>({ query, what, children }: LoadedProps<T>) {
  return (
    <Stack>
      {query.error && (
        <Failure
          title={`Cannot ${query.data === undefined ? "load" : "refresh"} ${what}`}
          message={query.error.message}
          retry={() => query.refetch()}
        />
      )}
      {query.isPending && <Loading what={what} />}
      {query.data !== undefined && children(query.data)}
    </Stack>
  );
}
