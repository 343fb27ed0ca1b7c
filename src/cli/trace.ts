import { documentPieces } from "../derivation/write-document.ts";
import { textLines } from "../export/text.ts";
import { derive, type StartOptions, startFrom } from "./derive.ts";
import { EXIT, Failure, reading } from "./failure.ts";
import { readFormula } from "./file.ts";
import { printLines, printText } from "./terminal.ts";

export interface TraceOptions extends StartOptions {
  readonly format: "text" | "json" | "latex";
}

export async function traceCommand(path: string, options: TraceOptions): Promise<number> {
  if (options.format === "latex") {
    throw new Failure("backjump: this version cannot write LaTeX. Use --format text or --format json.");
  }
  const file = await readFormula(path);
  const derivation = await reading(file.name, () => derive(startFrom(file, options)));
  await (options.format === "json"
    ? printText(documentPieces(derivation))
    : printLines(textLines(derivation)));
  return EXIT.ok;
}
