import { Anchor, Paper, Text } from "@mantine/core";
import { Link } from "react-router";
import { useJobs } from "../api/experiments";
import type { Experiment, JobStatus } from "../api/types";
import { count } from "../shell/format";
import { Listing } from "../shell/Listing";
import { Pager } from "../shell/Pager";
import { Empty, Loaded } from "../shell/states";
import { useAddress } from "../shell/useAddress";
import { StateBadge } from "./status";

const PAGE_SIZE = 50;

export function JobList({ experiment }: { experiment: Experiment }) {
  const { page, change } = useAddress();
  return (
    <Loaded query={useJobs(experiment, { page: page - 1, size: PAGE_SIZE })} what="the jobs">
      {({ items, total }) =>
        total === 0 ? (
          <Empty title="No jobs">None has been planned.</Empty>
        ) : (
          <>
            <Paper px="sm" py={4}>
              <Listing
                items={items}
                keyOf={({ id }) => id}
                columns={{
                  Job: ({ id }) => (
                    <Anchor
                      component={Link}
                      to={`/experiments/${experiment.id}/jobs/${id}`}
                      size="sm"
                      ff="monospace"
                    >
                      {id.slice(0, 12)}
                    </Anchor>
                  ),
                  Kind: ({ kind }) => kind,
                  Workloads: ({ label }) => label,
                  State: ({ state }) => <StateBadge state={state} />,
                  Worker: ({ worker }) => worker ?? "–",
                  "Host time": ({ hostSeconds }) =>
                    hostSeconds === undefined ? "–" : `${hostSeconds.toFixed(1)} s`,
                  Notes: (job) => (
                    <Text size="sm" c="dimmed">
                      {notesOn(job)}
                    </Text>
                  ),
                }}
              />
            </Paper>
            <Pager
              page={page}
              pages={Math.ceil(total / PAGE_SIZE)}
              onChange={(next) => {
                change({ page: String(next) });
              }}
            />
          </>
        )
      }
    </Loaded>
  );
}

function notesOn({ reused, setbacks }: JobStatus): string {
  return [reused && "reused", setbacks > 0 && `${count(setbacks, "attempt")} lost`]
    .filter(Boolean)
    .join(", ");
}
