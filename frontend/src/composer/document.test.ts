import { expect, test } from "vitest";
import { asYaml, printList, read, readList, readSpec, rewrite } from "./document";
import { type Mapping, type Value, withField } from "./values";

function put(text: string, key: string, value: Value | undefined) {
  return rewrite(text, withField(readSpec(text), key, value));
}

test("an edit leaves comments, unknown keys and odd scalars as they were", () => {
  const rest = `odd: [010, no, 1e6, 1.50, 0x1F, ~, "7", 'null', 2026-01-01, 1_000] # keep\nempty:\n`;
  expect(put(`# Top\nName: a # why\n${rest}`, "name", "010")).toBe(
    `# Top\nName: 010 # why\n${rest}`,
  );
});

test.each(["null", "~", "", "a: b", "x, [y]", "#z", " pad", "*a", "<<"])(
  "%j stays text",
  (text) => {
    const spec = { name: text, mixes: [[text]] };
    expect(read(rewrite("name: a\nmixes: [[b]]\n", spec))).toEqual(spec);
  },
);

test("an edit in the form keeps a search", () => {
  const search = "optimize:\n  constraints: [fairness >= 0.7, area <= 1.1 * baseline]\n";
  expect(put(`name: a\n${search}`, "name", "b")).toBe(`name: b\n${search}`);
});

test("removing an item takes only its own comment", () => {
  const text = "policies:\n  - a # one\n  - b # two\n  - c # three\n";
  expect(put(text, "policies", ["a", "c"])).toBe("policies:\n  - a # one\n  - c # three\n");
});

test("removing the first key keeps the file's heading", () => {
  expect(put("# Top\nname: a\nstop: all\n", "name", undefined)).toBe("# Top\nstop: all\n");
});

test("a list gets a line for each item once it nests", () => {
  expect(put("policies: [a]\n", "policies", ["a", { use: { b: { c: "1" } } }])).toBe(
    "policies:\n  - a\n  - {use: {b: {c: 1}}}\n",
  );
});

test("aliases are kept, unless an edit would reach through them", () => {
  const text = "a: &x {k: 1}\nb: *x\nc: {<<: *x, m: 2}\n";
  const spec = { a: { k: "1" }, b: { k: "1" }, c: { k: "1", m: "2" } };
  expect(put(text, "name", "n")).toBe(`${text}name: n\n`);
  const edits: [string, Mapping | undefined][] = [
    ["a", { k: "9" }],
    ["a", undefined],
    ["b", { k: "9" }],
    ["c", { m: "2" }],
  ];
  for (const [key, value] of edits) {
    expect(read(put(text, key, value))).toEqual(withField(spec, key, value));
  }
});

test.each(["a: [", "a: *none", "a: &x [*x]", "- list", "a: 1\na: 2"])("%j is no spec", (text) => {
  expect(readSpec(text)).toBeUndefined();
});

test("JSON becomes YAML with the same text in each scalar", () => {
  const json = '{\n\t"name": "null",\n\t"mixes": [["a", "b"]], "x": [1.0, "010", null, "\\u00e9"]}';
  expect(asYaml(json)).toBe('name: "null"\nmixes:\n  - [a, b]\nx: [1.0, 010, null, é]\n');
});

test("a typed list may hold quoted commas and ranges", () => {
  const values = ["1", "a, b", { from: "4", to: "8" }];
  expect(printList(values)).toBe('1, "a, b", {from: 4, to: 8}');
  expect(readList(printList(values))).toEqual(values);
  expect(readList('1, "open')).toBeUndefined();
});
