import type { Experiment, Report } from "../api/types";
import { useAddress } from "../shell/useAddress";
import { wholeNumber } from "./address";
import { useFirstJobs, useProvenance } from "./queries";
import { rowAt } from "./rows";

/** A job holds no name that a user chose. This finds its row, its workloads' names and its worker. */
export function useJobContext(experiment: Experiment, report: Report, jobId: string) {
  const { search: query } = useAddress();
  const isTuple = ({ job }: { job: string }) => job === jobId;
  const asked = rowAt(report, wholeNumber(query.get("row")));
  const holder = asked?.tuples.some(isTuple)
    ? asked
    : rowAt(
        report,
        report.rows.findIndex(({ tuples }) => tuples.some(isTuple)),
      );
  const row = holder ?? asked;
  const provenance = useProvenance(experiment, row?.index);
  const inRow = provenance.data?.jobs.find(({ id }) => id === jobId);
  const first = useFirstJobs(experiment, !inRow && !provenance.isLoading);
  const status = inRow ?? first.data?.find(({ id }) => id === jobId);
  const workloads = holder
    ? (provenance.data?.threads.map(({ name }) => name) ??
      holder.threads.map(({ workload }) => workload))
    : status?.label.split(", ");
  return {
    row: holder ?? (inRow && asked),
    tuple: holder?.tuples.find(isTuple),
    status,
    workloads: workloads ?? [],
  };
}
