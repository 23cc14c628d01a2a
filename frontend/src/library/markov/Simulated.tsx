import { Anchor, Button, NativeSelect, Stack, Text } from "@mantine/core";
import { Link } from "react-router";
import { isLive, useExperiment, useReport } from "../../api/experiments";
import type { Experiment } from "../../api/types";
import { moment } from "../../shell/format";
import { Empty, Loaded } from "../../shell/states";
import { useAddress } from "../../shell/useAddress";
import { composer } from "../composer";
import { Prediction } from "./Prediction";
import { type Options, useCapExperiments, usePredictionFor } from "./queries";
import { optionsIn, Question } from "./Question";

const SWEEP = {
  name: "caps",
  machine: "msim-8wide",
  mixes: [["chase", "matmul"]],
  // The arrival rates need alone runs with a pool that never runs out.
  alone: "per-machine",
  policies: [
    "icount",
    "reg-cap",
    { name: "ample", use: "icount", set: { "registers.intRename": 128 } },
  ],
  sweep: { "reg-cap.cap": { from: 4, to: 28, step: 4 } },
  sampling: { interval: "1M", warmup: "2M", maxRegions: 2, tuples: 2 },
};

/** The model beside the caps that an experiment simulated. */
export function Simulated() {
  const { search } = useAddress();
  const compose = (
    <Button component={Link} to={composer(SWEEP)}>
      Compose a sweep of caps
    </Button>
  );
  return (
    <Loaded query={useCapExperiments()} what="the experiments">
      {(listed) => {
        const id = search.get("experiment") ?? listed[0]?.id;
        return id === undefined ? (
          <Empty title="No experiment uses reg-cap" action={compose}>
            The model takes its rates from an experiment's programs, and is drawn beside the caps
            that it simulated.
          </Empty>
        ) : (
          <Chosen key={id} id={id} listed={listed} />
        );
      }}
    </Loaded>
  );
}

function Chosen({ id, listed }: { id: string; listed: Experiment[] }) {
  return (
    <Loaded query={useExperiment(id)} what="the experiment">
      {(experiment) => <Mixes experiment={experiment} listed={listed} />}
    </Loaded>
  );
}

function Mixes({ experiment, listed }: { experiment: Experiment; listed: Experiment[] }) {
  const { search, change } = useAddress();
  const report = useReport(experiment);
  const mixes = [...new Set(report.data?.rows.map((row) => row.mix))];
  const mix = mixes.find((each) => each === search.get("mix")) ?? mixes[0];
  const choices = listed.some(({ id }) => id === experiment.id) ? listed : [experiment, ...listed];
  return (
    <Stack>
      <Question>
        <NativeSelect
          name="experiment"
          label="Experiment"
          description="One that uses reg-cap"
          flex="2 1 200px"
          data={choices.map(({ id, name, createdAt }) => ({
            value: id,
            label: `${name} · ${moment(createdAt)}`,
          }))}
          value={experiment.id}
          onChange={(event) => {
            change({ experiment: event.currentTarget.value, mix: "", caps: "" });
          }}
        />
        <NativeSelect
          label="Mix"
          description="One at a time"
          flex="1 1 120px"
          data={mixes}
          value={mix ?? ""}
          onChange={(event) => {
            change({ experiment: experiment.id, mix: event.currentTarget.value });
          }}
        />
      </Question>
      <Text size="sm" c="dimmed">
        {isLive(experiment) && "It has not ended, so simulated caps may be missing. "}
        <Anchor component={Link} to={`/experiments/${experiment.id}`} inherit underline="always">
          Open the experiment
        </Anchor>
      </Text>
      <Loaded query={report} what="its mixes">
        {() =>
          mix !== undefined && (
            <Curve experiment={experiment} mix={mix} options={optionsIn(search)} />
          )
        }
      </Loaded>
    </Stack>
  );
}

function Curve(props: { experiment: Experiment; mix: string; options: Options }) {
  return (
    <Loaded
      query={usePredictionFor(props.experiment, props.mix, props.options)}
      what="the prediction"
    >
      {(report) => <Prediction report={report} />}
    </Loaded>
  );
}
