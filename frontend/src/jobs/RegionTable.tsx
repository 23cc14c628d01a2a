import { Group, Progress, Table } from "@mantine/core";
import { percent, whole } from "./numbers";
import { Grid, Head, Line, Term } from "./parts";
import type { Region } from "./types";

export function RegionTable({ workload, regions }: { workload: string; regions: Region[] }) {
  return (
    <Grid label={`Regions of ${workload}`}>
      <Head
        columns={[
          "Region",
          <Term meaning="The instructions that the program executes before it.">Start</Term>,
          "Instructions",
          <Term meaning="The share of the program's instructions that it stands for.">Weight</Term>,
        ]}
      />
      <Table.Tbody>
        {regions.map(({ start, length, weight }, at) => (
          <Line
            key={at}
            name={at}
            cells={[
              whole(start),
              whole(length),
              <Group gap="xs" justify="flex-end" wrap="nowrap">
                {percent(weight)}
                <Progress aria-hidden value={100 * weight} w={64} size="sm" />
              </Group>,
            ]}
          />
        ))}
      </Table.Tbody>
    </Grid>
  );
}
