import { type Matrix, textOf } from "./plot";

export interface TooltipLine {
  colour?: string;
  cells: string[];
}

/** For a tooltip's `formatter`. Built from nodes, because ECharts would read a string as HTML. */
export function tooltip(title: string, lines: TooltipLine[]): HTMLElement {
  const table = document.createElement("table");
  table.className = "chart-tooltip";
  table.createCaption().textContent = title;
  for (const { colour, cells } of lines) {
    const line = table.insertRow();
    if (colour !== undefined) {
      const swatch = line.insertCell();
      swatch.textContent = "■";
      swatch.style.color = colour;
    }
    for (const text of cells) {
      line.insertCell().textContent = text;
    }
  }
  return table;
}

/** Every series' figure in one group. */
export function groupTooltip({ series, groups, quantity }: Matrix, group: number): HTMLElement {
  const lines = series.flatMap(({ name, look, data }) => {
    const datum = data[group];
    const cells = datum && [name, textOf(datum, quantity), datum.marks.join(", ")];
    return cells ? { colour: look.colour, cells } : [];
  });
  return tooltip(groups[group] ?? "", lines);
}
