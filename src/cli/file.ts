import { createReadStream, fstatSync, readFileSync, statSync } from "node:fs";
import { looksLikeDocument, looksLikeLink } from "../derivation/recognise.ts";
import { InputError, type Warning } from "../input/error.ts";
import { MAX_SIZE } from "../input/limits.ts";
import { decodePlain, isGzip, sizeLimitFor } from "../input/plain-text.ts";
import { causeOf, located, reading } from "./failure.ts";
import { tell } from "./terminal.ts";
import { tuneCollector } from "./tuning.ts";

/** A text, and what messages call it. */
export interface NamedText {
  readonly name: string;
  readonly text: string;
}

export const nameOfFile = (path: string): string => (path === "-" ? "<stdin>" : path);

/** The text of a file, or of standard input for `-`. */
export function readFile(path: string): Promise<NamedText> {
  const name = nameOfFile(path);
  return reading(name, async () => ({ name, text: await textOf(await bytesOf(path)) }));
}

/** As `decodeBytes`. The decompressor takes longer to load than a small problem takes to solve. */
export async function textOf(bytes: Uint8Array): Promise<string> {
  const text = isGzip(bytes) ? (await import("../input/decode.ts")).decodeBytes(bytes) : decodePlain(bytes);
  tuneCollector(Math.max(bytes.length, text.length));
  return text;
}

async function bytesOf(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  let limit = MAX_SIZE;
  try {
    const stats = path === "-" ? undefined : statSync(path);
    // A stream costs more to set up.
    if (stats?.isFile() && stats.size > 0 && stats.size <= limit) return readFileSync(path);
    // Node would read a directory on standard input as empty.
    if (path === "-" && fstatSync(0).isDirectory()) throw { code: "EISDIR" };
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit && limit === MAX_SIZE) limit = sizeLimitFor(Buffer.concat(chunks));
      // That is enough for `decodeBytes` to refuse, and a stream may never end.
      if (size > limit) break;
    }
  } catch (error) {
    throw new InputError(causeOf(error));
  }
  return Buffer.concat(chunks);
}

/** As `readFile`, for commands that take a formula and nothing else. */
export async function readFormula(path: string): Promise<NamedText> {
  const file = await readFile(path);
  await reading(file.name, () => requireFormula(file.text));
  return file;
}

export function requireFormula(text: string): void {
  if (looksLikeDocument(text) || looksLikeLink(text))
    throw new InputError("this is a document or a link, not a formula: “check” and “link” read those");
}

export function warn(name: string, warnings: readonly Warning[]): void {
  for (const warning of warnings) tell(located(name, warning, `warning: ${warning.message}`));
}
