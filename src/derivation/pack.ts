import { Unzlib, Zlib } from "fflate";
import { MAX_DOCUMENT_SIZE } from "../input/limits.ts";
import { adler32, join } from "./pack-plain.ts";
import { Weight } from "./weight.ts";

/** Small, so that one push cannot unpack to much. */
const CHUNK = 1 << 12;

/** So many bytes are compressed within a few milliseconds. */
const PIECE = 1 << 15;

/** Compresses text with zlib. Yields the size so far after each piece, so the caller may pause or give up. */
export function* pack(pieces: Iterable<string>, isHurried = false): Generator<number, Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const zlib = new Zlib({ level: isHurried ? 1 : 6 }, (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  const encoder = new TextEncoder();
  for (const piece of pieces) {
    const bytes = encoder.encode(piece);
    for (let at = 0; at < bytes.length; at += PIECE) {
      zlib.push(bytes.subarray(at, at + PIECE));
      yield size;
    }
  }
  zlib.push(new Uint8Array(0), true);
  return join(chunks);
}

/** Hands over the unpacked pieces, for as long as `goesOn`. */
function inflate(bytes: Uint8Array, take: (piece: Uint8Array) => void, goesOn = (): boolean => true): void {
  const unzlib = new Unzlib(take);
  for (let at = 0; at < bytes.length && goesOn(); at += CHUNK)
    unzlib.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
}

/** The text, or why there is none. It is too large if parsing it would take more bytes than `memory`. */
export function unpack(
  bytes: Uint8Array,
  memory = Number.POSITIVE_INFINITY,
): string | { readonly fault: "damaged" | "too large" } {
  try {
    // The first pass keeps nothing, so a refusal takes no memory.
    let size = 0;
    const weight = new Weight();
    const fits = (): boolean => size <= MAX_DOCUMENT_SIZE && weight.bytes <= memory;
    const measure = (piece: Uint8Array): void => {
      size += piece.length;
      weight.add(piece);
    };
    inflate(bytes, measure, fits);
    if (!fits()) return { fault: "too large" };

    const text = new Uint8Array(size);
    let at = 0;
    inflate(bytes, (piece) => {
      text.set(piece, at);
      at += piece.length;
    });
    const stated = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4);
    return stated === adler32(text) ? new TextDecoder().decode(text) : { fault: "damaged" };
  } catch {
    return { fault: "damaged" };
  }
}
