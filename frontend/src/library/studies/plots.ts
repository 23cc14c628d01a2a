import { policyColour, threadColour } from "../../charts/colours";
import type { StudyTable } from "../types";

/** A table states no units, so its words tell which columns can share an axis. The first match wins. */
const QUANTITIES: [words: RegExp, axis: string][] = [
  [/\bIPC %$/, "Change in IPC (%)"],
  [/\benergy %$/i, "Change in energy (%)"],
  [/%$/, "Percent"],
  [/\bCIPRE\b/, "CIPRE (instructions per entry)"],
  [/\bIPC\b/, "IPC (instructions per cycle)"],
  [/\bentries\b/i, "Entries"],
  [/\bbanks\b/i, "Banks"],
  [/\b(held|holds)\b/i, "Entries held"],
];

function axisOf(table: StudyTable, column: string): string {
  if (table.title.endsWith("in percent")) {
    return "Percent";
  }
  return QUANTITIES.find(([words]) => words.test(column))?.[1] ?? column;
}

/** Whether the table's last label is a number, along which curves can be drawn. */
function isSweep({ over, lines }: StudyTable): boolean {
  return over.length > 0 && lines.every(({ at }) => /^-?\d+(\.\d+)?$/.test(at.at(-1) ?? ""));
}

function sliceOf(at: string[]): string {
  return at.slice(0, -1).join(", ");
}

/** Each combination of the labels that a sweep's curves hold fixed. */
export function slices(table: StudyTable): string[] {
  return isSweep(table) && table.over.length > 1
    ? [...new Set(table.lines.map(({ at }) => sliceOf(at)))]
    : [];
}

/** A plot for each unit among the columns. `slice` is one of {@link slices}, if there are any. */
export function plots(table: StudyTable, slice = "") {
  const sweep = isSweep(table);
  const x = ({ at }: { at: string[] }) => Number(at.at(-1));
  const lines = sweep
    ? table.lines.filter(({ at }) => sliceOf(at) === slice).sort((a, b) => x(a) - x(b))
    : table.lines;
  const columns = table.columns.map((name, index) => ({
    name,
    values: lines.map(({ values }) => values[index] ?? null),
  }));
  return [...new Set(table.columns.map((name) => axisOf(table, name)))].map((yName) => ({
    xKey: (sweep ? table.over.slice(-1) : table.over).join(", "),
    xs: sweep ? lines.map(x) : lines.map(({ at }) => at.join(" ")),
    yName,
    columns: columns.filter(({ name }) => axisOf(table, name) === yName),
  }));
}

/** Columns that start with policies' names take their colours, unless two would then look alike. */
export function coloursOf(columns: string[], mechanisms: string[]): string[] {
  const policies = columns.map((name) => name.split(" ")[0] ?? name);
  const colours = policies.map(policyColour);
  const usable =
    policies.some((name) => mechanisms.includes(name)) && new Set(colours).size === colours.length;
  return usable ? colours : columns.map((_, index) => threadColour(index));
}
