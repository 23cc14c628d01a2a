import type { Report, Row } from "../api/types";

export const CLAIMED_TIME = {
  label: "Time at the paper's clock (claimed)",
  meaning:
    "Time per instruction, in cycles of the paper's baseline: 1 ÷ (throughput × stated clock). The clock is the paper's claim, not a measurement.",
};

export function claimsAClock({ rows }: Report): boolean {
  return rows.some(({ statedClock = 1 }) => statedClock !== 1);
}

export function claimedTime({ metrics: { throughput }, statedClock }: Row): number | undefined {
  return throughput && statedClock ? 1 / (throughput * statedClock) : undefined;
}
