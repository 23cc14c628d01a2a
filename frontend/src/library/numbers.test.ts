import { expect, test } from "vitest";
import { compact, likePaper, percent, rounded } from "./numbers";

test("a missing value is never a zero", () => {
  expect([null, undefined, 0].map(rounded)).toEqual(["missing", "missing", "0"]);
  expect(likePaper("+5%", undefined)).toBe("missing");
});

test.each([
  ["+21.7%", 2.1808, "+2.18%"],
  ["about +5%", -0.25, "−0.250%"],
  ["40%", 33.3333, "33.3%"],
  ["about 16", 16, "16"],
])("beside %s, %d is %s", (paper, ours, text) => {
  expect(likePaper(paper, ours)).toBe(text);
});

test("counts take a spec's suffixes", () => {
  expect([512, 50_000, 557_340_000, 2e10].map(compact)).toEqual(["512", "50K", "557.3M", "20G"]);
});

test("a small share is not shown as none", () => {
  expect([0, 0.0002, 0.256].map(percent)).toEqual(["0.0%", "< 0.1%", "25.6%"]);
});
