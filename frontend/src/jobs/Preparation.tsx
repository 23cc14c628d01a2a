import { Code, Table, Title } from "@mantine/core";
import { count } from "../shell/format";
import { Panel } from "../shell/Page";
import classes from "./jobs.module.css";
import { whole } from "./numbers";
import { Facts, Grid, Head, Line, Note } from "./parts";
import { RegionTable } from "./RegionTable";
import { Programs } from "./Sources";
import type { CheckpointJob, Profile, ProfileJob } from "./types";

export function ProfileView({
  name,
  job,
  profile,
}: {
  name: string;
  job: ProfileJob;
  profile?: Profile;
}) {
  const clustered = job.interval > 0 && !job.imported;
  return (
    <>
      {profile && (
        <>
          <Panel
            title="Regions"
            caption={
              job.imported
                ? "Imported from SimPoint's files."
                : "Each stands for the intervals that are like it."
            }
          >
            <RegionTable workload={name} regions={profile.regions} />
          </Panel>
          <Output profile={profile} />
        </>
      )}
      <Panel title="What it runs">
        <Facts
          facts={{
            Interval: job.interval > 0 ? count(job.interval, "instruction") : "the whole program",
            "Most regions": clustered ? job.maxRegions : undefined,
            Seed: clustered ? job.seed : undefined,
            Limit: count(job.maxInstructions, "instruction"),
          }}
        />
        <Programs workloads={[{ name, workload: job.workload }]} />
      </Panel>
    </>
  );
}

function Output({ profile }: { profile: Profile }) {
  const refused = Object.entries(profile.unsupportedSystemCalls).map(
    ([call, times]) => `${call} × ${whole(times)}`,
  );
  const streams = Object.entries({
    "Standard output": profile.stdout,
    "Standard error": profile.stderr,
  }).filter(([, text]) => text !== "");
  return (
    <Panel title="Output" caption="From the program's whole run on the functional model.">
      <Facts
        facts={{
          Instructions: whole(profile.instructions),
          "Exit code": profile.exitCode,
          "Unsupported system calls": refused.join(", ") || "none",
        }}
      />
      {streams.length === 0 && <Note>It wrote nothing.</Note>}
      {streams.map(([stream, text]) => (
        <div key={stream}>
          <Title order={3} mb={6}>
            {stream}
          </Title>
          <Code block tabIndex={0} className={classes.output}>
            {text}
          </Code>
        </div>
      ))}
    </Panel>
  );
}

export function CheckpointView({
  name,
  job,
  hashes,
}: {
  name: string;
  job: CheckpointJob;
  hashes?: string[];
}) {
  return (
    <Panel title="Checkpoints" caption="The program's state where each region's warm-up starts.">
      <Grid label="Table of checkpoints" text="all">
        <Head columns={["After instructions", "Checkpoint"]} />
        <Table.Tbody>
          {job.positions.map((position, at) => (
            <Line
              key={position}
              name={whole(position)}
              cells={[hashes ? <Code>{hashes[at]}</Code> : "–"]}
            />
          ))}
        </Table.Tbody>
      </Grid>
      <Programs workloads={[{ name, workload: job.workload }]} />
    </Panel>
  );
}
