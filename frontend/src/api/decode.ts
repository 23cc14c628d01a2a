/** A spec's bytes as text with plain line endings. It may be in UTF-8, UTF-16 or UTF-32. */
export function decodeSpec(bytes: Uint8Array): string {
  return decode(bytes)
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
}

/** A spec starts with a byte order mark or with ASCII, so its zeros tell (YAML 1.2, section 5.2). */
function decode(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const character = (index: number) => String.fromCodePoint(view.getUint32(4 * index, a !== 0));
    return Array.from({ length: bytes.length / 4 }, (_, index) => character(index)).join("");
  }
  if (a === 0 || a === 0xfe) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  return new TextDecoder(b === 0 || a === 0xff ? "utf-16le" : "utf-8").decode(bytes);
}
