import { Anchor, Box, Group, Text, Title } from "@mantine/core";
import { Link } from "react-router";
import { Loaded } from "../../shell/states";
import { usePairs } from "../catalogue";

/** What can share a core with a mechanism, and why the rest cannot. */
export function Pairs({ id }: { id: string }) {
  return (
    <>
      <Title order={3}>What it combines with</Title>
      <Loaded query={usePairs(id)} what="what it combines with">
        {({ threads, combines, refused, alternatives }) => (
          <>
            <Names
              title="Combines"
              note={`With default parameters, ${at(threads)}.`}
              ids={combines}
            />
            {refused.map((group) => (
              <Names
                key={group.reason + at(group.threads)}
                title={
                  group.threads.length < threads.length ? `Refused ${at(group.threads)}` : "Refused"
                }
                note={group.reason}
                ids={group.mechanisms}
              />
            ))}
            <Names
              title="Alternatives"
              note="They are in the same slot, and a policy has one mechanism in each."
              ids={alternatives}
            />
          </>
        )}
      </Loaded>
    </>
  );
}

function at(threads: number[]): string {
  return `at ${threads.join(" and ")} ${threads.at(-1) === 1 ? "thread" : "threads"}`;
}

function Names({ title, note, ids }: { title: string; note: string; ids: string[] }) {
  return (
    ids.length > 0 && (
      <Box role="group" aria-label={title}>
        <Text size="sm">
          <b>{title}:</b> {note}
        </Text>
        <Group gap="2px 14px" mt={4}>
          {ids.map((id) => (
            <Anchor
              key={id}
              component={Link}
              to={{ search: new URLSearchParams({ mechanism: id }).toString() }}
              size="sm"
            >
              {id}
            </Anchor>
          ))}
        </Group>
      </Box>
    )
  );
}
