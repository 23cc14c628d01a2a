import { expect, test } from "vitest";
import { decodeSpec } from "./decode";

const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from(text, (it) => it.codePointAt(0) ?? 0).buffer);

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-32LE": utf32,
  "UTF-32BE": (text) => utf32(text).swap32(),
};

test.each(Object.entries(ENCODINGS))("%s is read with and without its mark", (_, encode) => {
  for (const mark of ["", "\uFEFF"]) {
    expect(decodeSpec(encode(`${mark}name: é𝛼\r\nstop: all\r`))).toBe("name: é𝛼\nstop: all\n");
  }
});
