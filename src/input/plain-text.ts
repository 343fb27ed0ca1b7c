// Apart from decode.ts, so that the command loads the decompressor only for a file that needs it.
import { InputError } from "./error.ts";
import { DOCUMENT_LIMIT_MESSAGE, MAX_DOCUMENT_SIZE, MAX_SIZE, SIZE_LIMIT_MESSAGE } from "./limits.ts";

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
export const HEAD = 4096;

/** How many bytes a file that starts with these may have. */
export function sizeLimitFor(start: Uint8Array): number {
  const head = decodeText(start.subarray(0, HEAD));
  return /^\s*(?:\{\s*"|[^\s#]*#v\d+=)/.test(head) ? MAX_DOCUMENT_SIZE : MAX_SIZE;
}

export function checkSize(size: number, start: Uint8Array): void {
  if (size <= MAX_SIZE) return;
  if (sizeLimitFor(start) === MAX_SIZE) throw new InputError(SIZE_LIMIT_MESSAGE);
  if (size > MAX_DOCUMENT_SIZE) throw new InputError(DOCUMENT_LIMIT_MESSAGE);
}

export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, "\x1f\x8b");

/** The text of a file in UTF-8, UTF-16 or Windows-1252. */
export function decodePlain(plain: Uint8Array): string {
  checkSize(plain.length, plain);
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
