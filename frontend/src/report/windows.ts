import type { Report, Row } from "../api/types";

export const WINDOWED_IPC =
  "With windows, IPC counts the plain binary's instructions, so it compares time for the same work.";

interface WindowFigure {
  key: keyof NonNullable<Row["windows"]>;
  label: string;
  meaning: string;
}

export const WINDOW_FIGURES: WindowFigure[] = [
  {
    key: "callShare",
    label: "Calls with a window",
    meaning:
      "Register windows opened ÷ calls. A leaf without a frame needs none, and a tail call can open one without a call.",
  },
  {
    key: "frameShare",
    label: "Saving frames with a window",
    meaning: "Of the frames that save registers, those that got a window and so needed no saves.",
  },
  {
    key: "instructionChange",
    label: "Change in instructions",
    meaning: "The saves and restores that windows removed ÷ the plain binary's instructions.",
  },
];

export function hasWindows({ rows }: Report): boolean {
  return rows.some(({ windows }) => windows !== undefined);
}

export function windowFigure(fraction: number | undefined): string {
  return fraction === undefined ? "–" : `${(100 * fraction).toFixed(1).replace("-", "−")}%`;
}
