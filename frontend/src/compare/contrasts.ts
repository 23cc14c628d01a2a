import type { Column, Datum, Matrix } from "../charts/plot";
import { policyLooks } from "../charts/looks";
import { type Metric, metricNamed } from "../report/metrics";
import { asPercent, changeIn } from "../report/readings";
import { pointName } from "../report/selection";
import type { Comparison, Contrast } from "./queries";

export function comparedMetrics({ entries }: Comparison): Metric[] {
  const ratios = entries.flatMap((entry) => [entry, ...entry.mixes]).map((each) => each.ratios);
  return [...new Set(ratios.flatMap(Object.keys))].map(metricNamed);
}

/** An experiment at a sweep point. Experiments of one name are told apart by their ids. */
export function placeOf(entry: Contrast, { entries }: Comparison): string {
  const { experiment, experimentName, sweep } = entry;
  const shared = entries.some(
    (other) => other.experimentName === experimentName && other.experiment !== experiment,
  );
  const name = shared ? `${experimentName} (${experiment.slice(0, 8)})` : experimentName;
  return [name, pointName(sweep)].filter(Boolean).join(", ");
}

function reportLink({ experiment, sweep }: Contrast, { key }: Metric, mix?: string): string {
  const choices = { metric: key, at: pointName(sweep), ...(mix && { view: "table", mix }) };
  const search = new URLSearchParams(Object.entries(choices).filter(([, value]) => value));
  return `/experiments/${experiment}?${search.toString()}`;
}

/** A reason for leaving out other metrics casts no doubt on a ratio that is given. */
function marksOf(
  { ratios, reasons }: Pick<Contrast, "ratios" | "reasons">,
  { key }: Metric,
): string[] {
  return key in ratios ? reasons.filter((reason) => !reason.endsWith(" left out")) : reasons;
}

/** The mean change, marked if it leaves mixes out or comes with a caveat. */
export function meanChange(entry: Contrast, metric: Metric): Datum {
  const { mixesCompared, mixes, ratios } = entry;
  const some = `some mixes left out: ${mixesCompared} of ${mixes.length} compared`;
  const marks = [...(mixesCompared < mixes.length ? [some] : []), ...marksOf(entry, metric)];
  return asPercent({ value: ratios[metric.key], marks, link: reportLink(entry, metric) });
}

function against({ entries, baselineName }: Comparison): string {
  const policies = new Set(entries.flatMap((entry) => entry.baselinePolicy ?? []));
  return policies.size === 1
    ? `Against ${[...policies].join()} in ${baselineName}.`
    : `Each policy against its namesake in ${baselineName}, or else that experiment's baseline.`;
}

export function byExperiment(comparison: Comparison, metric: Metric): Matrix {
  const { entries } = comparison;
  const places = entries.map((entry) => placeOf(entry, comparison));
  const groups = [...new Set(places)];
  const policies = [...new Set(entries.map((entry) => entry.policy))];
  const lookOf = policyLooks(policies);
  const datum = (policy: string, group: string): Datum => {
    const entry = entries.find((each, at) => each.policy === policy && places[at] === group);
    return entry
      ? meanChange(entry, metric)
      : { value: undefined, marks: ["not in this experiment"] };
  };
  return {
    quantity: changeIn(metric, "the baseline"),
    groupName: "Experiment",
    seriesName: "Policy",
    groups,
    series: policies.map((name) => ({
      name,
      look: lookOf(name),
      data: groups.map((group) => datum(name, group)),
    })),
    notes: ["Geometric means over mixes.", against(comparison)],
  };
}

export function byMix(comparison: Comparison, metric: Metric): Matrix<Column> {
  const { entries } = comparison;
  const mixes = [...new Set(entries.flatMap((entry) => entry.mixes.map(({ mix }) => mix)))];
  const datum = (entry: Contrast, mix: string): Datum => {
    const found = entry.mixes.find((each) => each.mix === mix);
    const link = reportLink(entry, metric, mix);
    return found
      ? asPercent({ value: found.ratios[metric.key], marks: marksOf(found, metric), link })
      : { value: undefined, marks: ["not in this experiment"] };
  };
  return {
    quantity: changeIn(metric, "the baseline"),
    groupName: "Experiment and policy",
    seriesName: "Mix",
    groups: entries.map((entry) => `${placeOf(entry, comparison)}: ${entry.policy}`),
    series: mixes.map((name) => ({ name, data: entries.map((entry) => datum(entry, name)) })),
    notes: [against(comparison)],
  };
}

/** A sentence for each reason in each experiment, naming what it hits if it spares something. */
export function obstacles(comparison: Comparison): string[] {
  const byName = new Map<string, Contrast[]>();
  for (const entry of comparison.entries) {
    const name = placeOf({ ...entry, sweep: {} }, comparison);
    byName.set(name, [...(byName.get(name) ?? []), entry]);
  }
  return [...byName].flatMap(([name, entries]) => {
    const cases = entries.flatMap(({ policy, sweep, mixes }) =>
      mixes.map((each) => ({ policy, point: pointName(sweep), ...each })),
    );
    return [...new Set(cases.flatMap(({ reasons }) => reasons))].map((reason) => {
      const hit = cases.filter(({ reasons }) => reasons.includes(reason));
      const scope = (["policy", "mix", "point"] as const).flatMap((key) => {
        const some = new Set(hit.map((each) => each[key]));
        return cases.every((each) => some.has(each[key])) ? [] : [...some].join(" or ");
      });
      return `${name}: ${reason}${scope.length > 0 ? ` (${scope.join("; ")})` : ""}.`;
    });
  });
}
