import { expect, test } from "vitest";
import type { Catalogue } from "../api/catalogue";
import { suggestions } from "./completion";

const flag = (key: string) => ({
  key,
  type: "flag",
  choices: [],
  range: "",
  summary: "",
  unit: "",
});
const example = { baseline: "", machine: "", policy: "", set: {} };
const CATALOGUE: Catalogue = {
  machines: [{ id: "core", summary: "", settings: [flag("rob.shared")] }],
  mechanisms: [
    { id: "novel", slot: "", summary: "", papers: [], example, parameters: [flag("isHard")] },
  ],
  mixes: [{ id: "M.1", class: "M", groups: ["M"], threads: [] }],
  workloads: [{ id: "lab/sort", class: "", summary: "", args: [], program: "" }],
};

test.each([
  ["machine: c|", ["core"]],
  ["machine:\n  |\nname: a", ["preset: ", "set: "]],
  ["machine: {set: {r|}}", ["rob.shared: "]],
  ["machine: {set: {r|ob: 1}}", ["rob.shared"]],
  ["Machine:\n  set:\n    rob.shared: |", ["true", "false"]],
  ["mixes: [|]", ["M", "M.1"]],
  ["workloads: {own: {}}\nmixes:\n  - [a, lab/|]", ["own", "lab/sort"]],
  ["policies: [icount+n|", ["novel"]],
  ["policies:\n  - use: {novel: {|}}", ["isHard: "]],
  ["policies:\n  - use: {novel: {isHard: t|}}", ["true", "false"]],
  ["policies: [a, {name: b}]\nbaseline: |", ["a", "b"]],
  ["sweep:\n  n|", ["rob.shared: ", "novel.isHard: "]],
  ["optimize:\n  ranges:\n    n|", ["rob.shared: ", "novel.isHard: "]],
  ["name: a # ma|", []],
])("%j offers %j", (text, offered) => {
  const [before = "", after = ""] = text.split("|");
  expect(suggestions(CATALOGUE, before, after).map(({ apply, label }) => apply ?? label)).toEqual(
    offered,
  );
});
