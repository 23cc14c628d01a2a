import { Anchor, Box, Button, Code, Grid, NavLink, Paper, Table, Text, Title } from "@mantine/core";
import { useEffect, useRef } from "react";
import { Link, useSearchParams } from "react-router";
import { policyColour } from "../../charts/colours";
import { Page, Panel } from "../../shell/Page";
import { Empty, Loaded } from "../../shell/states";
import { composer } from "../composer";
import { useMechanisms } from "../catalogue";
import { useStudies } from "../studies/queries";
import type { Mechanism } from "../types";
import { Pairs } from "./Pairs";
import { trial } from "./trial";

export function MechanismsPage() {
  const asked = useSearchParams()[0].get("mechanism");
  return (
    <Page title="Mechanisms" caption="A policy joins mechanisms, at most one from each slot.">
      <Loaded query={useMechanisms()} what="the mechanisms">
        {(all) => {
          const chosen = asked === null ? all[0] : all.find(({ id }) => id === asked);
          return (
            <Grid>
              <Grid.Col span={{ base: 12, sm: 3 }}>
                <Index all={all} chosen={chosen} />
              </Grid.Col>
              <Grid.Col span={{ base: 12, sm: 9 }}>
                {chosen ? (
                  <Details mechanism={chosen} />
                ) : (
                  <Empty title="No such mechanism">
                    Choose one of this server's from the list.
                  </Empty>
                )}
              </Grid.Col>
            </Grid>
          );
        }}
      </Loaded>
    </Page>
  );
}

function Index({ all, chosen }: { all: Mechanism[]; chosen?: Mechanism }) {
  const slots = [...new Set(all.map(({ slot }) => slot))];
  const current = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    current.current?.scrollIntoView({ block: "nearest" });
  }, [chosen]);
  // It scrolls by itself, so that the details stay in view beside the last entries.
  return (
    <Paper
      component="nav"
      aria-label="Mechanisms by slot"
      p="xs"
      mah={{ base: "40vh", sm: "calc(100vh - 11rem)" }}
      style={{ overflowY: "auto" }}
    >
      {slots.map((slot) => (
        <Box key={slot} mb={6}>
          <Text size="xs" c="dimmed" fw={600} px="sm" py={4}>
            {slot}
          </Text>
          {all
            .filter((each) => each.slot === slot)
            .map(({ id }) => (
              <NavLink
                key={id}
                ref={id === chosen?.id ? current : undefined}
                component={Link}
                to={{ search: new URLSearchParams({ mechanism: id }).toString() }}
                label={id}
                leftSection={<Box w={10} h={10} bdrs={2} bg={policyColour(id)} />}
                active={id === chosen?.id}
                aria-current={id === chosen?.id}
                py={4}
                bdrs="sm"
              />
            ))}
        </Box>
      ))}
    </Paper>
  );
}

function Details({ mechanism }: { mechanism: Mechanism }) {
  const { id, slot, summary, papers, example } = mechanism;
  const changes = Object.entries(example.set).map(([key, value]) => `${key} = ${String(value)}`);
  const tryIt = (
    <Button component={Link} to={composer(trial(mechanism))}>
      Try it
    </Button>
  );
  return (
    <Panel title={id} caption={`In the ${slot} slot`} actions={tryIt}>
      <Text>{summary}</Text>
      <Title order={3}>Parameters</Title>
      <Parameters mechanism={mechanism} />
      {papers.length > 0 && <Papers keys={papers} />}
      <Title order={3}>Where it matters</Title>
      <Text size="sm">
        “Try it” opens a short comparison of <Code>{example.policy}</Code> with{" "}
        <Code>{example.baseline}</Code> on <Code>{example.machine}</Code>
        {changes.length > 0 && `, with ${changes.join(", ")}`}. Nothing runs until you submit it.
      </Text>
      <Pairs id={id} />
    </Panel>
  );
}

function Parameters({ mechanism }: { mechanism: Mechanism }) {
  if (mechanism.parameters.length === 0) {
    return <Text size="sm">It has none.</Text>;
  }
  return (
    <Table aria-label="Parameters">
      <Table.Thead>
        <Table.Tr>
          <Table.Th>Name</Table.Th>
          <Table.Th>Default</Table.Th>
          <Table.Th w="22%">Allowed</Table.Th>
          <Table.Th>Meaning</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {mechanism.parameters.map((parameter) => (
          <Table.Tr key={parameter.key} style={{ verticalAlign: "top" }}>
            <Table.Td>
              <Code>{parameter.key}</Code>
            </Table.Td>
            <Table.Td style={{ whiteSpace: "nowrap" }}>
              {String(parameter.default)} {parameter.unit}
            </Table.Td>
            <Table.Td>{parameter.range}</Table.Td>
            <Table.Td>{parameter.summary}</Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

/** A paper's key is the name of its study, which has the citation. */
function Papers({ keys }: { keys: string[] }) {
  return (
    <>
      <Title order={3}>Described in</Title>
      <Loaded query={useStudies()} what="the papers">
        {(studies) =>
          keys.map((key) => {
            const study = studies.find(({ name }) => name === key);
            return (
              <Text key={key} size="sm">
                {study ? `${study.paper}. ` : `Paper ${key}, listed in docs/mechanisms.md.`}
                {study && (
                  <Anchor component={Link} to={`/studies/${key}`} inherit underline="always">
                    See study {key}
                  </Anchor>
                )}
              </Text>
            );
          })
        }
      </Loaded>
    </>
  );
}
