import { threadColour } from "../charts/colours";
import { Panel } from "../shell/Page";
import { STRUCTURES } from "./meanings";
import { StackedBars } from "./StackedBars";
import type { Figures } from "./types";

interface Props {
  subject: string;
  threads: string[];
  /** For each policy, each thread's mean entries by structure. */
  sides: { name?: string; held: Figures[] }[];
}

export function Occupancies({ subject, threads, sides }: Props) {
  const bars = [...STRUCTURES].flatMap(([key, group]) =>
    sides.map((side) => ({ key, group, ...side })),
  );
  const parts = threads.map((name, thread) => ({
    name,
    colour: threadColour(thread),
    values: bars.map(({ key, held }) => held[thread]?.[key] ?? 0),
  }));
  return (
    <Panel
      title="Who held the entries"
      caption="Each thread's mean over the cycles in which it was measured."
    >
      <StackedBars title={`Occupancies of ${subject}`} unit="entries" bars={bars} parts={parts} />
    </Panel>
  );
}
