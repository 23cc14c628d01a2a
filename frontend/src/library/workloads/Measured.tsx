import { Anchor, Button, Group, Loader, SegmentedControl, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { isLive, useExperiment } from "../../api/experiments";
import type { Experiment } from "../../api/types";
import { count, moment } from "../../shell/format";
import { Empty, Failure, Loaded } from "../../shell/states";
import { useAddress } from "../../shell/useAddress";
import { Term } from "../parts";
import type { Workload } from "../types";
import { FindingsView } from "./FindingsView";
import { INTERVALS, type Survey, surveyOf, useFindings, useSurvey } from "./survey";

/** What a workload does alone, and the way to find out. */
export function Measured({ workload, group }: { workload: Workload; group?: string }) {
  const { search, change } = useAddress();
  const interval = INTERVALS.find((each) => each === search.get("interval")) ?? INTERVALS[0];
  const survey = surveyOf(workload, interval);
  return (
    <Stack>
      <Group gap="sm">
        <Text size="sm">
          <Term meaning="The length of a region, and the grain of the timeline. 5M is a spec's default; a short program needs less to show its phases.">
            Instructions in an interval
          </Term>
        </Text>
        <SegmentedControl
          aria-label="Instructions in an interval"
          size="xs"
          data={[...INTERVALS]}
          value={interval}
          onChange={(chosen) => {
            change({ interval: chosen });
          }}
        />
      </Group>
      <Latest key={survey.tag} survey={survey} group={group} />
    </Stack>
  );
}

function Latest({ survey, group }: { survey: Survey; group?: string }) {
  const { found, start } = useSurvey(survey, group);
  const measure = {
    loading: start.isPending,
    onClick: () => {
      start.mutate();
    },
  };
  const again = (
    <Button {...measure} variant="default" size="xs">
      Measure again
    </Button>
  );
  return (
    <>
      {start.error && <Failure title="Cannot measure it" message={start.error.message} />}
      <Loaded query={found} what="the measurements">
        {(id) =>
          id === null ? (
            <Empty
              title="Not measured at this interval"
              action={<Button {...measure}>Measure it</Button>}
            >
              A one-thread experiment runs the whole program for its output and phases, then
              simulates up to six regions for its class.
            </Empty>
          ) : (
            <Followed key={id} id={id} again={again} />
          )
        }
      </Loaded>
    </>
  );
}

function Followed({ id, again }: { id: string; again: ReactNode }) {
  return (
    <Loaded query={useExperiment(id)} what="the experiment">
      {(experiment) => <Outcome experiment={experiment} again={again} />}
    </Loaded>
  );
}

function status({ state, jobs, waiting, createdAt, modelVersion }: Experiment): string {
  const progress = `${jobs.done} of ${count(jobs.total, "job")} done`;
  const words = {
    queued: `Queued. ${waiting ?? ""}`,
    running: `Measuring: ${progress}.`,
    succeeded: `Measured ${moment(createdAt)}, with model version ${modelVersion}.`,
    failed: `Failed with ${progress}.`,
    cancelled: `Cancelled with ${progress}.`,
  };
  return words[state];
}

function Outcome({ experiment, again }: { experiment: Experiment; again: ReactNode }) {
  return (
    <>
      <Group gap="sm" mih={30}>
        {isLive(experiment) && <Loader size="xs" />}
        <Text size="sm" c="dimmed" role="status" flex={1}>
          {`${status(experiment)} `}
          <Anchor component={Link} to={`/experiments/${experiment.id}`} inherit underline="always">
            Open the experiment
          </Anchor>
        </Text>
        {!isLive(experiment) && again}
      </Group>
      {experiment.failure && <Failure title="Planning failed" message={experiment.failure} />}
      <Loaded query={useFindings(experiment)} what="the results">
        {(findings) => <FindingsView findings={findings} />}
      </Loaded>
    </>
  );
}
