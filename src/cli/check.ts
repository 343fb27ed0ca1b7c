import type { Derivation } from "../derivation/derivation.ts";
import { describeOutcome } from "../export/outcome.ts";
import { InputError } from "../input/error.ts";
import { count } from "../logic/print.ts";
import { deadline, unlessStopped } from "../search/stop.ts";
import { hasGoal, SYSTEMS } from "../systems/systems.ts";
import { EXIT, reading } from "./failure.ts";
import { explainIllegal, open, readArgument } from "./open.ts";
import { describeHomework } from "./sheet.ts";
import { printLines } from "./terminal.ts";

export interface CheckOptions {
  readonly timeout?: number;
}

/** The settings that decide which steps are legal, with the rule that each is about. */
const VARIANTS = [
  ["pureIn", "PureLiteral"],
  ["backjumpWhen", "Backjump"],
  ["propagateWhen", "Explain"],
  ["learnWhat", "Explain"],
] as const;

/** A document chooses its own rules, so “legal” means little without them. They are named as in a document. */
function describeSystem({ system, settings, line }: Derivation): string {
  const { rules } = line.calculus.definition;
  const variants = VARIANTS.filter(
    ([name, rule]) => rules.includes(rule) && !(name === "backjumpWhen" && rules.includes("Explain")),
  ).map(([name]) => `${name} = ${settings[name]}`);
  if (rules.includes("PureLiteral") && !SYSTEMS[system].rules.includes("PureLiteral"))
    variants.push(`pure = ${settings.pure}`);
  if (hasGoal(line.calculus)) variants.push(`goal = ${line.calculus.problem?.goal?.kind}`);
  return `System: ${system} (${SYSTEMS[system].title}). Variants: ${variants.join(", ") || "none"}.`;
}

export async function checkCommand(argument: string, { timeout }: CheckOptions): Promise<number> {
  const file = await readArgument(argument);
  const isTimeUp = deadline(timeout);
  const opened = await reading(file.name, () =>
    unlessStopped(isTimeUp, () => {
      const replayed = describeHomework(file.text) ?? open(file);
      if (replayed) return replayed;
      throw new InputError("this is neither a document nor a link: “trace --format json” writes a document");
    }),
  );
  if (!opened) {
    await printLines([`Unknown: the steps could not be checked within ${timeout} s.`]);
    return EXIT.timeIsUp;
  }
  if (Array.isArray(opened.result)) {
    await printLines(opened.result);
    return EXIT.ok;
  }
  const { derivation, illegal } = opened.result;
  const { problem, line, branches } = derivation;
  if (illegal) {
    await printLines([`Illegal: ${explainIllegal(problem, illegal)}.`, describeSystem(derivation)]);
    return EXIT.illegalStep;
  }
  const others = branches.length > 0 ? `, and ${count(branches.length, "branch", "branches")}` : "";
  const outcome =
    unlessStopped(isTimeUp, () => describeOutcome(problem, line.stateAt(line.length)))?.result ??
    `Whether M is T-consistent could not be decided within ${timeout} s.`;
  await printLines([`Legal: ${count(line.length, "step")}${others}. ${outcome}`, describeSystem(derivation)]);
  return EXIT.ok;
}
