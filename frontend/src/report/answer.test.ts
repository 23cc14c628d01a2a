import { expect, test } from "vitest";
import type { Report, Row, Summary } from "../api/types";
import { report, row, selected, summary, UNMEASURED } from "../testing/reports";
import { answer } from "./answer";
import { standings } from "./standings";

function said(of: Report, choice = "", live = false) {
  const selection = selected(of, choice);
  return answer(selection, standings(selection), live);
}

/** A report whose rows are all sound, so that the server's summary is taken as it is. */
function summarised(
  a: Partial<Summary>,
  b: Partial<Summary> = { ratio: 1, low: 0.99, high: 1.01 },
) {
  const metric = a.metric ?? "weightedIpc";
  const rows = ["icount", "b", "a"].map((policy) => row("m", policy, { metrics: { [metric]: 1 } }));
  const shared = { metric, mixes: 10, wins: 9 };
  return report(rows, [summary("b", { ...shared, ...b }), summary("a", { ...shared, ...a })]);
}

const CLEAR = { ratio: 1.1, low: 1.05, high: 1.15 };

test("a clear winner comes with its margin and interval", () => {
  expect(said(summarised(CLEAR))).toEqual({
    headline: "a beats icount by 10.0%",
    detail:
      "Weighted IPC under a is 10.0% higher than under icount (95% interval +5.0% to +15.0%). It is better in 9 of 10 mixes.",
    caveats: [],
  });
});

test.each(["antt", "energyPerInstruction", "energyPerCycle", "edp", "energyPerWeightedIpc"])(
  "less %s wins",
  (metric) => {
    const { headline, detail } = said(
      summarised({ metric, ratio: 0.8, low: 0.7, high: 0.9 }, CLEAR),
    );
    expect(headline).toBe("a beats icount by 20.0%");
    expect(detail).toContain("20.0% lower");
    expect(said(summarised({ metric, ...CLEAR }, CLEAR)).headline).toMatch(/^No policy beats/);
  },
);

test.each([
  [{ ...CLEAR, low: 0.98 }, "No clear winner", "includes no change"],
  [{ ...CLEAR, low: 1.005 }, "a leads icount by 10.0%", "overlaps that of b"],
  [{ ...CLEAR, mixes: 3 }, "a leads icount by 10.0%", "only 3 mixes"],
  [{ ratio: 1.1, mixes: 1 }, "a leads icount by 10.0% on one mix", "no interval"],
])("%o is no victory", (line, headline, caveat) => {
  const given = said(summarised(line));
  expect(given.headline).toBe(headline);
  expect(given.caveats.join()).toContain(caveat);
});

test("nobody has won while jobs are running", () => {
  expect(said(summarised(CLEAR), "", true).headline).toBe("a leads icount by 10.0%");
});

test("a metric of unknown direction has no winner", () => {
  expect(said(summarised({ metric: "novel", ...CLEAR })).headline).toContain("the highest novel");
});

test("partial rows are owned up to", () => {
  const { rows, summary } = summarised(CLEAR);
  const given = said(
    report([...rows, row("n", "icount"), row("n", "b"), row("n", "a", UNMEASURED)], summary),
  );
  expect(given.headline).toBe("a leads icount by 10.0%");
  expect(given.caveats.join()).toContain("Partial rows are left out for a (1 mix)");
});

test("a lone policy has nothing to beat", () => {
  expect(said(report([row("m", "icount")])).headline).toBe("Nothing to compare");
});

test.each(["icount", "a"])(
  "a mix that starves under %s stays in the report's mean, and settles nothing",
  (starver) => {
    const mix = (name: string, weightedIpc: number): Row[] => [
      row(name, "icount", { starved: name === "s" && starver === "icount" }),
      row(name, "a", { metrics: { weightedIpc }, starved: name === "s" && starver === "a" }),
    ];
    const starving = report([...mix("m", 2), ...mix("n", 0.25), ...mix("s", 0.01)], [summary("a")]);
    const [standing] = standings(selected(starving));
    expect(standing).toEqual({ policy: "a", starved: 1, partial: 0, score: summary("a") });
    expect(said(starving).headline).toBe("No clear winner: a leads, but with 1 starved mix");
  },
);
