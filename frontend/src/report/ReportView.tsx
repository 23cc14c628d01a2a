import { SegmentedControl, Text } from "@mantine/core";
import { type ComponentType, memo } from "react";
import { useParams, useSearchParams } from "react-router";
import type { Report } from "../api/types";
import { Empty } from "../shell/states";
import { AnswerPanel } from "./AnswerPanel";
import { useChoose } from "./Choice";
import { SearchPanel } from "./SearchPanel";
import { select, type Selection } from "./selection";
import { Toolbar } from "./Toolbar";
import { Bars } from "./views/Bars";
import { Energy } from "./views/Energy";
import { Fairness } from "./views/Fairness";
import { HeatMap } from "./views/HeatMap";
import { Outputs } from "./views/Outputs";
import { Pareto } from "./views/Pareto";
import { Sweeps } from "./views/Sweeps";
import { ThreadTables } from "./views/ThreadTables";
import { Warnings } from "./Warnings";

interface View {
  value: string;
  label: string;
  Body: ComponentType<{ selection: Selection }>;
  suits?: (selection: Selection) => boolean;
}

const BARS: View = { value: "bars", label: "Bars", Body: Bars };
const VIEWS: View[] = [
  BARS,
  { value: "heat", label: "Heat map", Body: HeatMap },
  { value: "sweep", label: "Sweep", Body: Sweeps, suits: ({ settings }) => settings.size > 0 },
  { value: "fairness", label: "Fairness", Body: Fairness },
  { value: "energy", label: "Energy", Body: Energy },
  { value: "pareto", label: "Pareto", Body: Pareto },
  { value: "table", label: "Table", Body: ThreadTables },
  {
    value: "output",
    label: "Program output",
    Body: ({ selection }) => <Outputs outputs={selection.report.outputs} />,
  },
];

/** Memoised, so that the progress of a running experiment does not redraw the charts. */
export const ReportView = memo(function ReportView(props: { report: Report; live: boolean }) {
  const { report, live } = props;
  const { id = "" } = useParams();
  const [choice] = useSearchParams();
  const choose = useChoose();
  const selection = select(report, id, choice);
  const search = report.search && (
    <SearchPanel search={report.search} baseline={report.baseline} live={live} />
  );
  if (selection === undefined) {
    return (
      <>
        {search}
        <Unmeasured report={report} live={live} />
      </>
    );
  }
  const views = VIEWS.filter(({ suits }) => suits?.(selection) ?? true);
  const view = views.find(({ value }) => value === choice.get("view")) ?? BARS;
  return (
    <>
      {search}
      <Toolbar id={id} selection={selection} />
      {/* Its leader would be a second answer, and one that may break a constraint. */}
      {!search && <AnswerPanel selection={selection} live={live} />}
      <Warnings warnings={report.warnings} />
      <SegmentedControl
        aria-label="View of the report"
        data={views.map(({ value, label }) => ({ value, label }))}
        value={view.value}
        onChange={(value) => {
          choose("view", value);
        }}
      />
      <view.Body selection={selection} />
      <Text size="xs" c="dimmed">
        Model version {report.modelVersion}
      </Text>
    </>
  );
});

function Unmeasured({ report, live }: { report: Report; live: boolean }) {
  return live ? (
    <Empty title="No results yet">
      Each program is first profiled and run alone. The charts appear with the first mix.
    </Empty>
  ) : (
    <>
      <Empty title="No results">The experiment ended before any mix was measured.</Empty>
      <Warnings warnings={report.warnings} />
      {Object.keys(report.outputs).length > 0 && <Outputs outputs={report.outputs} />}
    </>
  );
}
