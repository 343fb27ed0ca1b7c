import { isUtf8 } from "node:buffer";
import { fstatSync } from "node:fs";
import { InputError } from "../input/error.ts";
import { MAX_SIZE, SIZE_LIMIT_MESSAGE } from "../input/limits.ts";
import { isScript } from "../input/smtlib/script.ts";
import { causeOf } from "./failure.ts";
import { textOf } from "./file.ts";

/** A script shows itself well within this many bytes. Looking on and on would take quadratic time. */
const MAX_HEAD = 1 << 20;

const [OPEN, CLOSE, COMMENT, BAR, QUOTE, LINE_FEED, RETURN, SPACE] = Buffer.from('();|"\n\r ');

/** Whether more may be written to standard input while it is being read. */
export function isStdinLive(): boolean {
  const stats = fstatSync(0);
  return !stats.isFile() && !stats.isDirectory();
}

/** Follows the brackets of a script through its bytes. No byte of a longer UTF-8 character looks like a bracket. */
class CommandEnds {
  private depth = 0;
  /** The byte that ends the comment, quoted symbol or string that is open. */
  private awaited: number | undefined;
  /** A word outside brackets is a bad command, which ends with its line. */
  private hasStrayWord = false;

  /** The offsets at which commands end in the next bytes. */
  in(bytes: Buffer): number[] {
    const ends: number[] = [];
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i];
      const endsLine = byte === LINE_FEED || byte === RETURN;
      if (this.awaited !== undefined) {
        if (this.awaited === LINE_FEED ? endsLine : byte === this.awaited) this.awaited = undefined;
        continue;
      }
      if (byte === COMMENT) this.awaited = LINE_FEED;
      else if (byte === BAR || byte === QUOTE) this.awaited = byte;
      else if (byte === OPEN) this.depth++;
      else if (byte === CLOSE && this.depth > 0) this.depth--;
      if (this.depth > 0) continue;
      if (byte === CLOSE || (this.hasStrayWord && (endsLine || byte === COMMENT))) {
        ends.push(byte === CLOSE ? i + 1 : i);
        this.hasStrayWord = false;
      } else if (byte > SPACE && byte !== COMMENT) this.hasStrayWord = true;
    }
    return ends;
  }
}

/** Cuts bytes where the last SMT-LIB command of each chunk ends. The rest comes last. */
export async function* cutAtCommands(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
): AsyncGenerator<Buffer> {
  const ends = new CommandEnds();
  let pending: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_SIZE) throw new InputError(SIZE_LIMIT_MESSAGE);
    const end = ends.in(chunk).at(-1);
    if (end !== undefined) {
      yield Buffer.concat([...pending, chunk.subarray(0, end)]);
      pending = [];
    }
    pending.push(chunk.subarray(end));
  }
  yield Buffer.concat(pending);
}

/** Each command is UTF-8 or else Windows-1252, whichever others have arrived with it. */
function decodeCommands(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const codePage = new TextDecoder("windows-1252");
  const starts = [0, ...new CommandEnds().in(bytes)];
  return starts
    .map((start, i) => bytes.subarray(start, starts[i + 1]))
    .map((command) => (isUtf8(command) ? command.toString() : codePage.decode(command, { stream: true })))
    .join("");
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
  return /^\s*[();]/.test(text) && isScript(text);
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
    if (isFlowing) yield decodeCommands(Buffer.concat(head.splice(0)));
  }
  if (!isFlowing) yield textOf(Buffer.concat(head));
}
