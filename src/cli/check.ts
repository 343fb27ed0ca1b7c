import { describeOutcome } from "../export/outcome.ts";
import { InputError } from "../input/error.ts";
import { count } from "../logic/print.ts";
import { EXIT, reading } from "./failure.ts";
import { explainIllegal, open, readArgument } from "./open.ts";
import { printLines } from "./terminal.ts";

export async function checkCommand(argument: string): Promise<number> {
  const file = await readArgument(argument);
  const { derivation, illegal } = await reading(file.name, () => {
    const opened = open(file);
    if (opened) return opened;
    throw new InputError("this is neither a document nor a link: “trace --format json” writes a document");
  });
  const { problem, line, branches } = derivation;
  if (illegal) {
    await printLines([`Illegal: ${explainIllegal(problem, illegal)}.`]);
    return EXIT.illegalStep;
  }
  const others = branches.length > 0 ? `, and ${count(branches.length, "branch", "branches")}` : "";
  const outcome = describeOutcome(problem, line.stateAt(line.length));
  await printLines([`Legal: ${count(line.length, "step")}${others}. ${outcome}`]);
  return EXIT.ok;
}
