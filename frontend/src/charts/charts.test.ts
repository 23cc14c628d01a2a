import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fixedTexture, policyColour, threadColour } from "./colours";
import { csv } from "./csv";
import { policyLooks } from "./looks";
import { fileName } from "./save";
import { tooltip } from "./tooltip";

const CATALOGUE = [...readFileSync("../docs/catalogue.md", "utf8").matchAll(/^## `(.+)`$/gm)]
  .map(([, name]) => name ?? "")
  .filter((name) => fixedTexture(name) !== undefined);
const CUSTOM = Array.from({ length: 15 }, (_, index) => `arpa-${2 ** index}`);

test("CSV keeps numbers whole, and text as text", () => {
  const rows = [
    ["=1+1", -0.1234567890123, null],
    [" @x", Infinity, 'a,"b"'],
    ["-2", 0, "a;b\nc"],
  ];
  expect(csv({ columns: ["+name", "n", "note"], rows })).toBe(
    `'+name,n,note\n'=1+1,-0.1234567890123,\n' @x,,"a,""b"""\n'-2,0,"a;b\nc"\n`,
  );
});

test.each([
  ["Weighted IPC by mix", "weighted-ipc-by-mix.svg"],
  ["../<u>größe</u>", "u-größe-u.svg"],
  ["...", "weft.svg"],
])("%s is saved as %s", (title, name) => {
  expect(fileName(title, "svg")).toBe(name);
});

test.each([
  ["from the catalogue", CATALOGUE],
  ["with names of their own", CUSTOM],
  ["of both kinds", [...CUSTOM.slice(0, 8), ...CATALOGUE.slice(0, 7)]],
])("15 policies %s differ as bars and as points, and keep their colours", (_, names) => {
  const looks = names.map(policyLooks(names));
  expect(new Set(looks.map((look) => JSON.stringify([look.colour, look.decal]))).size).toBe(15);
  expect(new Set(looks.map((look) => look.colour + look.symbol)).size).toBe(15);
  expect(looks.map((look) => look.colour)).toEqual(names.map(policyColour));
});

test("a catalogue mechanism looks the same in any company", () => {
  const together = policyLooks([...CUSTOM, ...CATALOGUE]);
  expect(CATALOGUE.map(together)).toEqual(CATALOGUE.map((name) => policyLooks([name])(name)));
});

test("eight threads have eight colours", () => {
  expect(new Set([0, 1, 2, 3, 4, 5, 6, 7].map(threadColour)).size).toBe(8);
});

test("markup in a tooltip stays text", () => {
  const shown = tooltip("<u>a</u>", [{ cells: ["<u>b</u>"] }]);
  expect(shown.textContent).toBe("<u>a</u><u>b</u>");
  expect(shown.querySelector("u")).toBeNull();
});
