import { Alert, Badge, Group, Progress, SimpleGrid, Text } from "@mantine/core";
import { useControls } from "../api/account";
import { api } from "../api/client";
import { useJobs, useWorkers } from "../api/experiments";
import type { Experiment } from "../api/types";
import { Confirm } from "../shell/Confirm";
import { count, roughly } from "../shell/format";
import { Panel } from "../shell/Page";
import { Loaded } from "../shell/states";
import { JobBar } from "./status";

/** The longest page that REST gives. */
const MOST_NAMED = 1000;

export function LiveProgress({ experiment }: { experiment: Experiment }) {
  const { id, secondsLeft, waiting } = experiment;
  const { done, total, running, reused, failed } = experiment.jobs;
  const cancel = useControls(experiment) && (
    <Confirm
      label="Cancel"
      title="Cancel the experiment"
      stale="experiment"
      request={() => api.POST("/api/v1/experiments/{id}/cancel", { params: { path: { id } } })}
    >
      Finished jobs are kept, and reused if you submit the spec again.
    </Confirm>
  );
  return (
    <Panel
      title="Progress"
      caption="The total grows as profiling shows which regions need simulating."
      actions={cancel}
    >
      {waiting && (
        <Alert color="yellow" title="Waiting">
          {waiting}
        </Alert>
      )}
      <JobBar experiment={experiment} size={12} />
      <Group justify="space-between">
        <Text size="sm" fw={600}>
          {total === 0 ? "Planning the first jobs" : `${done} of ${count(total, "job")} done`}
          {secondsLeft !== undefined && !waiting && ` · ${roughly(secondsLeft)} left`}
        </Text>
        <Text size="sm" c="dimmed">
          {running} running · {reused} reused · {failed} failed
        </Text>
      </Group>
      <Workers experiment={experiment} />
    </Panel>
  );
}

function Workers({ experiment }: { experiment: Experiment }) {
  const jobs = useJobs(experiment, { onlyRunning: true, size: MOST_NAMED }).data?.items ?? [];
  return (
    <Loaded query={useWorkers()} what="the workers">
      {(workers) => (
        <SimpleGrid
          cols={{ base: 1, sm: 2, md: 3 }}
          component="ul"
          aria-label="Workers"
          m={0}
          p={0}
        >
          {workers.map(({ name, running, slots, current }) => (
            <Text component="li" display="block" size="xs" key={name}>
              <Group gap="xs" mb={4}>
                <b>{name}</b> {running} of {count(slots, "slot")} busy
                {!current && (
                  <Badge size="xs" color="yellow">
                    another model version
                  </Badge>
                )}
              </Group>
              <Progress
                size={4}
                mb={4}
                aria-label={`Busy slots of ${name}`}
                value={(100 * running) / Math.max(1, slots)}
              />
              {jobs
                .filter((job) => job.worker === name)
                .map(({ id, kind, label }) => (
                  <Text key={id} inherit c="dimmed" truncate>
                    {kind} of {label}
                  </Text>
                ))}
            </Text>
          ))}
        </SimpleGrid>
      )}
    </Loaded>
  );
}
