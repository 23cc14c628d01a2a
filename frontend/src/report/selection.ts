import type { Report, Row } from "../api/types";
import { type Look, policyLooks } from "../charts/looks";
import { chooseMetric, type Metric, metricsOf } from "./metrics";

export type Sweep = Row["sweep"];

/** A report, and the part of it that the address asks for. */
export interface Selection {
  report: Report;
  choice: URLSearchParams;
  metric: Metric;
  metrics: Metric[];
  /** The sweep point. Without a sweep there is one, with no settings. */
  point: Sweep;
  /** Each swept setting's values. These and all other lists are in the spec's order. */
  settings: Map<string, string[]>;
  policies: string[];
  classes: string[];
  /** Undefined for all mixes. */
  mixClass: string | undefined;
  /** Those of the class. */
  mixes: string[];
  /** The mix that was singled out, if any. */
  mix: string | undefined;
  lookOf: (policy: string) => Look;
  classOf: (mix: string) => string | undefined;
  rowAt: (mix: string, policy: string, point?: Sweep) => Row | undefined;
  /** The route of the jobs behind a row. */
  linkTo: (row: Row) => string;
}

export function pointName(sweep: Sweep): string {
  return Object.entries(sweep)
    .map(([setting, value]) => `${setting}=${String(value)}`)
    .join(", ");
}

function distinct<T>(values: T[]): T[] {
  return [...new Set(values)];
}

/** Falls back on a default for a choice that the report lacks. Undefined if nothing is measured. */
export function select(report: Report, id: string, choice: URLSearchParams): Selection | undefined {
  const { rows } = report;
  const metrics = metricsOf(report);
  const metric = chooseMetric(metrics, choice.get("metric"));
  const point = (rows.find((row) => pointName(row.sweep) === choice.get("at")) ?? rows[0])?.sweep;
  if (metric === undefined || point === undefined) {
    return undefined;
  }
  const key = (mix: string, policy: string, at: Sweep) =>
    JSON.stringify([mix, policy, pointName(at)]);
  const byKey = new Map(rows.map((row) => [key(row.mix, row.policy, row.sweep), row]));
  const indexes = new Map(rows.map((row, index) => [row, index]));
  const classByMix = new Map(rows.map((row) => [row.mix, row.class]));
  const classes = distinct(rows.flatMap((row) => row.class ?? []));
  const mixClass = classes.find((each) => each === choice.get("class"));
  const mixes = [...classByMix.keys()].filter(
    (mix) => mixClass === undefined || classByMix.get(mix) === mixClass,
  );
  const policies = distinct(rows.map((row) => row.policy));
  const valuesOf = (setting: string) => distinct(rows.map((row) => String(row.sweep[setting])));
  return {
    report,
    choice,
    metric,
    metrics,
    point,
    settings: new Map(Object.keys(point).map((setting) => [setting, valuesOf(setting)])),
    policies,
    classes,
    mixClass,
    mixes,
    mix: mixes.find((each) => each === choice.get("mix")),
    lookOf: policyLooks(policies),
    classOf: (mix) => classByMix.get(mix),
    rowAt: (mix, policy, at = point) => byKey.get(key(mix, policy, at)),
    linkTo: (row) => `/experiments/${encodeURIComponent(id)}/rows/${indexes.get(row) ?? ""}`,
  };
}

/** The mix that was singled out, or else all of the class. */
export function chosenMixes({ mix, mixes }: Selection): string[] {
  return mix === undefined ? mixes : [mix];
}
