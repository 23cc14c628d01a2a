import type { Row, Summary } from "../api/types";
import { isSound } from "./marks";
import type { Metric } from "./metrics";
import { pointName, type Selection } from "./selection";

export type Score = Pick<Summary, "ratio" | "low" | "high" | "wins" | "losses" | "mixes">;

/** A policy against the baseline. */
export interface Standing {
  policy: string;
  /** The report's own summary; undefined if no mix has whole rows for both. */
  score: Score | undefined;
  /** The mixes left out because one of the two rows is partial or missing. */
  partial: number;
  /** The mixes that do count, but in which a thread starved under one of the two. */
  starved: number;
}

/** Positive for an improvement, whichever way the metric points. */
export function gain(ratio: number, { better }: Metric): number {
  return better === "lower" ? 1 - ratio : ratio - 1;
}

/** Every policy but the baseline, best first. */
export function standings(selection: Selection): Standing[] {
  const { policies, report, metric } = selection;
  const merit = ({ score }: Standing) => (score ? gain(score.ratio, metric) : -Number.MAX_VALUE);
  return policies
    .filter((policy) => policy !== report.baseline)
    .map((policy) => standing(policy, selection))
    .sort((a, b) => merit(b) - merit(a));
}

function standing(policy: string, selection: Selection): Standing {
  const { report, mixes, metric, point, mixClass, rowAt } = selection;
  const complete = mixes.flatMap((mix): [Row, Row][] => {
    const [own, base] = [rowAt(mix, policy), rowAt(mix, report.baseline)];
    return own && base && !own.partial && !base.partial ? [[own, base]] : [];
  });
  const sound = complete.filter((pair) => pair.every(isSound));
  const starved = complete.length - sound.length;
  const score = report.summary.find(
    (line) =>
      line.policy === policy &&
      line.metric === metric.key &&
      line.class === mixClass &&
      pointName(line.sweep) === pointName(point),
  );
  return { policy, score, partial: mixes.length - complete.length, starved };
}
