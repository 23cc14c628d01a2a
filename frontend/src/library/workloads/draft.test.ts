import { expect, test } from "vitest";
import { argumentsIn, faultsOf, suggestedName } from "./draft";

test("arguments are passed exactly as written", () => {
  expect(argumentsIn("\n")).toEqual([]);
  expect(argumentsIn('--name\n"a b" \n\n007\n')).toEqual(["--name", '"a b" ', "", "007"]);
});

test("a file's name becomes one that the server takes", () => {
  expect(suggestedName("_My Solver (2).elf")).toBe("my-solver-2-.elf");
});

test("two inputs cannot share a name, since one would be lost", () => {
  const file = new File([], "in");
  const inputs = ["a", "", "a"].map((path) => ({ path, file }));
  const faults = faultsOf({ group: "g", name: "ok", program: file, args: "", inputs, stdin: null });
  expect(faults.inputs.map(Boolean)).toEqual([false, true, true]);
  expect([faults.name, faults.program]).toEqual([undefined, undefined]);
});
