import { Accordion, Table, Text } from "@mantine/core";
import { count, moment } from "../shell/format";
import { Panel } from "../shell/Page";
import { jobPath } from "./address";
import { seconds, whole } from "./numbers";
import { Facts, Grid, Head, Line, To } from "./parts";
import { settingsOf, threadName } from "./rows";
import { Programs, SettingList } from "./Sources";
import type { Provenance } from "./types";

export function RowProvenance({ source, other }: { source: Provenance; other?: Provenance }) {
  const { sampling } = source;
  const sampled = sampling.interval > 0;
  const workers = new Set(source.jobs.flatMap(({ worker }) => worker ?? []));
  const lists: [string, [string, string | number][]][] = [
    ["All settings", [...settingsOf(source.core)]],
    ["Settings of the alone runs", [...settingsOf(source.alone)]],
    ["Energy coefficients", Object.entries(source.technology)],
  ];
  return (
    <Panel title="Provenance" caption="All that these figures came from.">
      <Facts
        facts={{
          "Model version": source.modelVersion,
          Preset: source.machine,
          "Stop rule": source.stop,
          Interval: sampled ? count(sampling.interval, "instruction") : "whole programs",
          "Warm-up": sampled ? count(sampling.warmup, "instruction") : undefined,
          "Settling, if adaptive": sampled ? count(sampling.settle, "cycle") : undefined,
          Seed: sampled ? sampling.seed : undefined,
          "Host time": `${seconds(source.hostSeconds)} in ${count(source.jobs.length, "job")}`,
          Workers: whole(workers.size),
        }}
      />
      <Programs
        workloads={source.threads.map(({ name, workload }, at) => ({
          name: threadName(at, name),
          workload,
        }))}
      />
      {other && <Differences source={source} other={other} />}
      <Jobs source={source} />
      <Accordion multiple variant="contained" order={3} keepMounted={false}>
        {lists.map(([title, settings]) => (
          <Accordion.Item key={title} value={title}>
            <Accordion.Control>
              <Text span size="sm">
                {title}
              </Text>
            </Accordion.Control>
            <Accordion.Panel>
              <SettingList settings={settings} />
            </Accordion.Panel>
          </Accordion.Item>
        ))}
      </Accordion>
    </Panel>
  );
}

function Differences({ source, other }: { source: Provenance; other: Provenance }) {
  const sides = [settingsOf(source.core), settingsOf(other.core)] as const;
  const keys = [...new Set(sides.flatMap((side) => [...side.keys()]))].filter(
    (key) => sides[0].get(key) !== sides[1].get(key),
  );
  return (
    keys.length > 0 && (
      <Grid label="Settings that differ" text="all">
        <Head columns={["Settings that differ", source.policy, other.policy]} />
        <Table.Tbody>
          {keys.map((key) => (
            <Line key={key} name={key} cells={sides.map((side) => side.get(key) ?? "–")} />
          ))}
        </Table.Tbody>
      </Grid>
    )
  );
}

function Jobs({ source }: { source: Provenance }) {
  return (
    <Grid label="Jobs" text="all">
      <Head columns={["Job", "Kind", "Workloads", "State", "Worker", "Host time", "Done"]} />
      <Table.Tbody>
        {source.jobs.map((job) => (
          <Line
            key={job.id}
            name={
              <To path={jobPath(source.experiment, job.id, source.row)}>{job.id.slice(0, 8)}</To>
            }
            cells={[
              job.kind,
              job.label,
              [job.state, job.reused && ", reused", job.failure && `: ${job.failure}`]
                .filter(Boolean)
                .join(""),
              job.worker ?? "–",
              job.hostSeconds === undefined ? "–" : seconds(job.hostSeconds),
              job.doneAt === undefined ? "–" : moment(job.doneAt),
            ]}
          />
        ))}
      </Table.Tbody>
    </Grid>
  );
}
