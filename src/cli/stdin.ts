import { fstatSync } from "node:fs";
import { decodeBytes } from "../input/decode.ts";
import { InputError } from "../input/error.ts";
import { MAX_SIZE, SIZE_LIMIT_MESSAGE } from "../input/limits.ts";
import { isScript } from "../input/smtlib/script.ts";
import { causeOf } from "./failure.ts";

/** A script shows itself well within this many bytes. Looking on and on would take quadratic time. */
const MAX_HEAD = 1 << 20;

const [OPEN, CLOSE, COMMENT, BAR, QUOTE, LINE_FEED, RETURN] = Buffer.from('();|"\n\r');

/** Whether more may be written to standard input while it is being read. */
export function isStdinLive(): boolean {
  const stats = fstatSync(0);
  return !stats.isFile() && !stats.isDirectory();
}

/** Cuts bytes after the last bracket of each chunk that closes an SMT-LIB command. The rest comes last. */
export async function* cutAtCommands(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
): AsyncGenerator<Buffer> {
  let pending: Buffer[] = [];
  let size = 0;
  let depth = 0;
  /** The byte that ends the comment, quoted symbol or string that is open. */
  let awaited: number | undefined;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_SIZE) throw new InputError(SIZE_LIMIT_MESSAGE);
    let end = 0;
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i];
      if (awaited !== undefined) {
        if (byte === awaited || (awaited === LINE_FEED && byte === RETURN)) awaited = undefined;
      } else if (byte === COMMENT) awaited = LINE_FEED;
      else if (byte === BAR || byte === QUOTE) awaited = byte;
      else if (byte === OPEN) depth++;
      else if (byte === CLOSE && --depth <= 0) end = i + 1;
    }
    if (end > 0) {
      yield Buffer.concat([...pending, chunk.subarray(0, end)]);
      pending = [];
    }
    pending.push(chunk.subarray(end));
  }
  yield Buffer.concat(pending);
}

async function* stdinChunks(): AsyncGenerator<Buffer> {
  try {
    yield* process.stdin;
  } catch (error) {
    throw new InputError(causeOf(error));
  }
}

/** A document or a link may quote a script, but neither starts with a bracket or a comment. */
function startsScript(bytes: Buffer): boolean {
  const text = bytes.toString();
  return /^\s*[(;]/.test(text) && isScript(text);
}

/** Standard input: a script in pieces of whole commands, as they arrive, and anything else in one piece. */
export async function* stdinPieces(): AsyncGenerator<string> {
  const head: Buffer[] = [];
  let size = 0;
  let isFlowing = false;
  for await (const piece of cutAtCommands(stdinChunks())) {
    head.push(piece);
    isFlowing ||= size < MAX_HEAD && startsScript(Buffer.concat(head));
    size += piece.length;
    if (isFlowing) yield decodeBytes(Buffer.concat(head.splice(0)));
  }
  if (!isFlowing) yield decodeBytes(Buffer.concat(head));
}
