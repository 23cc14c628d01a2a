import type { Report, Row, Summary } from "../api/types";
import { policyColours } from "./colours";
import { DEFAULT_METRIC, type Metric, metricsOf } from "./metrics";

/** The part of a report that is on screen: one metric at one sweep point. */
export interface Comparison {
  metric: Metric;
  point: string;
  baseline: string;
  /** Each policy's colour, in the spec's order. */
  colours: Map<string, string>;
  /** Each mix's rows, in the spec's order. */
  mixes: Map<string, Row[]>;
  classes: string[];
  /** The class of mixes that the summary covers; undefined for all mixes. */
  mixClass: string | undefined;
  summary: Summary[];
}

function pointOf({ sweep }: Row | Summary): string {
  return Object.entries(sweep)
    .map(([setting, value]) => `${setting}=${String(value)}`)
    .join(", ");
}

/** Without a sweep there is one point, with an empty name. */
export function sweepPoints(report: Report): string[] {
  return [...new Set(report.rows.map(pointOf))];
}

/** Falls back on a default for a choice that the report lacks. Undefined if nothing is measured. */
export function compare(report: Report, choice: URLSearchParams): Comparison | undefined {
  const metrics = metricsOf(report);
  const named = (key: string | null) => metrics.find((metric) => metric.key === key);
  const metric = named(choice.get("metric")) ?? named(DEFAULT_METRIC);
  const points = sweepPoints(report);
  const point = points.find((each) => each === choice.get("at")) ?? points[0];
  if (metric === undefined || point === undefined) {
    return undefined;
  }
  const mixes = new Map<string, Row[]>();
  for (const row of report.rows.filter((each) => pointOf(each) === point)) {
    mixes.set(row.mix, [...(mixes.get(row.mix) ?? []), row]);
  }
  const policies = [...new Set(report.rows.map((row) => row.policy))];
  const classes = [...new Set(report.rows.flatMap((row) => row.class ?? []))];
  const mixClass = classes.find((each) => each === choice.get("class"));
  return {
    metric,
    point,
    baseline: report.baseline,
    colours: policyColours(policies, report.baseline),
    mixes,
    classes,
    mixClass,
    summary: report.summary.filter(
      (line) => line.metric === metric.key && pointOf(line) === point && line.class === mixClass,
    ),
  };
}
