/** Characters that move the cursor, restyle a terminal or reorder its text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: \p{Cc} would load Unicode's tables at every start.
const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const BATCH_LENGTH = 1 << 16;

/** Spells control characters as JSON does, so a document stays the same document. */
export const harmless = (text: string, kept = ""): string =>
  text.replace(CONTROLS, (character) =>
    kept.includes(character) ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Waiting for each write keeps memory small when the reader is slow. A failed write ends the process. */
const toStdout = (text: string): Promise<void> =>
  new Promise((resolve) => {
    process.stdout.write(text, (error) => error || resolve());
  });

export type Writer = (text: string) => void | Promise<void>;

/** Prints text whose line ends and tabs are meant as such. */
export async function printText(pieces: Iterable<string>, write: Writer = toStdout): Promise<void> {
  let batch = "";
  for (const piece of pieces) {
    batch += harmless(piece, "\n\t");
    if (batch.length < BATCH_LENGTH) continue;
    await write(batch);
    batch = "";
  }
  if (batch) await write(batch);
}

function* ended(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${harmless(line)}\n`;
}

/** Prints each item as exactly one line, so that no name can pass for a verdict. */
export const printLines = (lines: Iterable<string>, write?: Writer): Promise<void> =>
  printText(ended(lines), write);

/** One line on standard error. */
export function tell(line: string): void {
  process.stderr.write(`${harmless(line)}\n`);
}

/** Prints a file that must reach another program as it is. A terminal is still spared its control characters. */
export const printUnchanged = (text: string): Promise<void> =>
  toStdout(process.stdout.isTTY ? harmless(text, "\r\n\t") : text);
