import type { Judgement, JudgeOptions } from "../derivation/judge.ts";
import { type BestJudgement, judgeBest } from "../derivation/judge-best.ts";
import type { StrategyOptions } from "../derivation/strategy-options.ts";
import { unknownsOf } from "../input/input.ts";
import { type Command, formatOf, type Input, readInput } from "../input/read.ts";
import { GrowingSource } from "../input/smtlib/growing-source.ts";
import { Script } from "../input/smtlib/script.ts";
import type { SearchResult } from "../search/solve.ts";
import { optimumInWords } from "../teaching/models/words.ts";
import { printAllModels } from "./all-models.ts";
import { EXIT, reading } from "./failure.ts";
import { nameOfFile, readFile, requireFormula, warn } from "./file.ts";
import { abstractModel, dimacsModel, smtModel, textbookModel } from "./models.ts";
import { answerQuery, type LastCheck } from "./queries.ts";
import { isStdinLive, stdinPieces } from "./stdin.ts";
import { printLines, printText, tell } from "./terminal.ts";
import { unsatCore } from "./unsat-core.ts";

export interface SolveFlags extends StrategyOptions {
  readonly model?: boolean;
  readonly all?: boolean;
  readonly stats?: boolean;
  /** Seconds for the whole input. */
  readonly timeout?: number;
}

type Job = SolveFlags & JudgeOptions;

const DIMACS = {
  sat: { line: "s SATISFIABLE", exit: EXIT.satisfiable },
  unsat: { line: "s UNSATISFIABLE", exit: EXIT.unsatisfiable },
  unknown: { line: "s UNKNOWN", exit: EXIT.ok },
};

export function solveCommand(path: string, options: SolveFlags): Promise<number> {
  const isLive = path === "-" && isStdinLive();
  const name = nameOfFile(path);
  // Waiting for input does not count against the timeout, so this deadline moves.
  let deadline = performance.now() + 1000 * (options.timeout ?? Number.POSITIVE_INFINITY);
  const job: Job = { ...options, shouldStop: () => performance.now() >= deadline };
  const pieces = isLive ? stdinPieces() : wholeFile(path);
  const next = async (): Promise<string | undefined> => {
    const start = performance.now();
    const { done, value } = await pieces.next();
    deadline += performance.now() - start;
    return done ? undefined : value;
  };
  return reading(name, async () => {
    try {
      const text = (await next()) ?? "";
      requireFormula(text);
      if (formatOf(text) === "smtlib") return await solveScript(name, text, next, job);
      const input = readInput(text);
      warn(name, input.warnings);
      if (input.format === "dimacs") return await solveDimacs(input, job);
      await answerAll(input, input.commands, undefined, job);
      return EXIT.ok;
    } finally {
      // After (exit) or an error, a pipe that stays open must not keep the process alive.
      await pieces.return(undefined);
    }
  });
}

async function* wholeFile(path: string): AsyncGenerator<string> {
  yield (await readFile(path)).text;
}

/** Answers the commands of each piece before it asks for the next. An error comes after the answers before it. */
async function solveScript(
  name: string,
  first: string,
  next: () => Promise<string | undefined>,
  job: Job,
): Promise<number> {
  const source = new GrowingSource();
  const script = new Script(source);
  const input: Input = { format: "smtlib", assumedReal: [], warnings: [], ...script.content };
  const told = new Set<string>();
  let answered = 0;
  let last: LastCheck | undefined;
  const catchUp = async (): Promise<void> => {
    const warnings = source.warnings().filter(({ message }) => !told.has(message));
    for (const { message } of warnings) told.add(message);
    warn(name, warnings);
    last = await answerAll(input, input.commands.slice(answered), last, job);
    answered = input.commands.length;
  };
  for (let text: string | undefined = first; text !== undefined; text = await next()) {
    const error = script.read(text, source.append(text));
    await catchUp();
    if (error) throw error;
    if (script.hasExited) break;
  }
  script.finish();
  await catchUp();
  return EXIT.ok;
}

async function solveDimacs(input: Input, job: Job): Promise<number> {
  const judgement = timedJudge(input, 0, job);
  const { answer, problem } = judgement;
  await printLines([DIMACS[answer.verdict].line]);
  if (job.all) await printAllModels(input, 0, judgement, job);
  else if (answer.verdict === "sat")
    await printLines(dimacsModel(answer.witness.literals, problem.atomCount));
  return DIMACS[answer.verdict].exit;
}

/** Returns the last check, for the questions that may follow. */
async function answerAll(
  input: Input,
  commands: readonly Command[],
  earlier: LastCheck | undefined,
  job: Job,
): Promise<LastCheck | undefined> {
  let last = earlier;
  for (const command of commands) {
    if (command.kind === "check") {
      const { check } = command;
      let core: number[] | undefined;
      last = { ...timedJudge(input, check, job), core: () => (core ??= unsatCore(input, check, job)) };
      await printLines([last.answer.verdict]);
      const { objectives = [] } = input.checks[check];
      if (input.format === "textbook" && last.optima)
        await printLines(last.optima.map((optimum, i) => optimumInWords(objectives[i], optimum)));
      if (job.all) await printAllModels(input, check, last, job);
      else if (job.model) await printLines(modelLines(input, check, last));
    } else if (command.kind === "echo" || command.kind === "reply") {
      await printText([`${command.text.replaceAll("\r\n", "\n")}\n`]);
    } else await printLines(answerQuery(input, command, last));
  }
  return last;
}

/** What `--model` adds to a verdict: nothing where the script asks for the model itself. */
function modelLines(
  input: Input,
  check: number,
  { answer, problem, isAbstract }: Judgement,
): Iterable<string> {
  if (answer.verdict !== "sat") return [];
  const { literals, model } = answer.witness;
  if (isAbstract) return abstractModel(problem, literals);
  if (input.commands.some((command) => command.kind === "get-model" && command.check === check)) return [];
  const symbols = unknownsOf(input.checks[check]);
  return input.format === "smtlib" ? smtModel(model, symbols) : textbookModel(model, symbols);
}

function timedJudge(input: Input, check: number, job: Job): BestJudgement {
  const start = performance.now();
  const judgement = judgeBest(input, check, job);
  if (job.stats) tell(statisticsLine(input, judgement.answer, (performance.now() - start) / 1000));
  return judgement;
}

/** A comment of the input's format, so that it does no harm where both outputs are joined. */
function statisticsLine({ format }: Input, { statistics }: SearchResult, seconds: number): string {
  const counts = Object.entries(statistics).map(
    ([name, amount]) => `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}=${amount}`,
  );
  return `${format === "dimacs" ? "c" : ";"} ${counts.join(" ")} seconds=${seconds.toFixed(3)}`;
}
