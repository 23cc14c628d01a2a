import { Button, Paper } from "@mantine/core";
import { Link, useParams } from "react-router";
import type { Experiment, Report } from "../api/types";
import { moment } from "../shell/format";
import { Page } from "../shell/Page";
import { Failure, Loaded, NotFound } from "../shell/states";
import { useAddress } from "../shell/useAddress";
import { jobPath, rowPath } from "./address";
import { useJobContext } from "./context";
import { InExperiment, isMissing } from "./InExperiment";
import { seconds } from "./numbers";
import { Facts, Trail } from "./parts";
import { CheckpointView, ProfileView } from "./Preparation";
import { useJob } from "./queries";
import { counterpart, rowTitle, sameRegions, sweepText } from "./rows";
import { SimulationView } from "./SimulationView";
import type { JobRecord } from "./types";

interface Props {
  experiment: Experiment;
  report: Report;
}

export default function JobPage() {
  const { job = "" } = useParams();
  return (
    <InExperiment>
      {(experiment, report) => (
        <LoadedJob key={job} experiment={experiment} report={report} id={job} />
      )}
    </InExperiment>
  );
}

function LoadedJob({ id, ...props }: Props & { id: string }) {
  const query = useJob(props.experiment, id);
  return isMissing(query.error) ? (
    <NotFound title="No such job" />
  ) : (
    <Loaded query={query} what="the job">
      {(record) => <JobView {...props} record={record} />}
    </Loaded>
  );
}

function titleOf({ job }: JobRecord, workloads: string[]): string {
  const subject = workloads.join(" + ") || "a workload";
  if (job.kind === "simulation") {
    return job.threads.length === 1 ? `Alone run of ${subject}` : "Simulation";
  }
  return `${job.kind === "profile" ? "Profile" : "Checkpoints"} of ${subject}`;
}

function JobView({ experiment, report, record }: Props & { record: JobRecord }) {
  const { id, job, result } = record;
  const { search: query } = useAddress();
  const { row, tuple, status, workloads } = useJobContext(experiment, report, id);
  const title =
    row && tuple
      ? `${rowTitle(row)}, tuple ${row.tuples.indexOf(tuple)}`
      : titleOf(record, workloads);
  const baseline = row && counterpart(report, row);
  const twin = baseline && tuple && sameRegions(baseline, tuple);
  const steps = [
    { path: `/experiments/${experiment.id}`, name: experiment.name },
    ...(row ? [{ path: rowPath(experiment.id, row.index), name: rowTitle(row) }] : []),
  ];
  const failure = result?.failure;
  const name = workloads[0] ?? "the workload";
  const view = query.has("view") ? `&view=${encodeURIComponent(query.get("view") ?? "")}` : "";
  return (
    <>
      <Trail steps={steps} here={`Job ${id.slice(0, 8)}`} />
      <Page
        title={title}
        caption={row && tuple && sweepText(row)}
        actions={
          <>
            {failure !== undefined && (
              <Button
                component={Link}
                to={`/new?clone=${experiment.id}`}
                variant="default"
                size="xs"
              >
                Edit a copy of the spec
              </Button>
            )}
            {twin && (
              <Button
                component={Link}
                to={jobPath(experiment.id, twin.job, baseline.index) + view}
                variant="default"
                size="xs"
              >
                The same regions under {baseline.policy}
              </Button>
            )}
          </>
        }
      >
        {failure !== undefined && <Failure title="This job failed" message={failure} />}
        <Paper p="md" px="lg">
          <Facts
            facts={{
              State:
                status?.state ??
                (result ? (failure === undefined ? "succeeded" : "failed") : "no result"),
              Worker: status?.worker,
              "Host time":
                result && failure === undefined ? seconds(result.hostSeconds) : undefined,
              Done: status?.doneAt && moment(status.doneAt),
              Reused: status?.reused ? "from another experiment" : undefined,
              "Lost attempts": status && status.setbacks > 0 ? status.setbacks : undefined,
              Id: id,
            }}
          />
        </Paper>
        {job.kind === "profile" && <ProfileView name={name} job={job} profile={result?.profile} />}
        {job.kind === "checkpoint" && (
          <CheckpointView name={name} job={job} hashes={result?.checkpoints} />
        )}
        {job.kind === "simulation" && (
          <SimulationView
            experiment={experiment.id}
            id={id}
            title={title}
            job={job}
            tuple={tuple}
            workloads={workloads}
            measurement={result?.measurement}
          />
        )}
      </Page>
    </>
  );
}
