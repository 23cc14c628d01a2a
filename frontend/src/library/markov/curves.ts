import { threadColour } from "../../charts/colours";
import type { Series } from "../Plot";
import type { CapFigures, MarkovCase } from "../types";

/** The total takes the colour after the last thread's. */
const totalColour = ({ threads }: MarkovCase) => threadColour(threads.length);

export function threadName({ threads }: MarkovCase, index: number): string {
  const workload = threads[index]?.workload;
  return workload ? `${index}: ${workload}` : `Thread ${index}`;
}

/** Measured rates give IPC, by which the cap is then chosen; given ones, only registers a cycle. */
export function hasIpc({ caps }: MarkovCase): boolean {
  return caps.every(({ model }) => model.totalIpc !== undefined);
}

/** The model's curve, and the simulated points if there are any. */
function pair(
  { caps }: MarkovCase,
  name: string,
  colour: string,
  read: (figures: CapFigures) => number | undefined,
): Series[] {
  const model = caps.map((row) => read(row.model) ?? null);
  const simulated = caps.map((row) => (row.simulated && read(row.simulated)) ?? null);
  return simulated.every((value) => value === null)
    ? [{ name, colour, values: model }]
    : [
        { name: `${name}, model`, colour, values: model },
        { name: `${name}, simulated`, colour, values: simulated, points: true },
      ];
}

function byThread(shown: MarkovCase, key: "occupancy" | "throughput" | "ipc"): Series[] {
  return shown.threads.flatMap((_, index) =>
    pair(shown, threadName(shown, index), threadColour(index), (each) => each[key]?.[index]),
  );
}

export function totalCurves(shown: MarkovCase): Series[] {
  const key = hasIpc(shown) ? "totalIpc" : "totalThroughput";
  return pair(shown, "All threads", totalColour(shown), (figures) => figures[key]);
}

export function threadCurves(shown: MarkovCase): Series[] {
  return byThread(shown, hasIpc(shown) ? "ipc" : "throughput");
}

export function occupancyCurves(shown: MarkovCase): Series[] {
  return byThread(shown, "occupancy");
}
