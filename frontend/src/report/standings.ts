import type { Row, Summary } from "../api/types";
import { isSound } from "./marks";
import type { Metric } from "./metrics";
import { pointName, type Selection } from "./selection";
import { bootstrap, geometricMean } from "./statistics";

export type Score = Pick<Summary, "ratio" | "low" | "high" | "wins" | "losses" | "mixes">;

/** A policy against the baseline. */
export interface Standing {
  policy: string;
  /** Undefined if no mix has sound rows for both. */
  score: Score | undefined;
  /** The mixes left out because one of the two rows is partial or missing. */
  partial: number;
  /** The other mixes left out, in which a thread starved under one of the two. */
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
  const served = report.summary.find(
    (line) =>
      line.policy === policy &&
      line.metric === metric.key &&
      line.class === mixClass &&
      pointName(line.sweep) === pointName(point),
  );
  // The server's summary counts starved rows, so it is worked out again if there are any.
  const score = starved > 0 ? scoreOf(sound, metric) : served;
  return { policy, score, partial: mixes.length - complete.length, starved };
}

function scoreOf(pairs: [Row, Row][], metric: Metric): Score | undefined {
  const valueOf = (row: Row) => row.metrics[metric.key] ?? NaN;
  const ratios = pairs.map(([own, base]) => valueOf(own) / valueOf(base));
  if (ratios.length === 0 || !ratios.every((ratio) => ratio > 0 && Number.isFinite(ratio))) {
    return undefined;
  }
  return {
    ratio: geometricMean(ratios),
    ...bootstrap(ratios),
    mixes: ratios.length,
    wins: ratios.filter((ratio) => gain(ratio, metric) > 0).length,
    losses: ratios.filter((ratio) => gain(ratio, metric) < 0).length,
  };
}
