import { describe, expect, test } from "vitest";
import { leftCycle, RULER, tickStep, topToShow, widestSpan } from "./geometry";
import { parseKanata } from "./kanata";
import { tableOf } from "./table";

const LINES = [
  "Kanata|0004",
  "C=|700",
  "I|0|41|1",
  "L|0|0|10a: ld a0, 0(a1)",
  "S|0|0|F",
  "C|1",
  "I|1|42|1",
  "L|1|0|10e: addi a0, a0, 1",
  "S|1|0|F",
  "C|3",
  "S|0|0|Q",
  "C|1",
  "S|0|0|X",
  "S|1|0|Q",
  "I|2|7|0",
  "L|2|0|200: j 0x200",
  "S|2|0|F",
  "C|2",
  "S|0|0|W",
  "S|1|0|X",
  "W|1|0|0",
  "R|2|0|1",
  "C|3",
  "R|0|0|0",
  "C|10",
  "R|1|1|1",
];

const text = (lines: string[]) => `${lines.join("\n").replaceAll("|", "\t")}\n`;
const rows = parseKanata(text(LINES));

describe("the Kanata parser", () => {
  test("ends each stage where the next starts, counting from the first fetch", () => {
    expect(rows[0]).toEqual({
      id: 0,
      thread: 1,
      label: "10a: ld a0, 0(a1)",
      fetchedAt: 0,
      leftAt: 10,
      squashed: false,
      producers: [],
      stages: [
        { name: "F", from: 0, to: 4 },
        { name: "Q", from: 4, to: 5 },
        { name: "X", from: 5, to: 7 },
        { name: "W", from: 7, to: 10 },
      ],
    });
  });

  test("keeps wake-ups, and squashes in any stage", () => {
    expect(rows[1]).toMatchObject({ producers: [0], squashed: true, leftAt: 20 });
    expect(rows[2]).toMatchObject({
      thread: 0,
      squashed: true,
      stages: [{ name: "F", from: 5, to: 7 }],
    });
  });

  test("refuses what is no whole trace", () => {
    expect(() => parseKanata("<html>")).toThrow("not a Kanata trace");
    expect(() => parseKanata(text(LINES.slice(0, -1)))).toThrow("cut short");
    expect(() => parseKanata(text(["Kanata|0004", "S|9|0|F"]))).toThrow("Line 2");
  });
});

test("the table gives each instruction's cycles in each stage", () => {
  expect(tableOf(rows).rows).toEqual([
    [0, 1, "10a: ld a0, 0(a1)", 0, 4, 1, 2, 3, 10, "committed", ""],
    [1, 1, "10e: addi a0, a0, 1", 1, 4, 2, 13, 0, 20, "squashed", "0"],
    [2, 0, "200: j 0x200", 5, 2, 0, 0, 0, 7, "squashed", ""],
  ]);
});

describe("the diagram", () => {
  const view = {
    width: 900,
    height: RULER + 100,
    scrollTop: 20,
    scrollLeft: 12,
    rowHeight: 10,
    cycleWidth: 4,
  };

  test("starts at the top row's fetch, and reaches the last to leave", () => {
    expect(leftCycle(rows, view)).toBe(5 + 3);
    expect(widestSpan(rows, 2)).toBe(20);
  });

  test("scrolls no more than it must to show a row", () => {
    expect([0, 2, 11, 12].map((row) => topToShow(row, view))).toEqual([0, 2, 2, 3]);
  });

  test("has round ticks that leave room for their numbers", () => {
    expect([24, 8, 4, 0.125].map(tickStep)).toEqual([5, 10, 20, 500]);
  });
});
