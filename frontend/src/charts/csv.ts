export interface ChartData {
  columns: string[];
  rows: (string | number | null)[][];
}

const FORMULA = /^(\s*[=+\-@]|[\t\r])/;
/** Semicolons too, which spreadsheets in many locales take as the separator. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

function cell(value: string | number | null): string {
  if (typeof value !== "string") {
    return value !== null && Number.isFinite(value) ? String(value) : "";
  }
  // A leading apostrophe makes a spreadsheet show the text rather than evaluate it.
  const inert = FORMULA.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csv({ columns, rows }: ChartData): string {
  return [columns, ...rows].map((line) => `${line.map(cell).join(",")}\n`).join("");
}
