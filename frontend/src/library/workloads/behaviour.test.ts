import { expect, test } from "vitest";
import type { Row } from "../../api/types";
import { row } from "../../testing/reports";
import { classOf, overall, ratesOf } from "./behaviour";

function alone(perKiloInstruction: Record<string, number>, partial = false): Row {
  const base = row("m", "icount", { partial });
  return { ...base, threads: base.threads.map((each) => ({ ...each, perKiloInstruction })) };
}

test("one L2 miss in 1,000 instructions is memory-bound", () => {
  const classes = [0, 0.999, 1].map((mpki) => classOf(overall(alone({ "l2.misses": mpki }))));
  expect(classes).toEqual(["ILP", "ILP", "MEM"]);
});

test("a partial row, or one without the counter, has no class", () => {
  expect(classOf(overall(alone({ "l2.misses": 9 }, true)))).toBeUndefined();
  expect(classOf(overall(alone({})))).toBeUndefined();
});

test("a region's rates come from its counts", () => {
  const counts = { instructions: 50_000, cycles: 200_000, counters: { "l2.misses": 125 } };
  expect(ratesOf(counts)).toEqual({ ipc: 0.25, mpki: 2.5 });
});
