import type { ChartData } from "../../charts/csv";
import type { Instruction } from "./kanata";
import { STAGES } from "./paint";

/** A line for each instruction, with the cycles that it spent in each stage. */
export function tableOf(rows: Instruction[]): ChartData {
  const cyclesIn = ({ stages }: Instruction, letter: string) =>
    stages.filter(({ name }) => name === letter).reduce((sum, { from, to }) => sum + to - from, 0);
  const stages = [...STAGES.values()].map(({ name }) => `${name} (cycles)`);
  return {
    columns: [
      "Id",
      "Thread",
      "Instruction",
      "Fetched (cycle)",
      ...stages,
      "Left (cycle)",
      "Outcome",
      "Producers",
    ],
    rows: rows.map((row) => [
      row.id,
      row.thread,
      row.label,
      row.fetchedAt,
      ...[...STAGES.keys()].map((letter) => cyclesIn(row, letter)),
      row.leftAt,
      row.squashed ? "squashed" : "committed",
      row.producers.join(" "),
    ]),
  };
}
