import { MantineProvider } from "@mantine/core";
import { cleanup, fireEvent, render, screen } from "@testing-library/react";
import { HashRouter } from "react-router";
import { afterEach, expect, test } from "vitest";
import type { Report } from "../api/types";
import { report, row, summary, UNMEASURED } from "../testing/reports";
import { ReportView } from "./ReportView";

afterEach(cleanup);

function openTables(shown: Report) {
  location.hash = "#/?view=table";
  render(
    <MantineProvider>
      <HashRouter>
        <ReportView report={shown} live={false} />
      </HashRouter>
    </MantineProvider>,
  );
}

function linesOf(name: string) {
  return [...screen.getByRole("table", { name }).querySelectorAll("tbody tr")].map((line) =>
    [...line.children].map((cell) => cell.textContent),
  );
}

test("a search gives its own answer, in which a leader that breaks a constraint is not the best", () => {
  const finalist = (name: string, stp: number, unmet: string[], onFront: boolean) => ({
    name,
    policy: name,
    settings: {},
    figures: { stp },
    unmet,
    onFront,
  });
  openTables({
    ...report([row("m", "icount"), row("m", "a")], [summary("a")]),
    search: {
      objectives: ["stp"],
      constraints: ["fairness >= 0.7"],
      budget: 50,
      jobs: 48,
      sweepJobs: 2000,
      space: { combinations: 500, examined: 50, refused: 0, repeats: 0, excluded: 0 },
      candidates: 50,
      rounds: [{ candidates: 9, mixes: 1, tuples: 2, jobs: 18, failed: 1 }],
      finished: true,
      finalists: [finalist("icount", 1, [], true), finalist("a", 2, ["fairness >= 0.7"], false)],
      best: "icount",
    },
  });
  expect(screen.getByRole("region", { name: "Search" }).textContent).toContain(
    "Best: icount48 jobs of a budget of 50. The whole sweep has about 2,000.",
  );
  expect(screen.queryByRole("region", { name: "Answer" })).toBeNull();
  expect(linesOf("Rounds")).toEqual([["11 failed", "9", "1", "2", "18"]]);
  expect(linesOf("Finalists")).toEqual([
    ["icount (baseline)", "1.000", "On the Pareto front"],
    ["a", "2.000", "Breaks fairness >= 0.7"],
  ]);
});

test("partial, starved and missing rows are marked", () => {
  openTables(
    report([
      row("m", "icount", UNMEASURED),
      row("m", "a", { partial: true, coverage: 0.996 }),
      row("m", "b", { starved: true }),
    ]),
  );
  expect(linesOf("m")).toEqual([
    ["icount (baseline)no result", "–", "–"],
    ["apartial: 99%", "0.500", "1.500 / 3.000"],
    ["bstarved", "0.500", "1.500 / 3.000starved"],
  ]);
});

test("figures come with their range over the tuples", () => {
  const sampled = row("m", "icount", { spread: { weightedIpc: { min: 0.25, max: 0.75 } } });
  const threads = sampled.threads.map((each) => ({ ...each, ipcSpread: { min: 1, max: 2 } }));
  openTables(report([{ ...sampled, threads }]));
  expect(linesOf("m")).toEqual([
    ["icount (baseline)", "0.500(0.250–0.750)", "1.500 / 3.000(1.000–2.000)"],
  ]);
});

test("a paper's clock adds the time that it would give, as a claim", () => {
  const ring = row("m", "ring", { statedClock: 2, metrics: { throughput: 1.25 } });
  openTables(report([row("m", "icount", { statedClock: 1 }), ring]));
  expect(screen.getByRole("columnheader", { name: /claimed/ }).title).toContain(
    "not a measurement",
  );
  // 1 ÷ (1.5 × 1) and 1 ÷ (1.25 × 2).
  expect(linesOf("m").map((line) => line.at(-1))).toEqual([
    "0.667(clock × 1.000)",
    "0.400(clock × 2.000)",
  ]);
});

test("register windows add their figures, and say what IPC counts", () => {
  const windows = { callShare: 0.4, frameShare: 0.8, instructionChange: -0.1 };
  openTables(report([row("m", "icount"), row("m", "vca", { windows })]));
  expect(linesOf("m").map((line) => line.slice(3))).toEqual([
    ["–", "–", "–"],
    ["40.0%", "80.0%", "−10.0%"],
  ]);
  expect(document.body.textContent).toContain("the plain binary's instructions");
});

test("the summary covers all mixes until a class is chosen", () => {
  const lines = [
    summary("a", { low: 0.98, high: 1.11 }),
    summary("a", { class: "MEM", mixes: 1, ratio: 0.98, wins: 0 }),
  ];
  const rows = ["MEM", "ILP"].flatMap((name) =>
    ["icount", "a"].map((policy) => row(`${name}.1`, policy, { class: name })),
  );
  openTables(report(rows, lines));
  expect(linesOf("Against icount")).toEqual([["a", "+5.2%", "−2.0% to +11.0%", "1–1 of 2"]]);
  fireEvent.change(screen.getByLabelText("Class of mixes"), { target: { value: "MEM" } });
  expect(linesOf("Against icount")).toEqual([["a", "−2.0%", "–", "0–1 of 1"]]);
});
