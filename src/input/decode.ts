import { Gunzip } from "fflate";
import { InputError } from "./error.ts";
import { DOCUMENT_LIMIT_MESSAGE, MAX_DOCUMENT_SIZE, MAX_SIZE, SIZE_LIMIT_MESSAGE } from "./limits.ts";

/** Deflate expands at most about 1,000 times, so small pieces stop a huge file soon after the limit. */
const PIECE = 8192;

const OTHER_FILES: readonly [start: string, kind: string][] = [
  ["PK\x03\x04", "a zip archive or an Office document"],
  ["\xfd7zXZ", "an xz archive"],
  ["BZh91AY", "a bzip2 archive"],
  ["%PDF-", "a PDF"],
  ["{\\rtf", "a rich-text document"],
];

export const startsWith = (bytes: Uint8Array, start: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, start.length)) === start;

/** This much of a file tells a document or a share link from a formula. */
const HEAD = 4096;

/** How many bytes a file that starts with these may have. */
export function sizeLimitFor(start: Uint8Array): number {
  const head = decodeText(start.subarray(0, HEAD));
  return /^\s*(?:\{\s*"|[^\s#]*#v\d+=)/.test(head) ? MAX_DOCUMENT_SIZE : MAX_SIZE;
}

function checkSize(size: number, start: Uint8Array): void {
  if (size <= MAX_SIZE) return;
  if (sizeLimitFor(start) === MAX_SIZE) throw new InputError(SIZE_LIMIT_MESSAGE);
  if (size > MAX_DOCUMENT_SIZE) throw new InputError(DOCUMENT_LIMIT_MESSAGE);
}

/** As `decodeBytes`, but a file that is too large is refused unread. */
export async function decodeFile(file: Blob): Promise<string> {
  checkSize(file.size, new Uint8Array(await file.slice(0, HEAD).arrayBuffer()));
  return decodeBytes(new Uint8Array(await file.arrayBuffer()));
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, which may be packed with gzip. */
export function decodeBytes(bytes: Uint8Array): string {
  checkSize(bytes.length, bytes);
  const plain = startsWith(bytes, "\x1f\x8b") ? gunzip(bytes) : bytes;
  const kind = OTHER_FILES.find(([start]) => startsWith(plain, start))?.[1];
  if (kind) throw new InputError(`This file is ${kind}. Backjump reads plain text and gzip.`);
  const text = decodeText(plain);
  if (text.includes("\0")) throw new InputError("This file is not text in UTF-8, UTF-16 or Windows-1252.");
  return text;
}

function decodeText(bytes: Uint8Array): string {
  // Without `stream`, some releases of Node decode Windows-1252 as Latin-1.
  return unicodeText(bytes) ?? new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** Undefined for bytes in a code page, which they do not name. */
export function unicodeText(bytes: Uint8Array): string | undefined {
  const marked = markedEncoding(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, "\xef\xbb\xbf")) return "utf-8";
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  // UTF-16 without a byte-order mark shows in the zero bytes of its ASCII characters.
  const sample = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) * 16 <= sample.length) return undefined;
  return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
}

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

function gunzip(bytes: Uint8Array): Uint8Array {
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
