import type { Instruction } from "./kanata";

/** In pixels: the column of disassembly, and the ruler of cycles. */
export const GUTTER = 320;
export const RULER = 24;
export const MARGIN = 8;

export const CYCLE_WIDTHS = [0.125, 0.25, 0.5, 1, 2, 4, 8, 14, 24];
export const ROW_HEIGHTS = { text: 18, overview: 3 };

export interface Viewport {
  width: number;
  height: number;
  scrollTop: number;
  scrollLeft: number;
  rowHeight: number;
  cycleWidth: number;
}

export function rowsInView({ height, rowHeight }: Pick<Viewport, "height" | "rowHeight">): number {
  return Math.max(1, Math.floor((height - RULER) / rowHeight));
}

export function topRow({ scrollTop, rowHeight }: Viewport): number {
  return Math.max(0, Math.round(scrollTop / rowHeight));
}

/** The cycle at the left edge. It follows the top row, so scrolling down runs along the diagonal. */
export function leftCycle(rows: Instruction[], view: Viewport): number {
  const top = rows[Math.min(topRow(view), rows.length - 1)];
  return (top?.fetchedAt ?? 0) + view.scrollLeft / view.cycleWidth;
}

/** The most cycles that any screenful of rows spans. */
export function widestSpan(rows: Instruction[], inView: number): number {
  return rows.reduce(
    (widest, { leftAt }, at) =>
      Math.max(widest, leftAt - (rows[Math.max(0, at - inView)]?.fetchedAt ?? 0)),
    0,
  );
}

/** The least of 1, 2, 5, 10, 20... cycles that leaves room for a number between two ticks. */
export function tickStep(cycleWidth: number): number {
  const least = 56 / cycleWidth;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** The top row after the least scrolling that shows a row. */
export function topToShow(row: number, view: Viewport): number {
  return Math.min(row, Math.max(topRow(view), row - rowsInView(view) + 1));
}

/** The largest zoom at which most instructions' lives fit in a width. */
export function fittingZoom(rows: Instruction[], width: number): number {
  const lives = rows.map(({ fetchedAt, leftAt }) => leftAt - fetchedAt).sort((a, b) => a - b);
  const typical = lives[Math.floor(0.75 * lives.length)] ?? 0;
  return Math.max(
    0,
    CYCLE_WIDTHS.slice(0, -1).findLastIndex((each) => each * typical <= width),
  );
}
