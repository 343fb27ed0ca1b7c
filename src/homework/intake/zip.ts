// fflate's own reader trusts stated sizes, skips checksums, loses entries of equal name and hides how a name is encoded.
import { Inflate } from "fflate";
import { join } from "../../derivation/pack-plain.ts";
import { InputError } from "../../input/error.ts";
import { crc32 } from "../../input/gzip.ts";
import { printLimit } from "../../input/limits.ts";
import { startsWith } from "../../input/plain-text.ts";
import type { Upload } from "./received.ts";

/** For one upload, with the zips inside it. Sizes are in bytes, after unpacking. */
export const ZIP_LIMITS = { entries: 10_000, entrySize: 32_000_000, totalSize: 256_000_000 };

/** What one upload may still unpack. */
export interface Allowance {
  entries: number;
  totalSize: number;
}

interface Entry {
  readonly path: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** Deflate expands at most about 1,000 times, so this bounds how far a limit is overrun. */
const PIECE = 4096;
const IN_ZIP64 = 0xffffffff;
const DAMAGED = "this zip is damaged or incomplete";
const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

export const isZip = (bytes: Uint8Array): boolean =>
  startsWith(bytes, "PK\x03\x04") || startsWith(bytes, "PK\x05\x06");

/** Many programs write UTF-8 without saying so. The format's default is code page 437, yet some write Windows-1252. */
function nameOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const dos = Array.from(bytes, (byte) => CODE_PAGE_437[byte - 128] ?? String.fromCharCode(byte)).join("");
    const windows = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    const letters = (name: string): number => name.match(/[À-ÖØ-öø-ÿ]/g)?.length ?? 0;
    return letters(windows) > letters(dos) ? windows : dos;
  }
}

function entriesOf(bytes: Uint8Array, view: DataView, allowance: Allowance): Entry[] {
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== 0x06054b50) end--;
  const end64 = end >= 20 && u32(end - 20) === 0x07064b50 ? u64(end - 12) : undefined;
  const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32);
  let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48);
  if (count > allowance.entries)
    throw new InputError(`this zip goes beyond the limit of ${printLimit(ZIP_LIMITS.entries)} entries`);
  allowance.entries -= count;

  const entries = Array.from({ length: count }, (): Entry => {
    if (u32(at) !== 0x02014b50) throw new InputError(DAMAGED);
    const extras = at + 46 + u16(at + 28);
    const comment = extras + u16(at + 30);
    let name = bytes.subarray(at + 46, extras);
    let numbers = [u32(at + 24), u32(at + 20), u32(at + 42)];
    for (let extra = extras; extra + 4 <= comment; extra += 4 + u16(extra + 2)) {
      let long = 0;
      if (u16(extra) === 1) numbers = numbers.map((n) => (n === IN_ZIP64 ? u64(extra + 4 + 8 * long++) : n));
      // Info-ZIP's name in Unicode, which is stale if the entry was renamed since.
      if (u16(extra) === 0x7075 && view.getInt32(extra + 5, true) === crc32(name))
        name = bytes.subarray(extra + 9, extra + 4 + u16(extra + 2));
    }
    const entry = {
      path: nameOf(name),
      isEncrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      crc: view.getInt32(at + 16, true),
      packedSize: numbers[1],
      offset: numbers[2],
    };
    at = comment + u16(at + 32);
    return entry;
  });
  // The end that was found may be that of a zip stored inside one that was cut short.
  if (at !== (end64 ?? end)) throw new InputError(DAMAGED);
  return entries;
}

function contentsOf(bytes: Uint8Array, view: DataView, entry: Entry, allowance: Allowance): Uint8Array {
  const { offset, method } = entry;
  if (entry.isEncrypted) throw new InputError("this file is protected by a password");
  if (method !== 0 && method !== 8)
    throw new InputError("this file is packed by a method other than deflate");
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const packed = bytes.subarray(start, start + entry.packedSize);
  const pieces: Uint8Array[] = [];
  let size = 0;
  const take = (piece: Uint8Array): void => {
    size += piece.length;
    allowance.totalSize -= piece.length;
    if (size > ZIP_LIMITS.entrySize)
      throw new InputError(`this file unpacks to more than the limit of ${ZIP_LIMITS.entrySize / 1e6} MB`);
    if (allowance.totalSize < 0)
      throw new InputError(`the zip unpacks to more than the limit of ${ZIP_LIMITS.totalSize / 1e6} MB`);
    pieces.push(piece);
  };
  // Once the allowance is spent, nothing more is inflated.
  take(new Uint8Array());
  if (method === 0) take(packed);
  else {
    const inflate = new Inflate(take);
    for (let at = 0; at < packed.length; at += PIECE)
      inflate.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  }
  const contents = join(pieces);
  if (crc32(contents) !== entry.crc) throw new InputError("this file is damaged in the zip");
  return contents;
}

/** A zip's files, each with its bytes or why it has none. Throws an InputError if they cannot be listed. */
export function unzip(bytes: Uint8Array, allowance: Allowance): Upload[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let entries: Entry[];
  try {
    entries = entriesOf(bytes, view, allowance);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
  if (entries.some(({ path }) => path === "[Content_Types].xml" || path === "META-INF/manifest.xml"))
    throw new InputError("this is an Office document: save it as CSV or as plain text");
  return entries
    .filter(({ path }) => !/[/\\]$/.test(path))
    .map((entry) => {
      const { path } = entry;
      try {
        return { path, bytes: contentsOf(bytes, view, entry, allowance) };
      } catch (error) {
        return {
          path,
          cause: error instanceof InputError ? error.message : "this file is damaged in the zip",
        };
      }
    });
}
