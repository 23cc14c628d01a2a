import { threadColour } from "../../charts/colours";
import type { THEMES } from "../../charts/themes";
import { whole } from "../numbers";
import {
  GUTTER,
  leftCycle,
  MARGIN,
  RULER,
  rowsInView,
  tickStep,
  topRow,
  type Viewport,
} from "./geometry";
import type { Instruction } from "./kanata";

/** A stage is told by the strength of its thread's colour, and by its letter where that fits. */
export const STAGES = new Map([
  ["F", { name: "Front end", opacity: 0.35 }],
  ["Q", { name: "Issue queue", opacity: 0.62 }],
  ["X", { name: "Executing", opacity: 1 }],
  ["W", { name: "Waiting to commit", opacity: 0.16 }],
]);

const FONT = "12px ui-monospace, Menlo, Consolas, monospace";
const LEGIBLE = 12;

export interface Scene {
  rows: Instruction[];
  view: Viewport;
  selected: Instruction | undefined;
  colours: { ink: string; muted: string; rule: string };
}

/** The part of a canvas that the diagram needs. */
export type Pen = Pick<
  CanvasRenderingContext2D,
  | "fillStyle"
  | "strokeStyle"
  | "globalAlpha"
  | "font"
  | "textBaseline"
  | "fillRect"
  | "strokeRect"
  | "fillText"
  | "measureText"
  | "save"
  | "restore"
  | "beginPath"
  | "rect"
  | "clip"
>;
type Place = (cycle: number) => number;

export function coloursOf({ textStyle, valueAxis }: typeof THEMES.light): Scene["colours"] {
  return {
    ink: textStyle.color,
    muted: valueAxis.nameTextStyle.color,
    rule: valueAxis.splitLine.lineStyle.color,
  };
}

/** Draws only the rows in view, so the cost does not depend on the trace's length. */
export function paint(pen: Pen, scene: Scene) {
  const { rows, view } = scene;
  const left = leftCycle(rows, view);
  const x = (cycle: number) => GUTTER + MARGIN + (cycle - left) * view.cycleWidth;
  const shown = rows.slice(topRow(view), topRow(view) + rowsInView(view) + 1);
  const y = (at: number) => RULER + at * view.rowHeight;
  pen.font = FONT;
  pen.textBaseline = "middle";
  shown.forEach((row, at) => {
    highlight(pen, scene, row, y(at));
  });
  clipped(pen, 0, GUTTER - MARGIN, view, () => {
    pen.fillStyle = scene.colours.muted;
    pen.fillText("cycles from the first fetch", MARGIN, RULER / 2);
    shown.forEach((row, at) => {
      label(pen, scene, row, y(at));
    });
  });
  clipped(pen, GUTTER, view.width - GUTTER, view, () => {
    ruler(pen, scene, left, x);
    shown.forEach((row, at) => {
      stages(pen, scene, row, x, y(at));
    });
  });
}

function clipped(pen: Pen, x: number, width: number, view: Viewport, draw: () => void) {
  pen.save();
  pen.beginPath();
  pen.rect(x, 0, width, view.height);
  pen.clip();
  draw();
  pen.restore();
}

function highlight(pen: Pen, { view, selected, colours }: Scene, row: Instruction, y: number) {
  if (row === selected) {
    pen.strokeStyle = colours.ink;
    pen.strokeRect(0.5, y - 0.5, view.width - 1, view.rowHeight + 1);
  } else if (selected?.producers.includes(row.id)) {
    pen.fillStyle = colours.rule;
    pen.fillRect(0, y, view.width, view.rowHeight);
  }
}

function ruler(pen: Pen, { view, colours }: Scene, left: number, x: Place) {
  const step = tickStep(view.cycleWidth);
  pen.fillStyle = colours.rule;
  pen.fillRect(GUTTER, 0, 1, view.height);
  pen.fillRect(GUTTER, RULER - 1, view.width, 1);
  for (let cycle = Math.ceil(left / step) * step; x(cycle) < view.width; cycle += step) {
    pen.fillStyle = colours.rule;
    pen.fillRect(Math.round(x(cycle)), 0, 1, view.height);
    pen.fillStyle = colours.muted;
    pen.fillText(whole(cycle), x(cycle) + 4, RULER / 2);
  }
}

function label(pen: Pen, { view, colours }: Scene, row: Instruction, y: number) {
  pen.fillStyle = threadColour(row.thread);
  if (view.rowHeight < LEGIBLE) {
    pen.fillRect(MARGIN + 12 * row.thread, y, row.squashed ? 3 : 10, view.rowHeight);
    return;
  }
  const middle = y + view.rowHeight / 2;
  const textAt = MARGIN + 34;
  pen.fillRect(MARGIN, y + 1, 4, view.rowHeight - 2);
  pen.fillStyle = colours.muted;
  pen.fillText(`T${row.thread}`, MARGIN + 10, middle);
  pen.fillStyle = row.squashed ? colours.muted : colours.ink;
  pen.fillText(row.label, textAt, middle);
  if (row.squashed) {
    pen.fillRect(textAt, middle, pen.measureText(row.label).width, 1);
  }
}

function stages(pen: Pen, { view, colours }: Scene, row: Instruction, x: Place, y: number) {
  const legible = view.rowHeight >= LEGIBLE;
  const height = row.squashed ? view.rowHeight / 3 : view.rowHeight - (legible ? 2 : 0);
  const middle = y + view.rowHeight / 2;
  for (const { name, from, to } of row.stages) {
    const start = Math.max(x(from), GUTTER);
    const width = x(to) - start;
    pen.globalAlpha = STAGES.get(name)?.opacity ?? 1;
    pen.fillStyle = threadColour(row.thread);
    pen.fillRect(start, middle - height / 2, Math.max(0, width), height);
    pen.globalAlpha = 1;
    if (legible && !row.squashed && width >= LEGIBLE) {
      pen.fillStyle = name === "X" ? inkOn(threadColour(row.thread)) : colours.ink;
      pen.fillText(name, start + 3, middle + 1);
    }
  }
  if (legible && row.squashed) {
    pen.fillStyle = colours.ink;
    pen.fillText("×", x(row.leftAt) + 2, middle);
  }
}

/** Black or white, whichever reads on a colour given as #rrggbb. */
function inkOn(colour: string): string {
  const channel = (at: number) => parseInt(colour.slice(at, at + 2), 16);
  return 0.3 * channel(1) + 0.59 * channel(3) + 0.11 * channel(5) > 130 ? "#000" : "#fff";
}
