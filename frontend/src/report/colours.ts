const BASELINE_GREY = "#9aa3ad";

/** From Okabe and Ito, "Color Universal Design". */
const PALETTE = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442"];

/** The baseline is grey; the others take the palette in order, and start again when it runs out. */
export function policyColours(policies: string[], baseline: string): Map<string, string> {
  const others = policies.filter((policy) => policy !== baseline);
  const colour = (policy: string) =>
    policy === baseline ? undefined : PALETTE[others.indexOf(policy) % PALETTE.length];
  return new Map(policies.map((policy) => [policy, colour(policy) ?? BASELINE_GREY]));
}
