import type { SearchReport } from "../api/types";
import { count } from "../shell/format";
import { type Metric, metricNamed } from "./metrics";

const AREA: Metric = {
  key: "area",
  label: "Area (mm²)",
  meaning: "The area of the core and its caches.",
  unit: "mm²",
  better: "lower",
};

/** An objective or a constrained figure. */
export function figureNamed(key: string): Metric {
  return key === AREA.key ? AREA : metricNamed(key);
}

function number(value: number): string {
  return value.toLocaleString("en");
}

function headlineOf({ finished, best, finalists, objectives }: SearchReport, live: boolean) {
  if (!finished) {
    return live ? "Searching" : "The search was stopped before it finished";
  }
  if (best === undefined) {
    return "No feasible design was found";
  }
  const front = finalists.filter(({ onFront }) => onFront).length;
  return objectives.length > 1 ? `${count(front, "design")} on the Pareto front` : `Best: ${best}`;
}

/** A search in a few sentences. */
export function outcome(search: SearchReport, live: boolean) {
  const { objectives, constraints, jobs, budget, sweepJobs, candidates } = search;
  const { combinations, examined, refused, repeats, excluded } = search.space;
  const sampled = examined < combinations;
  const fates = [
    refused > 0 && `${number(refused)} refused by validation`,
    repeats > 0 && count(repeats, "repeat"),
    excluded > 0 && `${number(excluded)} outside the limit on area`,
    count(candidates, "candidate"),
  ].filter(Boolean);
  const whole =
    sweepJobs === undefined
      ? ""
      : ` The whole sweep has ${sampled ? "about " : ""}${number(sweepJobs)}.`;
  return {
    goal: [
      `Search for the best ${objectives.map((key) => figureNamed(key).label).join(" and ")}`,
      ...constraints,
    ].join(" · "),
    headline: headlineOf(search, live),
    cost: `${count(jobs, "job")} of a budget of ${number(budget)}.${whole}`,
    space: `Of ${count(combinations, "combination")}${sampled ? `, ${number(examined)} were drawn` : ""}: ${fates.join(", ")}.`,
  };
}
