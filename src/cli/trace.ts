import { documentPieces } from "../derivation/write-document.ts";
import { latexDerivation } from "../export/latex/derivation.ts";
import type { LatexOptions } from "../export/latex/document.ts";
import { textLines } from "../export/text.ts";
import { derive, type StartOptions, startFrom } from "./derive.ts";
import { printSource } from "./export.ts";
import { EXIT, Failure, reading } from "./failure.ts";
import { readFormula } from "./file.ts";
import { printLines, printText } from "./terminal.ts";

export interface TraceOptions extends StartOptions, LatexOptions {
  readonly format: "text" | "json" | "latex";
}

export async function traceCommand(path: string, options: TraceOptions): Promise<number> {
  if (options.format !== "latex" && (options.fragment || options.beamer)) {
    throw new Failure("backjump: --fragment and --beamer need --format latex.");
  }
  const file = await readFormula(path);
  const derivation = await reading(file.name, () => derive(startFrom(file, options)));
  if (options.format === "latex")
    await printSource(latexDerivation(derivation, derivation.line.length, options));
  else if (options.format === "json") await printText(documentPieces(derivation));
  else await printLines(textLines(derivation));
  return EXIT.ok;
}
