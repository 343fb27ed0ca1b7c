import { InvalidArgumentError } from "commander";
import { type ExamOptions, examLatex, MOST_PAPERS } from "../export/exam/exam.ts";
import { readAssignment } from "../homework/sheet/grade-hand-in.ts";
import { pursue } from "../search/prove.ts";
import { EXIT, Failure, reading } from "./failure.ts";
import { readArgument } from "./open.ts";
import { printLines } from "./terminal.ts";

export function parseCopies(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_PAPERS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_PAPERS}.`);
}

export async function examCommand(
  argument: string,
  ids: readonly string[],
  { variants, only }: { readonly variants?: number; readonly only?: ExamOptions["part"] },
): Promise<number> {
  if (variants && ids.length > 0) throw new Failure("backjump: give ids or --variants, and not both.");
  const { name, text } = await readArgument(argument);
  const copies = ids.length > 0 ? ids : (variants ?? 1);
  const latex = await reading(name, () =>
    pursue(examLatex(pursue(readAssignment(text)), copies, { part: only })),
  );
  await printLines(latex.trimEnd().split("\n"));
  return EXIT.ok;
}
