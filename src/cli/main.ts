import { CommanderError } from "commander";
import "../theories/all.ts";
import { causeOf, EXIT, Failure } from "./failure.ts";
import { programFor } from "./program.ts";
import { tell } from "./terminal.ts";
import { tuneCompiler } from "./tuning.ts";

/** Says what went wrong in one line, and returns the exit code. */
function report(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  if (error instanceof Failure) {
    tell(error.message);
    return EXIT.badInput;
  }
  tell(`backjump: internal error: ${error instanceof Error ? error.message : error}`);
  return EXIT.internalError;
}

/** Leaves the exit code in `process.exitCode`. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    await (await programFor(args)).parseAsync(args, { from: "user" });
  } catch (error) {
    process.exitCode = report(error);
  }
}

export function main(): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough, which needs no message.
    if (error.code !== "EPIPE") tell(`backjump: cannot write the output: ${causeOf(error)}`);
    process.exit(EXIT.badInput);
  });
  // Without standard error there is nowhere to complain, and the answer may still be wanted.
  process.stderr.on("error", () => {});
  process.on("uncaughtException", (error) => process.exit(report(error)));
  const args = process.argv.slice(2);
  if (args[0] === "solve") tuneCompiler();
  return run(args);
}
