import { Gunzip } from "fflate";
import { InputError } from "./error.ts";
import { MAX_SIZE, SIZE_LIMIT_MESSAGE } from "./limits.ts";

/** Deflate expands at most about 1,000 times, so small pieces stop a huge file soon after the limit. */
const PIECE = 8192;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** The CRC-32 of these bytes, and of those before them whose CRC-32 is given. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const damaged = new InputError("This gzip file is damaged or incomplete.");
  const pieces: Uint8Array[] = [];
  let size = 0;
  // fflate skips the checksum, and a damaged file often unpacks to a different formula.
  let crc = 0;
  const endMember = (end: number): void => {
    if (new DataView(bytes.buffer, bytes.byteOffset).getInt32(end - 8, true) !== crc) throw damaged;
    crc = 0;
  };
  const stream = new Gunzip((piece) => {
    size += piece.length;
    if (size > MAX_SIZE) throw new InputError(SIZE_LIMIT_MESSAGE);
    crc = crc32(piece, crc);
    pieces.push(piece);
  });
  stream.onmember = endMember;
  try {
    for (let at = 0; at < bytes.length; at += PIECE) {
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    }
    endMember(bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged;
  }
  const whole = new Uint8Array(size);
  for (const piece of pieces.reverse()) {
    size -= piece.length;
    whole.set(piece, size);
  }
  return whole;
}
