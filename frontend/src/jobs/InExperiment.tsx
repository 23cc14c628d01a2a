import type { ReactNode } from "react";
import { useParams } from "react-router";
import { ApiError } from "../api/client";
import { useExperiment, useReport } from "../api/experiments";
import type { Experiment, Report } from "../api/types";
import { Loaded, NotFound } from "../shell/states";

type Content = (experiment: Experiment, report: Report) => ReactNode;

export function isMissing(error: Error | null): boolean {
  return error instanceof ApiError && error.status === 404;
}

/** Loads the experiment that the address names, and its report. */
export function InExperiment({ children }: { children: Content }) {
  const { id = "" } = useParams();
  const query = useExperiment(id);
  return isMissing(query.error) ? (
    <NotFound title="No such experiment" />
  ) : (
    <Loaded query={query} what="the experiment">
      {(experiment) => <WithReport key={id} experiment={experiment} content={children} />}
    </Loaded>
  );
}

function WithReport({ experiment, content }: { experiment: Experiment; content: Content }) {
  return (
    <Loaded query={useReport(experiment)} what="the report">
      {(report) => content(experiment, report)}
    </Loaded>
  );
}
