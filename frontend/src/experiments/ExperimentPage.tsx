import { Button, Code, Group, Paper, Tabs, Text } from "@mantine/core";
import { Link, useParams } from "react-router";
import { useControls } from "../api/account";
import { ApiError } from "../api/client";
import { isLive, useExperiment, useReport, useSpec } from "../api/experiments";
import type { Experiment } from "../api/types";
import { ReportView } from "../report/ReportView";
import { count, duration, moment } from "../shell/format";
import { Page } from "../shell/Page";
import { Failure, Loaded, NotFound } from "../shell/states";
import { useAddress } from "../shell/useAddress";
import { FailedJobs } from "./FailedJobs";
import { JobList } from "./JobList";
import { Labels } from "./Labels";
import { LiveProgress } from "./LiveProgress";
import { Manage } from "./Manage";
import { StateBadge } from "./status";

export function ExperimentPage() {
  const query = useExperiment(useParams().id ?? "");
  if (query.error instanceof ApiError && [400, 404].includes(query.error.status)) {
    return <NotFound title="No such experiment" />;
  }
  return (
    <Loaded query={query} what="the experiment">
      {(experiment) => <Details experiment={experiment} />}
    </Loaded>
  );
}

function Details({ experiment }: { experiment: Experiment }) {
  const { search, change } = useAddress();
  const controls = useControls(experiment);
  const actions = (
    <>
      <Button variant="default" component={Link} to={`/new?clone=${experiment.id}`}>
        Clone
      </Button>
      {controls && <Manage experiment={experiment} />}
    </>
  );
  return (
    <Page title={experiment.name} caption={<Facts experiment={experiment} />} actions={actions}>
      {experiment.failure && <Failure title="Planning failed" message={experiment.failure} />}
      {isLive(experiment) && <LiveProgress experiment={experiment} />}
      {experiment.jobs.failed > 0 && <FailedJobs experiment={experiment} />}
      <Tabs
        keepMounted={false}
        value={["jobs", "spec"].find((part) => part === search.get("part")) ?? "report"}
        onChange={(part) => {
          change({ part: part === "report" ? "" : (part ?? "") });
        }}
      >
        <Tabs.List mb="md" aria-label="Parts of the experiment">
          <Tabs.Tab value="report">Report</Tabs.Tab>
          <Tabs.Tab value="jobs">Jobs</Tabs.Tab>
          <Tabs.Tab value="spec">Spec</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="report">
          <Results experiment={experiment} />
        </Tabs.Panel>
        <Tabs.Panel value="jobs">
          <JobList experiment={experiment} />
        </Tabs.Panel>
        <Tabs.Panel value="spec">
          <Spec id={experiment.id} />
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}

function Facts({ experiment }: { experiment: Experiment }) {
  const { state, jobs, createdAt, finishedAt, owner, group, priority } = experiment;
  const facts = [`${owner} in ${group}`, moment(createdAt)];
  if (finishedAt) {
    facts.push(
      `took ${duration(createdAt, finishedAt)}`,
      `${jobs.done} of ${count(jobs.total, "job")} done, ${jobs.reused} reused`,
    );
  } else if (priority !== 0) {
    facts.push(`priority ${priority}`);
  }
  return (
    <Group gap="xs">
      <StateBadge state={state} />
      <Text inherit>{facts.join(" · ")}</Text>
      <Labels experiment={experiment} />
    </Group>
  );
}

function Results({ experiment }: { experiment: Experiment }) {
  return (
    <Loaded query={useReport(experiment)} what="the report">
      {(report) => <ReportView report={report} live={isLive(experiment)} />}
    </Loaded>
  );
}

function Spec({ id }: { id: string }) {
  return (
    <Loaded query={useSpec(id)} what="the spec">
      {(text) => (
        <Paper>
          <Code block bg="none" p="lg" fz="sm" style={{ whiteSpace: "pre-wrap" }}>
            {text}
          </Code>
        </Paper>
      )}
    </Loaded>
  );
}
