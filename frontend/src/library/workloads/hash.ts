import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";

/** Small enough that the page stays responsive between two of them. */
export const CHUNK_BYTES = 2 ** 21;

/**
 * Reads a chunk at a time. `crypto.subtle` needs the whole file in memory, and is missing on plain
 * HTTP. `onChunk` gets the bytes read so far, and may throw to give up.
 */
export async function sha256Of(file: Blob, onChunk: (bytes: number) => void): Promise<string> {
  const hash = sha256.create();
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    const chunk = new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer());
    hash.update(chunk);
    onChunk(start + chunk.length);
  }
  return bytesToHex(hash.digest());
}
