import { Unzlib, Zlib } from "fflate";

/** A packed document may unpack to this many bytes. */
const MAX_UNPACKED = 400_000_000;

/** Small, so that one push cannot unpack to much. */
const CHUNK = 1 << 14;

function join(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** Compresses text with zlib. Yields the size so far after each piece, so the caller may pause or give up. */
export function* pack(pieces: Iterable<string>): Generator<number, Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const zlib = new Zlib({ level: 6 }, (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  const encoder = new TextEncoder();
  for (const piece of pieces) {
    zlib.push(encoder.encode(piece));
    yield size;
  }
  zlib.push(new Uint8Array(0), true);
  return join(chunks);
}

/** The text, or why there is none. */
export function unpack(bytes: Uint8Array): string | { readonly fault: "damaged" | "too large" } {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const unzlib = new Unzlib((chunk) => {
      chunks.push(chunk);
      size += chunk.length;
    });
    for (let at = 0; at < bytes.length; at += CHUNK) {
      unzlib.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
      if (size > MAX_UNPACKED) return { fault: "too large" };
    }
    const text = join(chunks);
    const stated = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4);
    return stated === adler32(text) ? new TextDecoder().decode(text) : { fault: "damaged" };
  } catch {
    return { fault: "damaged" };
  }
}

/** zlib ends with this checksum, but fflate does not look at it. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let i = 0; i < bytes.length; i++) {
    low = (low + bytes[i]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}
