import { describe, expect, test } from "vitest";
import type { Report, Row } from "../api/types";
import { percent, rate, relative } from "./numbers";
import { counterpart, coverSameTuples } from "./rows";
import { groupStalls, mainChange, stallCpi } from "./stalls";
import { cipre, dividedWindow, isPartitioned } from "./timeline";
import type { Core } from "./types";

describe("CIPRE", () => {
  const epoch = (endCycle: number, ipc: number[], share: number[]) => ({
    endCycle,
    ipc,
    share,
    inFlight: [9, 9],
  });
  const core = (mechanism: string, shared: string): Core => ({
    machine: {
      "fetch.queue": "32",
      "fetch.shared": shared,
      "rob.entries": "256",
      "rob.shared": shared,
    },
    mechanisms: { [mechanism]: {} },
    versions: {},
  });

  test("divides an epoch's commits by the entries allotted, so the slower thread can lead", () => {
    const [, second] = cipre(
      [epoch(1000, [1, 1], [0.5, 0.5]), epoch(2000, [2, 1], [50 / 70, 20 / 70])],
      70,
    );
    expect(second).toEqual([expect.closeTo(40), expect.closeTo(50)]);
  });

  test("is absent for a piece of an epoch and for a thread with no entries", () => {
    const epochs = [epoch(1000, [1, 0], [1, 0]), epoch(1300, [1, 1], [0.5, 0.5])];
    expect(cipre(epochs, 100)).toEqual([
      [10, null],
      [null, null],
    ]);
  });

  test("needs a policy that divides the window, which counts private structures for each thread", () => {
    expect(dividedWindow(core("arpa", "true"), 2)).toBe(288);
    expect(dividedWindow(core("arpa", "false"), 2)).toBe(576);
    expect(dividedWindow(core("hill-climbing", "true"), 2)).toBeUndefined();
    expect(isPartitioned([epoch(5, [1, 1], [1, 1])])).toBe(false);
  });
});

describe("stall stacks", () => {
  const counters = {
    commitCycles: 100,
    "stall.memory": 250,
    "stall.missRegisters": 30,
    "stall.new": 20,
    loads: 7,
  };

  test("add up to the CPI, with a cause that the page does not know", () => {
    const groups = groupStalls([stallCpi({ instructions: 200, cycles: 400, counters })]);
    expect(groups.map(({ name, values }) => [name, ...values])).toEqual([
      ["Committing", 0.5],
      ["Memory", 1.4],
      ["Other", 0.1],
    ]);
  });

  test("count a starved thread as one instruction", () => {
    expect(stallCpi({ instructions: 0, cycles: 400, counters }).memory).toBe(250);
  });

  test("name the cause that moved most in the direction of the whole", () => {
    const before = { memory: 1, crowdedOut: 4, execution: 3 };
    expect(mainChange({ memory: 5, crowdedOut: 1, execution: 1 }, before)).toEqual({
      name: "Crowded out",
      by: -3,
    });
    expect(mainChange(before, before)).toBeUndefined();
  });
});

describe("the row set beside another", () => {
  const row = (mix: string, policy: string, iq: number, measured = true) =>
    ({
      mix,
      policy,
      sweep: { iq },
      tuples: [{ job: "j", regions: [0, 1], weights: [1, 1], measured }],
    }) as unknown as Row;
  const rows = [
    row("a", "base", 32),
    row("b", "base", 64),
    row("a", "base", 64),
    row("a", "new", 64),
    row("a", "old", 64),
  ];
  const report = { baseline: "base", rows } as Report;

  test("is of the same mix and sweep point, and the baseline's unless another is asked for", () => {
    expect(counterpart(report, row("a", "new", 64))?.index).toBe(2);
    expect(counterpart(report, row("a", "new", 64), "old")?.index).toBe(4);
    expect(counterpart(report, row("a", "base", 64))).toBeUndefined();
  });

  test("is comparable only over the same measured tuples", () => {
    expect(coverSameTuples(row("a", "new", 64), row("a", "base", 64))).toBe(true);
    expect(coverSameTuples(row("a", "new", 64), row("a", "base", 64, false))).toBe(false);
  });
});

test("rounding never turns a little into none, or most into all", () => {
  expect([0, 0.0001, 0.25, 1234.5].map(rate)).toEqual(["0", "<0.001", "0.250", "1,235"]);
  expect([0, 0.0001, 0.9999, 1].map(percent)).toEqual(["0%", "<0.1%", ">99.9%", "100.0%"]);
  expect([relative(3, 2), relative(1, 2), relative(50, 2), relative(1, 0)]).toEqual([
    "+50.0%",
    "−50.0%",
    "×25",
    "–",
  ]);
});
