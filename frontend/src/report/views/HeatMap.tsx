import { heatMap } from "../../charts/heatMap";
import { PlotChart } from "../../charts/PlotChart";
import { Panel } from "../../shell/Page";
import { isRelative, ScaleChoice } from "../choices";
import { byMix } from "../matrices";
import { gaugeOf } from "../readings";
import { shadingOf, shadingWords } from "../shading";
import type { Selection } from "../selection";

export function HeatMap({ selection }: { selection: Selection }) {
  const { metric } = selection;
  const relative = isRelative(selection, true);
  const matrix = byMix(selection, gaugeOf(selection, metric, relative));
  const title = `${metric.label} by mix and policy`;
  return (
    <Panel
      title={title}
      caption={`${shadingWords(metric, relative)} Click a cell to see the jobs behind it.`}
      actions={<ScaleChoice selection={selection} relative={relative} />}
    >
      <PlotChart title={title} plot={heatMap(matrix, shadingOf(metric, relative))} />
    </Panel>
  );
}
