import { Stack, Table, Tabs } from "@mantine/core";
import { count, figure } from "../shell/format";
import { Panel } from "../shell/Page";
import { Empty } from "../shell/states";
import { useChoice } from "./address";
import { FigureTable } from "./FigureTable";
import { meaningOf } from "./meanings";
import { whole } from "./numbers";
import { Occupancies } from "./Occupancies";
import { Facts, Grid, Head, Line, Term, ThreadLabel } from "./parts";
import { settingsOf, threadName } from "./rows";
import { Programs, SettingList } from "./Sources";
import { divided, stallCpi, under } from "./stalls";
import { StallStacks } from "./StallStacks";
import { Timelines } from "./Timelines";
import { TracePanel } from "./trace/TracePanel";
import type { Measurement, SimulationJob, TupleRun } from "./types";

interface Props {
  experiment: string;
  id: string;
  title: string;
  job: SimulationJob;
  tuple: TupleRun | undefined;
  workloads: string[];
  measurement: Measurement | undefined;
}

export function SimulationView({
  experiment,
  id,
  title,
  job,
  tuple,
  workloads,
  measurement,
}: Props) {
  const [view, setView] = useChoice("view", ["run", "counters", "trace", "settings"]);
  const names = job.threads.map((_, at) => threadName(at, workloads[at]));
  const none = (
    <Empty title="No measurement">This job has not run to its end in this experiment.</Empty>
  );
  return (
    <Tabs value={view} onChange={setView} keepMounted={false}>
      <Tabs.List mb="md">
        <Tabs.Tab value="run">Run</Tabs.Tab>
        <Tabs.Tab value="counters">Counters</Tabs.Tab>
        <Tabs.Tab value="trace">Pipeline trace</Tabs.Tab>
        <Tabs.Tab value="settings">Settings</Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel value="run">
        <Stack>
          <Windows job={job} names={names} tuple={tuple} measurement={measurement} />
          {measurement ? (
            <Run title={title} job={job} names={names} measurement={measurement} />
          ) : (
            none
          )}
        </Stack>
      </Tabs.Panel>
      <Tabs.Panel value="counters">
        {measurement ? <Counters names={names} measurement={measurement} /> : none}
      </Tabs.Panel>
      <Tabs.Panel value="trace">
        <TracePanel
          experiment={experiment}
          job={id}
          threads={names}
          runCycles={measurement?.cycles}
        />
      </Tabs.Panel>
      <Tabs.Panel value="settings">
        <Panel title="What it runs" caption="All that decides the job's result.">
          <Facts
            facts={{
              "Model versions": Object.entries(job.core.versions)
                .map((part) => part.join(" "))
                .join(", "),
              "Stop rule": job.stop,
              Settling: count(job.settle, "cycle"),
            }}
          />
          <Programs
            workloads={job.threads.map(({ workload }, at) => ({ name: names[at] ?? "", workload }))}
          />
          <SettingList settings={settingsOf(job.core)} />
        </Panel>
      </Tabs.Panel>
    </Tabs>
  );
}

function Windows({
  job,
  names,
  tuple,
  measurement,
}: Pick<Props, "job" | "tuple" | "measurement"> & { names: string[] }) {
  const rule =
    job.stop === "first"
      ? "Measured until one thread finishes its region."
      : "Each thread is measured over exactly its region, and loops over it afterwards.";
  return (
    <Panel title="Windows" caption={rule}>
      <Grid label="Table of windows">
        <Head
          columns={[
            "Thread",
            ...(tuple ? ["Region"] : []),
            <Term meaning="The instructions that the program executes before the measured ones.">
              Start
            </Term>,
            <Term meaning="How many of the last of those warm the caches and predictors.">
              Warm-up
            </Term>,
            <Term meaning="The instructions in its region.">Length</Term>,
            ...(measurement ? ["Committed", "Cycles", "IPC"] : []),
          ]}
        />
        <Table.Tbody>
          {job.threads.map(({ start, warmup, length }, at) => {
            const ran = measurement?.threads[at];
            return (
              <Line
                key={at}
                name={<ThreadLabel index={at}>{names[at]}</ThreadLabel>}
                cells={[
                  ...(tuple ? [tuple.regions[at]] : []),
                  ...[start, warmup, length].map(whole),
                  ...(ran
                    ? [
                        whole(ran.instructions),
                        whole(ran.cycles),
                        figure(ran.instructions / Math.max(1, ran.cycles)),
                      ]
                    : []),
                ]}
              />
            );
          })}
        </Table.Tbody>
      </Grid>
    </Panel>
  );
}

interface Measured {
  names: string[];
  measurement: Measurement;
}

function Run({ title, job, names, measurement }: Measured & Pick<Props, "title" | "job">) {
  const { threads, epochs } = measurement;
  const held = threads.map(({ counters, cycles }) =>
    divided(under("occupancy.", counters), cycles),
  );
  return (
    <>
      <Timelines subject={title} core={job.core} threads={names} epochs={epochs} />
      <StallStacks
        subject={title}
        stacks={threads.map((thread, at) => ({ group: names[at] ?? "", cpi: stallCpi(thread) }))}
      />
      <Occupancies subject={title} threads={names} sides={[{ held }]} />
    </>
  );
}

function Counters({ names, measurement }: Measured) {
  const threads = measurement.threads.map(({ counters }, at) => ({
    title: <ThreadLabel index={at}>{names[at]}</ThreadLabel>,
    figures: counters,
  }));
  return (
    <Panel
      title="Counters"
      caption={`A thread's are over its region, and the core's over all ${count(measurement.cycles, "measured cycle")}. Occupancies are summed over cycles.`}
    >
      <FigureTable
        label="Table of counters"
        unit="Counter"
        columns={[...threads, { title: "Whole core", figures: measurement.counters }]}
        explain={meaningOf}
        format={whole}
      />
    </Panel>
  );
}
