import { Alert, Select } from "@mantine/core";
import { useNavigate, useParams } from "react-router";
import type { Experiment, Report } from "../api/types";
import { portion } from "../shell/format";
import { Page } from "../shell/Page";
import { Empty, Loaded, NotFound } from "../shell/states";
import { useAddress } from "../shell/useAddress";
import { rowPath, wholeNumber } from "./address";
import { InExperiment } from "./InExperiment";
import { Trail } from "./parts";
import { useProvenance } from "./queries";
import { RowCauses } from "./RowCauses";
import { RowOutcome } from "./RowOutcome";
import { RowProvenance } from "./RowProvenance";
import {
  counterpart,
  coverSameTuples,
  type PlacedRow,
  rowAt,
  rowTitle,
  siblings,
  sweepText,
} from "./rows";
import { RowTuples } from "./RowTuples";

export default function RowPage() {
  const index = wholeNumber(useParams().row);
  return (
    <InExperiment>
      {(experiment, report) => {
        const row = rowAt(report, index);
        return row ? (
          <RowView experiment={experiment} report={report} row={row} />
        ) : (
          <NotFound title="No such row" />
        );
      }}
    </InExperiment>
  );
}

interface Props {
  experiment: Experiment;
  report: Report;
  row: PlacedRow;
}

function RowView({ experiment, report, row }: Props) {
  const { search: query } = useAddress();
  const other = counterpart(report, row, query.get("against"));
  const comparable = other && coverSameTuples(row, other) ? other : undefined;
  const provenance = useProvenance(experiment, row.index);
  const otherProvenance = useProvenance(experiment, other?.index);
  const caption = [
    row.class,
    sweepText(row),
    row.policy === report.baseline && "The baseline policy",
  ];
  return (
    <>
      <Trail
        steps={[{ path: `/experiments/${experiment.id}`, name: experiment.name }]}
        here={`Row ${row.index}`}
      />
      <Page
        title={rowTitle(row)}
        caption={caption.filter(Boolean).join(" · ")}
        actions={<Policies experiment={experiment} report={report} row={row} other={other} />}
      >
        {row.coverage === 0 ? (
          <Empty title="No figures">
            None of this row's tuples has a result. Its jobs, below, say whether they are still to
            run or have failed.
          </Empty>
        ) : (
          <>
            <Caveats row={row} incomparable={comparable ? undefined : other} />
            <RowOutcome report={report} row={row} other={comparable} />
            <RowCauses row={row} other={comparable} />
          </>
        )}
        <Loaded query={provenance} what="the provenance">
          {(source) => (
            <>
              <RowTuples source={source} row={row} other={other} />
              <RowProvenance source={source} other={otherProvenance.data} />
            </>
          )}
        </Loaded>
      </Page>
    </>
  );
}

function Policies({ experiment, report, row, other }: Props & { other: PlacedRow | undefined }) {
  const { search: query, change } = useAddress();
  const navigate = useNavigate();
  const rows = siblings(report, row);
  const choices = rows.map(({ policy }) => ({
    value: policy,
    label: policy === report.baseline ? `${policy} (baseline)` : policy,
  }));
  function open(policy: string | null) {
    const index = rows.find((each) => each.policy === policy)?.index ?? row.index;
    void navigate({ pathname: rowPath(experiment.id, index), search: query.toString() });
  }
  return (
    rows.length > 1 && (
      <>
        <Select
          size="xs"
          label="Policy"
          data={choices}
          value={row.policy}
          allowDeselect={false}
          onChange={open}
        />
        <Select
          size="xs"
          label="Beside"
          placeholder="Choose a policy"
          data={choices.filter(({ value }) => value !== row.policy)}
          value={other?.policy ?? null}
          allowDeselect={false}
          onChange={(against) => {
            change({ against });
          }}
        />
      </>
    )
  );
}

function Caveats({ row, incomparable }: { row: PlacedRow; incomparable: PlacedRow | undefined }) {
  const caveats = [
    row.partial &&
      `This row is partial: its figures describe only the ${portion(row.coverage)} of its weight that has results.`,
    incomparable &&
      `The figures of ${incomparable.policy} are not set beside these, since it has results for other tuples.`,
    row.starved && "A thread committed nothing in some job, which then counts as one instruction.",
  ].filter(Boolean);
  return caveats.length > 0 && <Alert color="yellow">{caveats.join(" ")}</Alert>;
}
