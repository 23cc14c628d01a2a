import { change, count } from "../shell/format";
import type { Selection } from "./selection";
import { gain, type Score, type Standing } from "./standings";

/** Below this many mixes, a bootstrap interval is too narrow to settle anything. */
const ENOUGH_MIXES = 5;
/** A change that would be printed as 0.0%. */
const LEVEL = 0.0005;

export interface Answer {
  headline: string;
  detail: string;
  caveats: string[];
}

type Scored = Standing & { score: Score };

/** Says in plain words who won, and claims no more than the figures bear. */
export function answer(selection: Selection, ranked: Standing[], live: boolean): Answer {
  const { baseline } = selection.report;
  const [best, next] = ranked.filter((each): each is Scored => each.score !== undefined);
  const gaps = [
    ...(live ? ["Jobs are still running, so this may change."] : []),
    ...omissions(ranked),
  ];
  if (best === undefined) {
    const detail =
      ranked.length === 0
        ? `${baseline} is the only policy.`
        : `No mix has sound figures for this metric under both ${baseline} and another policy.`;
    return {
      headline: live ? "Nothing to compare yet" : "Nothing to compare",
      detail,
      caveats: gaps,
    };
  }
  const caveats = [...doubts(best, next), ...gaps];
  return {
    headline: headline(selection, best, caveats.length === 0),
    detail: detail(selection, best),
    caveats,
  };
}

export function includesNoChange({ low, high }: Score): boolean {
  return low !== undefined && high !== undefined && low <= 1 && high >= 1;
}

function amount(ratio: number): string {
  return change(ratio).slice(1);
}

function headline({ metric, report }: Selection, best: Scored, settled: boolean) {
  const { policy, score, starved } = best;
  const { baseline } = report;
  if (metric.better === undefined) {
    return `Of the policies set against ${baseline}, ${policy} has the highest ${metric.label}`;
  }
  if (gain(score.ratio, metric) < LEVEL) {
    return `No policy beats ${baseline}${score.mixes === 1 ? " on one mix" : " on average"}`;
  }
  if (includesNoChange(score)) {
    return "No clear winner";
  }
  const margin = amount(score.ratio);
  if (starved > 0) {
    return `No clear winner: ${policy} leads, but with ${count(starved, "starved mix", "starved mixes")}`;
  }
  if (score.mixes === 1) {
    return `${policy} leads ${baseline} by ${margin} on one mix`;
  }
  return `${policy} ${settled ? "beats" : "leads"} ${baseline} by ${margin}`;
}

function detail({ metric, report }: Selection, { policy, score }: Scored): string {
  const { ratio, low, high, mixes, wins } = score;
  const relation =
    Math.abs(ratio - 1) < LEVEL
      ? "the same as"
      : `${amount(ratio)} ${ratio > 1 ? "higher" : "lower"} than`;
  const claim = `${metric.label} under ${policy} is ${relation} under ${report.baseline}`;
  if (low === undefined || high === undefined) {
    return `${claim}.`;
  }
  const tally = metric.better ? ` It is better in ${wins} of ${mixes} mixes.` : "";
  return `${claim} (95% interval ${change(low)} to ${change(high)}).${tally}`;
}

function doubts({ score }: Scored, next: Scored | undefined): string[] {
  const { low, high, mixes, ratio } = score;
  if (low === undefined || high === undefined) {
    const tied = next && Math.abs(next.score.ratio - ratio) < LEVEL;
    return [
      "One mix gives no interval, and other mixes may differ.",
      ...(tied ? [`${next.policy} is level with it.`] : []),
    ];
  }
  const overlaps =
    next &&
    (next.score.low ?? next.score.ratio) <= high &&
    (next.score.high ?? next.score.ratio) >= low;
  return [
    includesNoChange(score) && "The interval includes no change.",
    overlaps && `The interval overlaps that of ${next.policy}, which comes next.`,
    mixes < ENOUGH_MIXES && `With only ${mixes} mixes, the interval is likely too narrow.`,
  ].filter((doubt) => typeof doubt === "string");
}

function omissions(ranked: Standing[]): string[] {
  const listed = (reason: "partial" | "starved") => {
    const some = ranked.filter((each) => each[reason] > 0);
    return some.length > 3
      ? count(some.length, "policy", "policies")
      : some.map((each) => `${each.policy} (${count(each[reason], "mix", "mixes")})`).join(", ");
  };
  const [partial, starved] = [listed("partial"), listed("starved")];
  return [
    partial && `Partial rows are left out for ${partial}, so the means may cover different mixes.`,
    starved &&
      `A thread starved for ${starved}. It counts as one instruction, which can swing a mean far.`,
  ].filter(Boolean);
}
