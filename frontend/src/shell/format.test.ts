import { expect, test } from "vitest";
import { bytes, change, duration, figure, portion, roughly } from "./format";

test("a missing figure is a dash, and zero is a figure", () => {
  expect([undefined, 0, 1.23456].map(figure)).toEqual(["–", "0.000", "1.235"]);
});

test("thousands have no decimals", () => {
  expect(figure(5595.678)).toBe("5596");
});

test("a ratio reads as a signed percentage", () => {
  expect([1.052, 0.9, 1].map(change)).toEqual(["+5.2%", "−10.0%", "+0.0%"]);
});

test("only the whole reads as 100%", () => {
  expect([0.29, 0.999, 1 - Number.EPSILON, 1].map(portion)).toEqual(["29%", "99%", "99%", "100%"]);
});

test.each([
  ["00:00:59.4", "59 s"],
  ["00:00:59.6", "1 min 0 s"],
  ["02:05:30", "2 h 5 min"],
])("%s lasts %s", (time, text) => {
  expect(duration("2026-01-01T00:00:00Z", `2026-01-01T${time}Z`)).toBe(text);
});

test("a forecast loses its seconds as it grows", () => {
  expect([0.2, 75, 200, 3590].map(roughly)).toEqual([
    "under a second",
    "about 75 s",
    "about 3 min",
    "about 1 h 0 min",
  ]);
});

test("sizes are in powers of two", () => {
  expect([0, 1023, 1536, 100 * 2 ** 30].map(bytes)).toEqual([
    "0 B",
    "1023 B",
    "1.5 KiB",
    "100 GiB",
  ]);
});
