import { gunzip } from "./gzip.ts";
import { checkSize, decodePlain, HEAD, isGzip } from "./plain-text.ts";

/** As `decodeBytes`, but a file that is too large is refused unread. */
export async function decodeFile(file: Blob): Promise<string> {
  checkSize(file.size, new Uint8Array(await file.slice(0, HEAD).arrayBuffer()));
  return decodeBytes(new Uint8Array(await file.arrayBuffer()));
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, which may be packed with gzip. */
export function decodeBytes(bytes: Uint8Array): string {
  checkSize(bytes.length, bytes);
  return decodePlain(isGzip(bytes) ? gunzip(bytes) : bytes);
}
