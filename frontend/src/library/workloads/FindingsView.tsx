import { Box, Code, Group, Paper, Table, Text, Title } from "@mantine/core";
import { threadColour } from "../../charts/colours";
import { figure } from "../../shell/format";
import { Panel } from "../../shell/Page";
import { Failure } from "../../shell/states";
import { compact, percent } from "../numbers";
import { Cautions, Stat, Term } from "../parts";
import type { Profile } from "../types";
import { CLASS_RULE, classOf, overall, type Rates } from "./behaviour";
import { PhaseTimeline } from "./PhaseTimeline";
import type { Findings } from "./survey";

const IPC = "Instructions per cycle, alone on smt-8wide.";
const MPKI = "Misses in the 1 MiB L2 for each 1,000 instructions.";

export function FindingsView({ findings }: { findings: Findings }) {
  const { report, profile, regions, failures } = findings;
  const rates = overall(report.rows[0]);
  return (
    <>
      {failures.map((failure) => (
        <Failure key={failure} title="A job failed" message={failure} />
      ))}
      {profile && (
        <>
          <Cautions title="Warnings" items={report.warnings} />
          <Paper p="lg">
            <Group gap={56}>
              <Stat name="Class" meaning={CLASS_RULE}>
                {classOf(rates) ?? "–"}
              </Stat>
              <Stat name="L2 MPKI" meaning={`${MPKI} Weighted over the regions.`}>
                {figure(rates?.mpki)}
              </Stat>
              <Stat name="IPC" meaning={`${IPC} Weighted over the regions.`}>
                {figure(rates?.ipc)}
              </Stat>
              <Stat
                name="Instructions"
                meaning={`${profile.instructions.toLocaleString("en")} in the whole run.`}
              >
                {compact(profile.instructions)}
              </Stat>
              <Stat
                name="Exit status"
                meaning="Of the whole run. Any but 0 usually means that the program stopped short of its work."
              >
                {profile.exitCode}
              </Stat>
            </Group>
          </Paper>
          <PhaseTimeline profile={profile} />
          <Regions profile={profile} rates={regions} />
          <Panel title="Output">
            <Stream name="Standard output" text={profile.stdout} />
            {profile.stderr !== "" && <Stream name="Standard error" text={profile.stderr} />}
          </Panel>
        </>
      )}
    </>
  );
}

function Regions({ profile, rates }: { profile: Profile; rates: Map<number, Rates> }) {
  return (
    <Panel
      title="Chosen regions"
      caption="Only these are simulated in detail. Each stands for one phase."
    >
      <Table ta="right">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Region</Table.Th>
            <Table.Th ta="right">First instruction</Table.Th>
            <Table.Th ta="right">Instructions</Table.Th>
            <Table.Th ta="right">
              <Term meaning="The share of the program's instructions that it stands for.">
                Weight
              </Term>
            </Table.Th>
            <Table.Th ta="right">
              <Term meaning={IPC}>IPC</Term>
            </Table.Th>
            <Table.Th ta="right">
              <Term meaning={MPKI}>L2 MPKI</Term>
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {profile.regions.map(({ start, length, weight }, index) => (
            <Table.Tr key={index}>
              <Table.Td>
                <Group gap="xs">
                  <Box w={10} h={10} bdrs={2} bg={threadColour(index)} />
                  <span>{index}</span>
                </Group>
              </Table.Td>
              <Table.Td>{start.toLocaleString("en")}</Table.Td>
              <Table.Td>{length.toLocaleString("en")}</Table.Td>
              <Table.Td>{percent(weight)}</Table.Td>
              <Table.Td>{figure(rates.get(index)?.ipc)}</Table.Td>
              <Table.Td>{figure(rates.get(index)?.mpki)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Panel>
  );
}

function Stream({ name, text }: { name: string; text: string }) {
  return (
    <div>
      <Title order={3} mb={6}>
        {name}
      </Title>
      {text === "" ? (
        <Text size="sm" c="dimmed">
          It printed nothing.
        </Text>
      ) : (
        <Code block mah={320} tabIndex={0} role="group" aria-label={name}>
          {text}
        </Code>
      )}
    </div>
  );
}
