import { SimpleGrid, Stack, Table, Title } from "@mantine/core";
import { Panel } from "../shell/Page";
import { jobPath } from "./address";
import { percent } from "./numbers";
import { Grid, Head, Line, Note, ThreadLabel, To } from "./parts";
import { RegionTable } from "./RegionTable";
import { type PlacedRow, sameRegions, threadName } from "./rows";
import type { Provenance, TupleRun } from "./types";

interface Props {
  source: Provenance;
  row: PlacedRow;
  other: PlacedRow | undefined;
}

export function RowTuples({ source, row, other }: Props) {
  const sides = other ? [row, other] : [row];
  const workloads = new Map(source.threads.map(({ name, regions }) => [name, regions]));
  function job(side: PlacedRow, tuple: TupleRun) {
    const run = sameRegions(side, tuple);
    return run ? (
      <To path={jobPath(source.experiment, run.job, side.index)}>
        Job {run.job.slice(0, 8)}
        {!run.measured && " (no result)"}
      </To>
    ) : (
      "–"
    );
  }
  return (
    <Panel
      title="Tuples and regions"
      caption="A tuple is one region for each thread, run as one job. The percentages are its weight in that thread's figures. A job has the timeline and the pipeline trace."
    >
      {row.tuples.length === 0 ? (
        <Note>Tuples are drawn once every workload has been profiled and run alone.</Note>
      ) : (
        <Grid label="Tuples" text="all">
          <Head
            columns={[
              "Tuple",
              ...sides.map(({ policy }) => `Under ${policy}`),
              ...source.threads.map(({ name }, at) => (
                <ThreadLabel index={at}>{threadName(at, name)}</ThreadLabel>
              )),
            ]}
          />
          <Table.Tbody>
            {row.tuples.map((tuple, at) => (
              <Line
                key={at}
                name={at}
                cells={[
                  ...sides.map((side) => job(side, tuple)),
                  ...tuple.regions.map(
                    (region, thread) => `region ${region} · ${percent(tuple.weights[thread] ?? 0)}`,
                  ),
                ]}
              />
            ))}
          </Table.Tbody>
        </Grid>
      )}
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl" mt="sm">
        {[...workloads].map(([name, regions]) => (
          <Stack key={name} gap={4}>
            <Title order={3}>Regions of {name}</Title>
            {regions.length === 0 ? (
              <Note>It has no profile.</Note>
            ) : (
              <RegionTable workload={name} regions={regions} />
            )}
          </Stack>
        ))}
      </SimpleGrid>
    </Panel>
  );
}
