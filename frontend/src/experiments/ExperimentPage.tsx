import { Button, Group, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useParams } from "react-router";
import { ApiError } from "../api/client";
import { fetchCsv, isLive, useExperiment, useReport } from "../api/experiments";
import type { Experiment } from "../api/types";
import { ReportView } from "../report/ReportView";
import { count, duration, moment } from "../shell/format";
import { Page } from "../shell/Page";
import { Failure, Loaded, NotFound } from "../shell/states";
import { FailedJobs } from "./FailedJobs";
import { LiveProgress } from "./LiveProgress";
import { StateBadge } from "./status";

export function ExperimentPage() {
  const query = useExperiment(useParams().id ?? "");
  if (query.error instanceof ApiError && query.error.status === 404) {
    return <NotFound title="No such experiment" />;
  }
  return (
    <Loaded query={query} what="the experiment">
      {(experiment) => <Details experiment={experiment} />}
    </Loaded>
  );
}

function Details({ experiment }: { experiment: Experiment }) {
  const report = useReport(experiment);
  const download = useMutation({ mutationFn: () => saveCsv(experiment) });
  const csv = (
    <Button
      variant="default"
      loading={download.isPending}
      onClick={() => {
        download.mutate();
      }}
    >
      Download CSV
    </Button>
  );
  return (
    <Page title={experiment.name} caption={<Facts experiment={experiment} />} actions={csv}>
      {download.error && <Failure title="Cannot download" message={download.error.message} />}
      {experiment.failure && <Failure title="Planning failed" message={experiment.failure} />}
      {isLive(experiment) && <LiveProgress experiment={experiment} />}
      {experiment.jobs.failed > 0 && <FailedJobs experiment={experiment} />}
      <Loaded query={report} what="the report">
        {(data) => <ReportView report={data} live={isLive(experiment)} />}
      </Loaded>
    </Page>
  );
}

function Facts({ experiment }: { experiment: Experiment }) {
  const { state, jobs, createdAt, finishedAt } = experiment;
  const facts = [`Submitted ${moment(createdAt)}`];
  if (finishedAt) {
    facts.push(
      `took ${duration(createdAt, finishedAt)}`,
      `${jobs.done} of ${count(jobs.total, "job")} done, ${jobs.reused} reused`,
    );
  }
  return (
    <Group gap="xs">
      <StateBadge state={state} />
      <Text inherit>{facts.join(" · ")}</Text>
    </Group>
  );
}

/** A plain link would not do: the request has to carry the token. */
async function saveCsv({ id, name }: Experiment) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await fetchCsv(id));
  link.download = `${name}.csv`;
  link.click();
  URL.revokeObjectURL(link.href);
}
