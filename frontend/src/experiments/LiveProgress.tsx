import { Button, Group, Popover, Text } from "@mantine/core";
import { useCancel } from "../api/experiments";
import type { Experiment } from "../api/types";
import { count } from "../shell/format";
import { Panel } from "../shell/Page";
import { Failure } from "../shell/states";
import { JobBar } from "./status";

export function LiveProgress({ experiment }: { experiment: Experiment }) {
  const { done, total, running, reused, failed } = experiment.jobs;
  const cancel = useCancel();
  const confirmedCancel = (
    <Popover position="bottom-end" shadow="md" width={280} trapFocus>
      <Popover.Target>
        <Button variant="default" size="xs">
          Cancel
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Text size="sm" mb="sm">
          Finished jobs are kept, and reused if you submit the spec again.
        </Text>
        <Button
          color="red"
          size="xs"
          loading={cancel.isPending}
          onClick={() => {
            cancel.mutate(experiment.id);
          }}
        >
          Cancel the experiment
        </Button>
      </Popover.Dropdown>
    </Popover>
  );
  return (
    <Panel
      title="Progress"
      caption="The total grows as profiling shows which regions need simulating."
      actions={confirmedCancel}
    >
      {cancel.error && <Failure title="Cannot cancel" message={cancel.error.message} />}
      <JobBar experiment={experiment} size={12} />
      <Group justify="space-between">
        <Text size="sm" fw={600}>
          {total === 0 ? "Planning the first jobs" : `${done} of ${count(total, "job")} done`}
        </Text>
        <Text size="sm" c="dimmed">
          {running} running · {reused} reused · {failed} failed
        </Text>
      </Group>
    </Panel>
  );
}
