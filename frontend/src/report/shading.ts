import type { Shading } from "../charts/heatMap";
import type { Metric } from "./metrics";

export function shadingOf({ better }: Metric, relative: boolean): Shading {
  return { diverging: relative, lowerIsBetter: better === "lower" };
}

export function shadingWords({ better }: Metric, relative: boolean): string {
  if (!relative) {
    return `Darker is higher${better ? `, and ${better} is better` : ""}.`;
  }
  return better
    ? "Blue is better than the baseline, and orange is worse."
    : "Blue is higher than the baseline, and orange is lower.";
}
