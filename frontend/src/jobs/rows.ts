import type { Report, Row } from "../api/types";
import type { Core, TupleRun } from "./types";

/** A row with its index in the report, by which it is addressed. */
export type PlacedRow = Row & { index: number };

export function sweepText(row: Row): string {
  return Object.entries(row.sweep)
    .map(([key, value]) => `${key} = ${String(value)}`)
    .join(", ");
}

export function rowTitle(row: Row): string {
  return `${row.mix} under ${row.policy}`;
}

export function rowAt(report: Report, index: number | undefined): PlacedRow | undefined {
  const row = index === undefined ? undefined : report.rows[index];
  return row && index !== undefined ? { ...row, index } : undefined;
}

/** Every policy's row of the same mix at the same point of the sweep. */
export function siblings(report: Report, row: Row): PlacedRow[] {
  const point = Object.entries(row.sweep);
  return report.rows.flatMap((each, index) =>
    each.mix === row.mix && point.every(([key, value]) => each.sweep[key] === value)
      ? [{ ...each, index }]
      : [],
  );
}

/** The row to set beside one: that of the policy asked for, or else the baseline's. */
export function counterpart(report: Report, row: Row, policy?: string | null) {
  const others = siblings(report, row).filter((each) => each.policy !== row.policy);
  return (
    others.find((each) => each.policy === policy) ??
    others.find((each) => each.policy === report.baseline)
  );
}

export function sameRegions(row: Row, tuple: TupleRun): TupleRun | undefined {
  return row.tuples.find((each) => each.regions.join() === tuple.regions.join());
}

/** Figures over different tuples describe different parts of the programs. */
export function coverSameTuples(one: Row, other: Row): boolean {
  const measured = (row: Row) =>
    row.tuples
      .flatMap((tuple) => (tuple.measured ? [tuple.regions.join()] : []))
      .sort()
      .join(";");
  return measured(one) === measured(other);
}

/** The machine's settings and the mechanisms' parameters, by the keys of a sweep. */
export function settingsOf(core: Core): Map<string, string> {
  const parameters = Object.entries(core.mechanisms).flatMap(([id, values]) =>
    Object.entries(values).map(([key, value]) => [`${id}.${key}`, value] as const),
  );
  return new Map([
    ["mechanisms", Object.keys(core.mechanisms).join(" + ")],
    ...parameters,
    ...Object.entries(core.machine),
  ]);
}

/** Numbered, since one workload can run on several threads. */
export function threadName(index: number, workload: string | undefined): string {
  return workload === undefined ? `T${index}` : `T${index} ${workload}`;
}
