import { appendFileSync, constants, openSync, realpathSync, statSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { basename, dirname, sep } from "node:path";
import type { OutputChannel } from "../input/input.ts";
import { causeOf, Failure } from "./failure.ts";
import { printLines, printText, tell, type Writer } from "./terminal.ts";

const { O_WRONLY, O_APPEND, O_CREAT, O_NOFOLLOW = 0 } = constants;

const OUTPUT_FILE = /\.(?:log|out|err|txt)$/i;

/** Where the replies and the warnings of `solve` go: "stdout", "stderr" or a file. */
export class Channels {
  private readonly names: Record<OutputChannel, string> = { regular: "stdout", diagnostic: "stderr" };
  /** Standard output is the writer that is used where none is given. */
  private readonly writers = new Map<string, Writer | undefined>([
    ["stdout", undefined],
    ["stderr", (text) => void process.stderr.write(text)],
  ]);

  /** Returns the reason if the file cannot be written. */
  open(name: string): string | undefined {
    if (this.writers.has(name)) return undefined;
    // With `echo`, a script from anywhere could otherwise add lines to a shell's profile or to a program.
    if (!OUTPUT_FILE.test(name) && name !== devNull && !isScratchFile(name))
      return "the name must end in .log, .out, .err or .txt";
    try {
      const file = openSync(name, O_WRONLY | O_APPEND | O_CREAT | O_NOFOLLOW);
      this.writers.set(name, (text) => append(file, name, text));
      return undefined;
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === "ELOOP" ? "it is a symbolic link" : causeOf(error);
    }
  }

  /** Precondition: the name has been opened. */
  redirect(channel: OutputChannel, name: string): void {
    this.names[channel] = name;
  }

  readonly reply = (lines: Iterable<string>): Promise<void> =>
    printLines(lines, this.writers.get(this.names.regular));

  /** A reply whose line ends are meant as such. */
  replyText(text: string): Promise<void> {
    return printText([`${text.replaceAll("\r\n", "\n")}\n`], this.writers.get(this.names.regular));
  }

  /** Among replies the line is a comment, so that it cannot pass for one. */
  diagnose(line: string): Promise<void> {
    const { regular, diagnostic } = this.names;
    const isAmongReplies = diagnostic === regular && !line.startsWith(";");
    return printLines([isAmongReplies ? `; ${line}` : line], this.writers.get(diagnostic));
  }

  /** What no script can hide: it goes to standard error, and also to a file of diagnostics. */
  async alert(line: string): Promise<void> {
    tell(line);
    if (!/^std(?:out|err)$/.test(this.names.diagnostic)) await this.diagnose(line);
  }
}

/** What a client gets from `mkstemp`: a new or empty file below the folder for temporary files, without an extension. */
function isScratchFile(name: string): boolean {
  try {
    const isTemporary = (realpathSync(dirname(name)) + sep).startsWith(realpathSync(tmpdir()) + sep);
    return isTemporary && !basename(name).includes(".") && !statSync(name, { throwIfNoEntry: false })?.size;
  } catch {
    return false;
  }
}

function append(file: number, name: string, text: string): void {
  try {
    appendFileSync(file, text);
  } catch (error) {
    throw new Failure(`backjump: cannot write ${name}: ${causeOf(error)}`);
  }
}
