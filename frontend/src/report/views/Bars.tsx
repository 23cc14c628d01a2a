import { bars } from "../../charts/bars";
import type { Matrix } from "../../charts/plot";
import { PlotChart } from "../../charts/PlotChart";
import { Panel } from "../../shell/Page";
import { isRelative, ScaleChoice } from "../choices";
import { byClass, byMix } from "../matrices";
import { explain } from "../metrics";
import { gaugeOf } from "../readings";
import type { Selection } from "../selection";

export function Bars({ selection }: { selection: Selection }) {
  const { metric, mixes, report } = selection;
  const relative = isRelative(selection);
  const gauge = gaugeOf(selection, metric, relative);
  const plot = (matrix: Matrix) =>
    bars({
      ...matrix,
      series: matrix.series.filter(({ name }) => !relative || name !== report.baseline),
    });
  const [perMix, perClass] = [`${metric.label} by mix`, `${metric.label} by class`];
  return (
    <>
      <Panel
        title={perMix}
        caption={`${explain(metric)} Click a bar to see the jobs behind it.`}
        actions={<ScaleChoice selection={selection} relative={relative} />}
      >
        <PlotChart title={perMix} plot={plot(byMix(selection, gauge))} />
      </Panel>
      {mixes.length > 1 && (
        <Panel title={perClass} caption="Within a class, every bar is over the same mixes.">
          <PlotChart title={perClass} plot={plot(byClass(selection, gauge))} />
        </Panel>
      )}
    </>
  );
}
