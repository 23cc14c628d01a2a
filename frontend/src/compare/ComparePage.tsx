import { useSearchParams } from "react-router";
import { bars } from "../charts/bars";
import { Downloads } from "../charts/Downloads";
import { heatMap } from "../charts/heatMap";
import { PlotChart } from "../charts/PlotChart";
import { MetricChoice } from "../report/choices";
import { chooseMetric, DEFAULT_METRIC, explain, metricNamed } from "../report/metrics";
import { shadingOf, shadingWords } from "../report/shading";
import { Page, Panel } from "../shell/Page";
import { Empty, Loaded } from "../shell/states";
import { byExperiment, byMix, comparedMetrics } from "./contrasts";
import { ContrastTable } from "./ContrastTable";
import { Pickers } from "./Pickers";
import { type Comparison, fetchComparison, type Question, useComparison } from "./queries";
import { Reasons } from "./Reasons";

export default function ComparePage() {
  const [choice] = useSearchParams();
  const question: Question = {
    baseline: choice.get("baseline") ?? "",
    experiment: [...new Set(choice.getAll("experiment"))].filter(Boolean),
    policy: choice.getAll("policy").find(Boolean),
  };
  return (
    <Page
      title="Compare"
      caption="Experiments against a baseline, and the settings in which they differ."
    >
      <Pickers question={question} />
      {question.baseline === "" || question.experiment.length === 0 ? (
        <Empty title={question.baseline ? "Add an experiment" : "Choose a baseline"}>
          Each policy of the other experiments is divided by its counterpart in the baseline, mix by
          mix. They need the same workloads, regions and stop rule; cloning an experiment keeps
          those.
        </Empty>
      ) : (
        <Results question={question} />
      )}
    </Page>
  );
}

function Results({ question }: { question: Question }) {
  return (
    <Loaded query={useComparison(question)} what="the comparison">
      {(comparison) => <Ratios comparison={comparison} question={question} />}
    </Loaded>
  );
}

function Ratios({ comparison, question }: { comparison: Comparison; question: Question }) {
  const [choice] = useSearchParams();
  const metrics = comparedMetrics(comparison);
  const metric = chooseMetric(metrics, choice.get("metric")) ?? metricNamed(DEFAULT_METRIC);
  const title = `${metric.label} against ${comparison.baselineName}`;
  const perMix = `${title}, by mix`;
  const formats = [
    { label: "CSV", extension: "csv", content: () => fetchComparison(question, "csv") },
    { label: "LaTeX", extension: "tex", content: () => fetchComparison(question, "latex") },
  ];
  return (
    <>
      <Reasons comparison={comparison} />
      {metrics.length > 0 && (
        <Panel
          title={title}
          caption={explain(metric)}
          actions={<MetricChoice metric={metric} of={metrics} />}
        >
          <PlotChart title={title} plot={bars(byExperiment(comparison, metric))} />
        </Panel>
      )}
      <Panel
        title="Ratios and differences"
        caption="A ratio is the geometric mean over the mixes that could be compared."
        actions={
          <Downloads
            what="the comparison"
            title={`against ${comparison.baselineName}`}
            formats={formats}
          />
        }
      >
        <ContrastTable comparison={comparison} metric={metric} />
      </Panel>
      {metrics.length > 0 && (
        <Panel title="By mix" caption={shadingWords(metric, true)}>
          <PlotChart
            title={perMix}
            plot={heatMap(byMix(comparison, metric), shadingOf(metric, true))}
          />
        </Panel>
      )}
    </>
  );
}
