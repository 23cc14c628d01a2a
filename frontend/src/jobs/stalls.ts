import { NEUTRAL, threadColour } from "../charts/colours";
import type { Figures, ThreadCounts } from "./types";

/** Fourteen causes are too many colours, so a chart gathers them. */
const GROUPS = [
  { name: "Committing", colour: NEUTRAL, causes: ["none"] },
  { name: "Execution", colour: threadColour(2), causes: ["execution", "serialising"] },
  { name: "Outer cache, TLB", colour: threadColour(4), causes: ["outerCache", "dtlb"] },
  { name: "Memory", colour: threadColour(0), causes: ["memory", "missRegisters"] },
  { name: "Write buffer", colour: threadColour(3), causes: ["writeBuffer"] },
  { name: "Crowded out", colour: threadColour(5), causes: ["crowdedOut", "commitWidth"] },
  {
    name: "Front end",
    colour: threadColour(1),
    causes: ["instructionMiss", "recovery", "frontEnd"],
  },
  { name: "Policy's decision", colour: threadColour(6), causes: ["policy"] },
];

const KNOWN = new Set(GROUPS.flatMap((group) => group.causes));

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** A value for each stack in each group that some stack uses. No cause is dropped. */
export function groupStalls(stacks: Figures[]) {
  const unknown = [...new Set(stacks.flatMap(Object.keys))].filter((cause) => !KNOWN.has(cause));
  return [...GROUPS, { name: "Other", colour: "#6b5b4b", causes: unknown }]
    .map(({ name, colour, causes }) => ({
      name,
      colour,
      values: stacks.map((stack) => sum(causes.map((cause) => stack[cause] ?? 0))),
    }))
    .filter(({ values }) => values.some((value) => value > 0));
}

/** A thread's cycles by cause, named as in a report. */
export function stallCycles({ counters }: ThreadCounts): Figures {
  return { none: counters.commitCycles ?? 0, ...under("stall.", counters) };
}

export function under(prefix: string, counters: Figures): Figures {
  return Object.fromEntries(
    Object.entries(counters).flatMap(([name, count]) =>
      name.startsWith(prefix) ? [[name.slice(prefix.length), count]] : [],
    ),
  );
}

export function divided(figures: Figures, divisor: number): Figures {
  return Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [name, divisor === 0 ? 0 : value / divisor]),
  );
}

/** As in a report, committing nothing counts as one instruction. */
export function stallCpi(thread: ThreadCounts): Figures {
  return divided(stallCycles(thread), Math.max(1, thread.instructions));
}

/** The group that moved furthest in the direction in which the whole stack moved. */
export function mainChange(stack: Figures, other: Figures) {
  const changes = groupStalls([stack, other]).map(({ name, values: [now = 0, before = 0] }) => ({
    name,
    by: now - before,
  }));
  const direction = Math.sign(sum(changes.map(({ by }) => by)));
  return direction === 0 ? undefined : changes.sort((a, b) => direction * (b.by - a.by))[0];
}
