import { Text } from "@mantine/core";
import { pareto } from "../../charts/pareto";
import { PlotChart } from "../../charts/PlotChart";
import { isPlaced } from "../../charts/points";
import { Panel } from "../../shell/Page";
import { Choice } from "../Choice";
import { MixChoice } from "../choices";
import { AREA, ENERGY } from "../costs";
import { designsOf } from "../matrices";
import { metricNamed } from "../metrics";
import { gaugeOf } from "../readings";
import type { Selection } from "../selection";

const COSTS = [ENERGY, AREA];

export function Pareto({ selection }: { selection: Selection }) {
  const cost = COSTS.find(({ key }) => key === selection.choice.get("cost")) ?? ENERGY;
  const speed = gaugeOf(selection, metricNamed("throughput"), false);
  const { designs, notes } = designsOf(selection, cost, speed);
  const title = `Throughput against ${cost.key}`;
  const scope = selection.settings.size > 0 ? "Each policy at every sweep point. " : "";
  return (
    <Panel
      title={title}
      caption={`${scope}Up and to the left is better, and no point beats a ringed one in both. The axes do not start at zero.`}
      actions={
        <>
          <Choice
            name="cost"
            label="Cost"
            value={cost.key}
            of={COSTS.map(({ key, quantity }) => ({ value: key, label: quantity.name }))}
            hint={cost.meaning}
          />
          <MixChoice selection={selection} />
        </>
      }
    >
      {designs.some(isPlaced) ? (
        <PlotChart title={title} plot={pareto(designs, cost.quantity, speed.quantity, notes)} />
      ) : (
        <Text size="sm" c="dimmed" ta="center" py="xl">
          No point has figures for both throughput and {cost.key}. {notes.join(" ")}
        </Text>
      )}
    </Panel>
  );
}
