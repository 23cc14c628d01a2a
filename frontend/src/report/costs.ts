import type { Row } from "../api/types";
import type { Quantity } from "../charts/plot";
import { figure } from "../shell/format";
import { explain, metricNamed } from "./metrics";

/** What a design pays for its throughput. */
export interface Cost {
  key: string;
  quantity: Quantity;
  meaning: string;
  /** Undefined if the row lacks it. */
  of: (row: Row) => number | undefined;
}

const PER_INSTRUCTION = metricNamed("energyPerInstruction");

export const ENERGY: Cost = {
  key: "energy",
  quantity: { name: PER_INSTRUCTION.label, unit: PER_INSTRUCTION.unit, format: figure },
  meaning: explain(PER_INSTRUCTION),
  of: (row) => row.metrics[PER_INSTRUCTION.key],
};

export const AREA: Cost = {
  key: "area",
  quantity: { name: "Area", unit: "mm²", format: figure },
  meaning: "The area of the core and its caches. The lower, the better.",
  of: (row) => {
    const areas = Object.values(row.area);
    return areas.length > 0 ? areas.reduce((sum, area) => sum + area) : undefined;
  },
};
