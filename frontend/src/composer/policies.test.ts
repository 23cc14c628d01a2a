import { expect, test } from "vitest";
import { usesOf, withBaseline, withPolicy, withUses } from "./policies";

test("every spelling of use is read", () => {
  expect(usesOf({ USE: ["a + b", { c: { k: "1" }, d: null }] })).toEqual([
    { id: "a", parameters: {} },
    { id: "b", parameters: {} },
    { id: "c", parameters: { k: "1" } },
    { id: "d", parameters: {} },
  ]);
});

test("a policy is written in its shortest form, and keeps its other keys", () => {
  const uses = usesOf("a+b");
  expect(withUses({ use: { a: { k: "1" } } }, uses)).toBe("a+b");
  expect(withUses({ use: "a", odd: "1" }, uses)).toEqual({ use: "a+b", odd: "1" });
});

test("the baseline follows its policy", () => {
  const spec = { policies: ["a", "b"], baseline: "B" };
  expect(withPolicy(spec, 1, "b+c").baseline).toBe("b+c");
  expect(withPolicy(spec, 0, undefined)).toEqual({ policies: ["b"], baseline: "B" });
  expect(withPolicy(spec, 1, undefined)).toEqual({ policies: ["a"] });
});

test("a baseline whose name the server would make up is given one", () => {
  const use = { b: { k: "1" } };
  expect(withBaseline({ policies: ["a", { use }] }, 1)).toEqual({
    policies: ["a", { use, name: "b (baseline)" }],
    baseline: "b (baseline)",
  });
});
