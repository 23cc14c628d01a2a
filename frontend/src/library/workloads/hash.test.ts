// @vitest-environment node
import { createHash, randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { CHUNK_BYTES, sha256Of } from "./hash";

test.each([0, 3, CHUNK_BYTES, CHUNK_BYTES + 1])(
  "%d bytes hash as they do at once",
  async (size) => {
    const bytes = new Uint8Array(randomBytes(size));
    let read = 0;
    const hash = await sha256Of(new Blob([bytes]), (soFar) => (read = soFar));
    expect([hash, read]).toEqual([createHash("sha256").update(bytes).digest("hex"), size]);
  },
);
