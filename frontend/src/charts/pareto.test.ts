import { expect, test } from "vitest";
import { policyLooks } from "./looks";
import { type Design, pareto, paretoFront } from "./pareto";

function design(name: string, cost?: number, gain?: number, ...marks: string[]): Design {
  const look = policyLooks([name])(name);
  return { name, settings: "", look, x: { value: cost, marks }, y: { value: gain, marks } };
}

const frontOf = (...designs: Design[]) => paretoFront(designs).map(({ name }) => name);

test("the front holds the designs that no other dominates, cheapest first", () => {
  expect(
    frontOf(
      design("fastest", 9, 5),
      design("as fast but dearer", 10, 5),
      design("below the hull", 5, 2),
      design("worse in both", 6, 1.5),
      design("cheapest", 1, 1),
      design("as cheap but slower", 1, 0.5),
    ),
  ).toEqual(["cheapest", "below the hull", "fastest"]);
});

test("equal designs are both on the front", () => {
  expect(frontOf(design("a", 1, 2), design("b", 1, 2))).toEqual(["a", "b"]);
});

test("a marked or missing figure is not on the front, and displaces nothing", () => {
  const flawed = [design("starved", 1, 9, "starved"), design("no cost", undefined, 9)];
  expect(frontOf(...flawed, design("no gain", 1), design("sound", 2, 1))).toEqual(["sound"]);
  expect(frontOf(...flawed)).toEqual([]);
});

test("the picture and its data mark the same front, and own up to what is missing", () => {
  const quantity = { name: "q", unit: "", format: String };
  const designs = [design("a", 3, 2), design("b", 2, 0.5), design("c", 1, 1), design("d", 1)];
  const { layout, data } = pareto(designs, quantity, quantity, []);
  const { series, title } = layout(900).option;
  expect([series].flat()[0]?.data).toEqual([
    [1, 1],
    [3, 2],
  ]);
  expect(title).toMatchObject({
    text: "On the front: (1) c; (2) a. No result for 1 of the 4 points.",
  });
  expect(data.rows.map((row) => row.slice(2, 5))).toEqual([
    [3, 2, "yes"],
    [2, 0.5, "no"],
    [1, 1, "yes"],
    [1, null, "no"],
  ]);
});
