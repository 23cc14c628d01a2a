import { Text } from "@mantine/core";
import { bars } from "../../charts/bars";
import { PlotChart } from "../../charts/PlotChart";
import { scatter } from "../../charts/points";
import { Panel } from "../../shell/Page";
import { Choice } from "../Choice";
import { MetricChoice, MixChoice } from "../choices";
import { slowdowns, tradeOff } from "../matrices";
import { metricNamed } from "../metrics";
import { gaugeOf } from "../readings";
import type { Selection } from "../selection";

const SPEEDS = ["throughput", "weightedIpc", "stp"].map(metricNamed);
const EVENNESS = ["fairness", "jain", "hmeanWeightedIpc"].map(metricNamed);

export function Fairness({ selection }: { selection: Selection }) {
  return (
    <>
      <TradeOff selection={selection} />
      <Slowdowns selection={selection} />
    </>
  );
}

function TradeOff({ selection }: { selection: Selection }) {
  const { choice } = selection;
  const speed = SPEEDS.find(({ key }) => key === choice.get("x")) ?? metricNamed("throughput");
  const evenness = EVENNESS.find(({ key }) => key === choice.get("y")) ?? metricNamed("fairness");
  const [across, up] = [gaugeOf(selection, speed, false), gaugeOf(selection, evenness, false)];
  const { points, notes } = tradeOff(selection, across, up);
  const title = "Throughput against fairness";
  return (
    <Panel
      title={title}
      caption="Up and to the right is better. The axes do not start at zero."
      actions={
        <>
          <MetricChoice name="x" label="Across" metric={speed} of={SPEEDS} />
          <MetricChoice name="y" label="Up" metric={evenness} of={EVENNESS} />
          <MixChoice selection={selection} />
        </>
      }
    >
      <PlotChart title={title} plot={scatter(points, across.quantity, up.quantity, notes)} />
    </Panel>
  );
}

function Slowdowns({ selection }: { selection: Selection }) {
  const { mixes } = selection;
  const asked = mixes.find((each) => each === selection.choice.get("threads"));
  const mix = asked ?? selection.mix ?? mixes[0] ?? "";
  const matrix = slowdowns(selection, mix);
  const title = "Slowdown of each thread";
  return (
    <Panel
      title={title}
      caption="How many times longer a thread takes than it does alone. Lower is better, and equal is fair."
      actions={
        mixes.length > 1 && <Choice name="threads" label="Threads of" value={mix} of={mixes} />
      }
    >
      {matrix.groups.length > 0 ? (
        <PlotChart title={title} plot={bars(matrix)} />
      ) : (
        <Text size="sm" c="dimmed" ta="center" py="xl">
          {mix} has no result under any policy.
        </Text>
      )}
    </Panel>
  );
}
