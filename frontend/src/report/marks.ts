import type { Row } from "../api/types";
import { portion } from "../shell/format";

/** The reasons not to take a row's figures at face value. */
export function marksOf(row: Row): string[] {
  if (row.threads.length === 0) {
    return ["no result"];
  }
  return [
    ...(row.partial ? [`partial: ${portion(row.coverage)}`] : []),
    ...(row.starved ? ["starved"] : []),
  ];
}

/** Whether a row may enter a mean. */
export function isSound(row: Row | undefined): row is Row {
  return row !== undefined && marksOf(row).length === 0;
}
