import { resolvesConflict } from "../analysis/step-kinds.ts";
import type { Derivation } from "../derivation/derivation.ts";
import type { Opened } from "../derivation/read-document.ts";
import { exported } from "../export/export.ts";
import { type ExportFormat, type ExportSubject, SUBJECTS } from "../export/formats.ts";
import type { LatexOptions } from "../export/latex/document.ts";
import { drawnFor } from "../export/picture/subjects.ts";
import { effectsOf } from "../kernel/rule.ts";
import { count } from "../logic/print.ts";
import { stepWithLemma } from "../teaching/theory-scene.ts";
import { derive, type StartOptions, startFrom } from "./derive.ts";
import { EXIT, Failure, reading } from "./failure.ts";
import type { NamedText } from "./file.ts";
import { explainIllegal, open, readArgument } from "./open.ts";
import { printPng } from "./png.ts";
import { type ProfileChoice, type ProfileFlags, shownAsChosen, withChoice } from "./profile.ts";
import { printText, tell } from "./terminal.ts";

export interface ExportOptions extends StartOptions, LatexOptions {
  readonly format: ExportFormat;
  readonly what?: ExportSubject;
  readonly step?: number;
}

export async function exportCommand(
  argument: string,
  flags: Omit<ExportOptions, keyof ProfileChoice> & ProfileFlags,
): Promise<number> {
  const options: ExportOptions = await withChoice(flags);
  const { format, step } = options;
  const subject = subjectOf(options);
  const file = await readArgument(argument);
  const { derivation: whole, illegal } = await reading(file.name, () => openFor(subject, file, options));
  if (illegal) {
    tell(`${file.name}: ${explainIllegal(whole.problem, illegal)}.`);
    return EXIT.illegalStep;
  }
  if (step !== undefined && step > whole.line.length)
    throw new Failure(
      `${file.name}: There is no step ${step}: the derivation has ${count(whole.line.length, "step")}.`,
    );

  // A stored cut belongs to the stored position.
  const derivation =
    step === undefined || step === whole.position ? whole : { ...whole, position: step, view: {} };
  const drawn = await drawnFor(subject, derivation);
  const made = exported(derivation, { ...options, subject, soFar: step !== undefined }, drawn);
  if ("refusal" in made) throw new Failure(`${file.name}: ${made.refusal}`);
  await (made.sheet && format === "png" ? printPng(made.sheet) : printSource(made.lines));
  return EXIT.ok;
}

/** Names in these lines are escaped already, and a long line of LaTeX has line ends of its own. */
export function printSource(lines: Iterable<string>): Promise<void> {
  function* ended(): Generator<string> {
    for (const line of lines) yield `${line}\n`;
  }
  return printText(ended());
}

/** Throws a Failure if the flags do not go together. */
function subjectOf({ format, what, step, fragment, beamer }: ExportOptions): ExportSubject {
  const fitting = (Object.keys(SUBJECTS) as ExportSubject[]).filter((each) =>
    SUBJECTS[each].some((it) => it === format),
  );
  const subject = what ?? fitting[0];
  const refuse = (message: string): never => {
    throw new Failure(`backjump: ${message}`);
  };
  if (!fitting.includes(subject))
    refuse(`the ${subject} has no format ${format}. It has ${SUBJECTS[subject].join(", ")}.`);
  if (fragment && format !== "latex" && format !== "tikz") refuse("--fragment needs --format latex or tikz.");
  if (beamer && (format !== "latex" || subject !== "derivation"))
    refuse("--beamer needs the derivation, in --format latex.");
  if (step !== undefined && ["proof", "problem", "nelson-oppen", "encoding"].includes(subject))
    refuse(`the ${subject} does not depend on --step.`);
  return subject;
}

/** A formula is run as far as the subject needs: for a trail or a graph to its first conflict, for a theory to its first lemma. */
function openFor(subject: ExportSubject, file: NamedText, options: ExportOptions): Opened {
  const opened = open(file);
  const flag = (["strategy", "solver", "abstraction", "ackermann", "preprocess", "decide"] as const).find(
    (name) => options[name],
  );
  if (opened && flag)
    throw new Failure(`${file.name}: --${flag} is for a formula. A document or a link has its own steps.`);
  if (opened?.illegal) return opened;
  if (opened) return { derivation: shownAsChosen(file.name, opened.derivation, options) };
  // The problem is the input's, without the clauses that would define its objective.
  const start = startFrom(file, { ...options, firstModel: subject === "problem" });
  if (subject === "problem") return { derivation: start };
  if (subject === "nelson-oppen")
    return { derivation: { ...start, view: { move: Number.MAX_SAFE_INTEGER } } };
  if (subject === "encoding")
    return { derivation: { ...start, view: { encodingStep: Number.MAX_SAFE_INTEGER } } };
  if (options.step === undefined && subject === "theory")
    return { derivation: atFirst(start, ({ steps }) => stepWithLemma(steps), 1) };
  if (options.step === undefined && (subject === "trail" || subject === "graph"))
    return {
      derivation: atFirst(start, (line) => firstConflictIn(line, start.settings.afterLearning === "restart")),
    };
  return { derivation: derive(start, options.step) };
}

/** The position at which the trail is still whole and, in a system with a conflict clause, that clause is set. */
function firstConflictIn(line: Derivation["line"], restarts: boolean): number {
  const noted = line.steps.findIndex((step) => effectsOf(line, step).opensConflict);
  if (noted < 0)
    return line.steps.findIndex(
      (step) => resolvesConflict(line, step) || (restarts && !!effectsOf(line, step).addsClause),
    );
  // Explain moves the cut, and leaves the trail as it is.
  return line.steps.findIndex((step, index) => {
    const { explains, undoes } = effectsOf(line, step);
    return index > noted && (!explains || undoes);
  });
}

/** The run, `ahead` steps past the state before the step that is found, or at its end if none is. */
function atFirst(start: Derivation, find: (line: Derivation["line"]) => number, ahead = 0): Derivation {
  // A run that is resumed may choose differently, so each longer attempt begins afresh.
  for (let steps = 1024; ; steps *= 8) {
    const run = derive({ ...start, line: start.line.fork(0) }, steps);
    const index = find(run.line);
    if (index >= 0) return { ...run, position: index + ahead };
    if (run.line.length < steps) return run;
  }
}
