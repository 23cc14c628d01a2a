import { Alert, Grid, Group, List, Skeleton, Text } from "@mantine/core";
import { lazy, Suspense } from "react";
import { useSearchParams } from "react-router";
import type { Report } from "../api/types";
import { count } from "../shell/format";
import { Panel } from "../shell/Page";
import { Empty } from "../shell/states";
import { Choice } from "./Choice";
import { compare, type Comparison, sweepPoints } from "./comparison";
import { marksOf } from "./marks";
import { metricsOf } from "./metrics";
import { PolicyName } from "./PolicyName";
import { SummaryTable } from "./SummaryTable";
import { ThreadTables } from "./ThreadTables";

// ECharts is half of the page's code, and only a report needs it.
const MixChart = lazy(() => import("./MixChart"));

export function ReportView({ report, live }: { report: Report; live: boolean }) {
  const [choice] = useSearchParams();
  const comparison = compare(report, choice);
  if (comparison === undefined) {
    return live ? (
      <Empty title="No results yet">
        Each program is first profiled and run alone. The chart appears with the first mix.
      </Empty>
    ) : (
      <>
        <Empty title="No results">The experiment ended before any mix was measured.</Empty>
        <Warnings warnings={report.warnings} />
      </>
    );
  }
  return (
    <>
      <Grid>
        <Grid.Col span={{ base: 12, lg: comparison.mixes.size > 4 ? 12 : 7 }}>
          <ChartPanel report={report} comparison={comparison} />
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: comparison.mixes.size > 4 ? 12 : 5 }}>
          <SummaryTable comparison={comparison} />
        </Grid.Col>
      </Grid>
      <Warnings warnings={report.warnings} />
      <ThreadTables comparison={comparison} />
      <Text size="xs" c="dimmed">
        Model version {report.modelVersion}
      </Text>
    </>
  );
}

function ChartPanel({ report, comparison }: { report: Report; comparison: Comparison }) {
  const { metric, point, colours, mixes } = comparison;
  const metrics = metricsOf(report).map(({ key, label }) => ({ value: key, label }));
  const marked = [...mixes.values()].flat().some((row) => marksOf(row).length > 0);
  return (
    <Panel
      title={metric.label}
      caption={`${metric.meaning} ${metric.better ? `The ${metric.better}, the better.` : ""}`}
      actions={
        <>
          {point && <Choice name="at" label="Sweep point" value={point} of={sweepPoints(report)} />}
          <Choice name="metric" label="Metric" value={metric.key} of={metrics} />
        </>
      }
    >
      <Suspense fallback={<Skeleton h={300} />}>
        <MixChart comparison={comparison} />
      </Suspense>
      <Group justify="center" gap="4px 20px">
        {[...colours.keys()].map((policy) => (
          <PolicyName key={policy} policy={policy} comparison={comparison} />
        ))}
      </Group>
      {marked && (
        <Text size="xs" c="dimmed" ta="center">
          A hatched bar is partial or has a starved thread. A missing bar has no result.
        </Text>
      )}
    </Panel>
  );
}

function Warnings({ warnings }: { warnings: string[] }) {
  return (
    warnings.length > 0 && (
      <Alert color="yellow" role="note" title={count(warnings.length, "warning")}>
        <List size="sm" spacing={4}>
          {warnings.map((warning) => (
            <List.Item key={warning}>{warning}</List.Item>
          ))}
        </List>
      </Alert>
    )
  );
}
