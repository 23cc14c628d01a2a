import { heatMap } from "../../charts/heatMap";
import { PlotChart } from "../../charts/PlotChart";
import { curves } from "../../charts/points";
import { Panel } from "../../shell/Page";
import { Choice } from "../Choice";
import { isRelative, MixChoice, ScaleChoice } from "../choices";
import { bySetting, byTwoSettings } from "../matrices";
import { explain } from "../metrics";
import { type Gauge, gaugeOf } from "../readings";
import type { Selection } from "../selection";
import { shadingOf, shadingWords } from "../shading";

export function Sweeps({ selection }: { selection: Selection }) {
  const { metric, choice } = selection;
  const settings = [...selection.settings.keys()];
  const across = settings.find((each) => each === choice.get("across")) ?? settings[0] ?? "";
  const others = settings.filter((each) => each !== across);
  const gauge = gaugeOf(selection, metric, isRelative(selection));
  const title = `${metric.label} against ${across}`;
  return (
    <>
      <Panel
        title={title}
        caption={explain(metric)}
        actions={
          <>
            {others.length > 0 && (
              <Choice name="across" label="Across" value={across} of={settings} />
            )}
            <MixChoice selection={selection} />
            <ScaleChoice selection={selection} relative={gauge.relative} />
          </>
        }
      >
        <PlotChart title={title} plot={curves(bySetting(selection, gauge, across))} />
      </Panel>
      {others.length > 0 && <TwoSettings {...{ selection, gauge, across, others }} />}
    </>
  );
}

interface Props {
  selection: Selection;
  gauge: Gauge;
  across: string;
  others: string[];
}

function TwoSettings({ selection, gauge, across, others }: Props) {
  const { metric, choice, policies, report } = selection;
  const down = others.find((each) => each === choice.get("down")) ?? others[0] ?? "";
  const policy =
    policies.find((each) => each === choice.get("policy")) ??
    policies.find((each) => each !== report.baseline) ??
    report.baseline;
  const matrix = byTwoSettings(selection, gauge, policy, [across, down]);
  const title = `${metric.label} by ${across} and ${down}`;
  return (
    <Panel
      title={title}
      caption={shadingWords(metric, gauge.relative)}
      actions={
        <>
          {others.length > 1 && <Choice name="down" label="Down" value={down} of={others} />}
          <Choice name="policy" label="Policy" value={policy} of={policies} />
        </>
      }
    >
      <PlotChart title={title} plot={heatMap(matrix, shadingOf(metric, gauge.relative))} />
    </Panel>
  );
}
