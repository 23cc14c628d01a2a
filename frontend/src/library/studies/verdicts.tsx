import { Badge } from "@mantine/core";
import type { Verdict } from "../types";

const LOOKS: Record<Verdict, [words: string, colour: string]> = {
  holds: ["holds", "teal"],
  fails: ["does not hold", "red"],
  undecided: ["undecided", "gray"],
};

export function VerdictBadge({ verdict }: { verdict: Verdict }) {
  const [words, colour] = LOOKS[verdict];
  return <Badge color={colour}>{words}</Badge>;
}

export function tally(verdicts: Verdict[]): string {
  const number = (wanted: Verdict) => verdicts.filter((each) => each === wanted).length;
  const undecided = number("undecided");
  const rest = undecided === 0 ? "" : `; missing data leaves ${undecided} undecided`;
  return `${number("holds")} of ${verdicts.length} claims hold${rest}`;
}
