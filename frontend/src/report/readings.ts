import type { Row } from "../api/types";
import type { Datum, Quantity } from "../charts/plot";
import { change, count, figure } from "../shell/format";
import { marksOf } from "./marks";
import type { Metric } from "./metrics";
import { pointName, type Selection, type Sweep } from "./selection";
import { geometricMean } from "./statistics";

const NAMED_MIXES = 4;

/** Reads one figure of a mix. */
export type Reader = (mix: string) => Datum;

/** A metric as it is, or as a change from the baseline. */
export interface Gauge {
  quantity: Quantity;
  relative: boolean;
  /** Gives values or ratios, which can be averaged. */
  reader: (policy: string, point?: Sweep) => Reader;
  /** Turns such a reading into what is drawn. */
  shown: (datum: Datum) => Datum;
}

export function rowReader(
  { rowAt, linkTo }: Selection,
  valueOf: (row: Row) => number | undefined,
  policy: string,
  point?: Sweep,
): Reader {
  return (mix) => {
    const row = rowAt(mix, policy, point);
    return row
      ? { value: valueOf(row), marks: marksOf(row), link: linkTo(row) }
      : { value: undefined, marks: [] };
  };
}

export function changeIn({ label }: Metric, baseline: string): Quantity {
  return {
    name: label,
    unit: `% change from ${baseline}`,
    format: (value) => change(1 + value / 100),
  };
}

export function asPercent(datum: Datum): Datum {
  return { ...datum, value: datum.value === undefined ? undefined : 100 * (datum.value - 1) };
}

export function gaugeOf(selection: Selection, metric: Metric, relative: boolean): Gauge {
  const { baseline } = selection.report;
  const plain = (policy: string, point?: Sweep) =>
    rowReader(selection, (row) => row.metrics[metric.key], policy, point);
  if (!relative) {
    const quantity = { name: metric.label, unit: metric.unit, format: figure };
    return { quantity, relative, reader: plain, shown: (datum) => datum };
  }
  const reader = (policy: string, point?: Sweep) => (mix: string) => {
    const [own, base] = [plain(policy, point)(mix), plain(baseline, point)(mix)];
    const inherited = policy === baseline ? [] : base.marks.map((mark) => `baseline ${mark}`);
    return {
      ...own,
      value: own.value !== undefined && base.value ? own.value / base.value : undefined,
      marks: [...own.marks, ...inherited],
    };
  };
  return { quantity: changeIn(metric, baseline), relative, reader, shown: asPercent };
}

/** Means that can be set side by side, because all are over the same mixes. */
export interface Pool {
  /** `link` is for a mean; the reading of a lone mix keeps its own. */
  read: (reader: Reader, link: string) => Datum;
  kept: string[];
  notes: string[];
}

/**
 * A mix that is partial or starved for any of the readers is left out for all. A reader with no
 * sound mix at all has no mean, and costs the others nothing. A lone mix is read as it is.
 */
export function pool(mixes: string[], readers: Reader[], average = geometricMean): Pool {
  const [only] = mixes;
  if (only !== undefined && mixes.length === 1) {
    return { read: (reader) => reader(only), kept: mixes, notes: [] };
  }
  const isUsable = ({ value, marks }: Datum) => value !== undefined && marks.length === 0;
  const usable = readers.filter((reader) => mixes.some((mix) => isUsable(reader(mix))));
  const kept = mixes.filter((mix) => usable.every((reader) => isUsable(reader(mix))));
  const read = (reader: Reader, link: string): Datum => {
    const data = kept.map(reader);
    return data.length > 0 && data.every(isUsable)
      ? { value: average(data.flatMap(({ value }) => value ?? [])), marks: [], link }
      : { value: undefined, marks: ["no mean: its rows are partial or starved"], link };
  };
  const kind = average === geometricMean ? "Geometric mean" : "Mean";
  const leftOut = mixes.filter((mix) => !kept.includes(mix));
  const scope = `${kind} of ${count(kept.length, "mix", "mixes")}.`;
  return { read, kept, notes: [...(kept.length > 0 ? [scope] : []), ...leftOutNote(leftOut)] };
}

export function leftOutNote(mixes: string[]): string[] {
  const more = mixes.length > NAMED_MIXES ? ` and ${mixes.length - NAMED_MIXES} more` : "";
  const names = mixes.slice(0, NAMED_MIXES).join(", ") + more;
  return mixes.length > 0 ? [`Left out of every mean, for partial or starved rows: ${names}.`] : [];
}

/** A mean has no row of its own, so it leads to the table of those behind it. */
export function tableLink({ choice }: Selection, scope: { point?: Sweep; mixClass?: string } = {}) {
  const search = new URLSearchParams(choice);
  search.set("view", "table");
  if (scope.point) {
    search.set("at", pointName(scope.point));
  }
  if (scope.mixClass !== undefined) {
    search.set("class", scope.mixClass);
    search.delete("mix");
  }
  return `?${search.toString()}`;
}
