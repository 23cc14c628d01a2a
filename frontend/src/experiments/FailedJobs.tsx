import { Anchor, Button, Code, Group, Text } from "@mantine/core";
import { useState } from "react";
import { Link } from "react-router";
import { useControls } from "../api/account";
import { api } from "../api/client";
import { useJobs } from "../api/experiments";
import type { Experiment } from "../api/types";
import { count } from "../shell/format";
import { Panel } from "../shell/Page";
import { Pager } from "../shell/Pager";
import { Failure, Loaded } from "../shell/states";
import { useAction } from "../shell/useAction";

const PAGE_SIZE = 5;

export function FailedJobs({ experiment }: { experiment: Experiment }) {
  const [wanted, setPage] = useState(1);
  const pages = Math.ceil(experiment.jobs.failed / PAGE_SIZE);
  const page = Math.min(wanted, pages);
  const failures = useJobs(experiment, { onlyFailed: true, page: page - 1, size: PAGE_SIZE });
  const controls = useControls(experiment);
  const retry = useAction(
    (query: { job?: string }) =>
      api.POST("/api/v1/experiments/{id}/retry", {
        params: { path: { id: experiment.id }, query },
      }),
    "experiment",
  );
  const retryButton = (label: string, job?: string) =>
    controls && (
      <Button
        variant="default"
        size="xs"
        loading={retry.isPending && retry.variables.job === job}
        onClick={() => {
          retry.mutate({ job });
        }}
      >
        {label}
      </Button>
    );
  return (
    <Panel
      title={`${count(experiment.jobs.failed, "job")} failed`}
      caption="Retrying helps if the cause has passed. A fault in the program or the spec will recur."
      actions={retryButton("Retry all")}
    >
      {retry.error && <Failure title="Cannot retry" message={retry.error.message} />}
      <Loaded query={failures} what="the failed jobs">
        {({ items }) =>
          items.map(({ id, kind, label, failure }) => (
            <div key={id}>
              <Group justify="space-between" mb={4}>
                <Text size="sm">
                  <b>{label}</b>{" "}
                  <Anchor
                    component={Link}
                    to={`/experiments/${experiment.id}/jobs/${id}`}
                    inherit
                    underline="always"
                  >
                    {kind} job {id.slice(0, 12)}
                  </Anchor>
                </Text>
                {retryButton("Retry", id)}
              </Group>
              <Code block bg="var(--mantine-color-red-light)" style={{ whiteSpace: "pre-wrap" }}>
                {failure}
              </Code>
            </div>
          ))
        }
      </Loaded>
      <Pager page={page} pages={pages} onChange={setPage} />
    </Panel>
  );
}
