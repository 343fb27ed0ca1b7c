import { documentPieces } from "../derivation/write-document.ts";
import { latexDerivation } from "../export/latex/derivation.ts";
import type { LatexOptions } from "../export/latex/document.ts";
import { textLines } from "../export/text.ts";
import { conclusionOf } from "../search/conclusion.ts";
import { pursue } from "../search/prove.ts";
import { deadline, unlessStopped } from "../search/stop.ts";
import { derive, type StartOptions, startFrom } from "./derive.ts";
import { printSource } from "./export.ts";
import { EXIT, Failure, reading } from "./failure.ts";
import { readFormula } from "./file.ts";
import { type ProfileChoice, type ProfileFlags, withChoice } from "./profile.ts";
import { printLines, printText, tell } from "./terminal.ts";

export interface TraceFlags extends Omit<StartOptions, keyof ProfileChoice>, ProfileFlags, LatexOptions {
  readonly format: "text" | "json" | "latex";
  readonly timeout?: number;
}

export async function traceCommand(path: string, options: TraceFlags): Promise<number> {
  if (options.format !== "latex" && (options.fragment || options.beamer)) {
    throw new Failure("backjump: --fragment and --beamer need --format latex.");
  }
  const chosen = await withChoice(options);
  const file = await readFormula(path);
  const done = await reading(file.name, () =>
    unlessStopped(deadline(options.timeout), () => {
      const derivation = derive(startFrom(file, chosen));
      // The closing sentence takes a search too, which must be seen to end before anything is printed.
      const { problem, line } = derivation;
      if (options.timeout) pursue(conclusionOf(problem, line.stateAt(line.length)));
      return derivation;
    }),
  );
  if (!done) {
    tell(
      `backjump: the derivation did not end within ${options.timeout} s; “solve” finds the verdict alone.`,
    );
    return EXIT.timeIsUp;
  }
  const derivation = done.result;
  if (options.format === "latex")
    await printSource(latexDerivation(derivation, derivation.line.length, options));
  else if (options.format === "json") await printText(documentPieces(derivation));
  else await printLines(textLines(derivation));
  return EXIT.ok;
}
