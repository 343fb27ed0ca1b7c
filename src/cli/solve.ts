import { type Input, readInput } from "../input/read.ts";
import { subtermsOf, symbolsOf } from "../logic/term.ts";
import type { Answer } from "../search/solve.ts";
import { EXIT, reading } from "./failure.ts";
import { readFormula, warn } from "./file.ts";
import { type Judgement, type JudgeOptions, judge } from "./judge.ts";
import { abstractModel, dimacsModel, smtModel, textbookModel } from "./models.ts";
import { answerQuery, type LastCheck } from "./queries.ts";
import type { StrategyOptions } from "./strategy.ts";
import { printLines, printText, tell } from "./terminal.ts";
import { unsatCore } from "./unsat-core.ts";

export interface SolveOptions extends StrategyOptions {
  readonly model?: boolean;
  readonly stats?: boolean;
  /** Seconds for the whole input. */
  readonly timeout?: number;
}

type Job = SolveOptions & JudgeOptions;

const DIMACS = {
  sat: { line: "s SATISFIABLE", exit: EXIT.satisfiable },
  unsat: { line: "s UNSATISFIABLE", exit: EXIT.unsatisfiable },
  unknown: { line: "s UNKNOWN", exit: EXIT.ok },
};

export async function solveCommand(path: string, options: SolveOptions): Promise<number> {
  const { name, text } = await readFormula(path);
  const deadline = performance.now() + 1000 * (options.timeout ?? Number.POSITIVE_INFINITY);
  const job: Job = { ...options, shouldStop: () => performance.now() >= deadline };
  return reading(name, () => {
    const input = readInput(text);
    warn(name, input.warnings);
    return input.format === "dimacs" ? solveDimacs(input, job) : runCommands(input, job);
  });
}

async function solveDimacs(input: Input, job: Job): Promise<number> {
  const { answer, problem } = timedJudge(input, 0, job);
  await printLines([DIMACS[answer.verdict].line]);
  if (answer.verdict === "sat") await printLines(dimacsModel(answer.witness.literals, problem.atomCount));
  return DIMACS[answer.verdict].exit;
}

async function runCommands(input: Input, job: Job): Promise<number> {
  let last: LastCheck | undefined;
  for (const command of input.commands) {
    if (command.kind === "check") {
      const { check } = command;
      let core: number[] | undefined;
      last = { ...timedJudge(input, check, job), core: () => (core ??= unsatCore(input, check, job)) };
      await printLines([last.answer.verdict]);
      if (job.model) await printLines(modelLines(input, check, last));
    } else if (command.kind === "echo" || command.kind === "reply") {
      await printText([`${command.text.replaceAll("\r\n", "\n")}\n`]);
    } else await printLines(answerQuery(input, command, last));
  }
  return EXIT.ok;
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
  const symbols = symbolsOf(subtermsOf(input.checks[check].assertions));
  return input.format === "smtlib" ? smtModel(model, symbols) : textbookModel(model, symbols);
}

function timedJudge(input: Input, check: number, job: Job): Judgement {
  const start = performance.now();
  const judgement = judge(input, check, job);
  if (job.stats) tell(statisticsLine(input, judgement.answer, (performance.now() - start) / 1000));
  return judgement;
}

/** A comment of the input's format, so that it does no harm where both outputs are joined. */
function statisticsLine({ format }: Input, { statistics }: Answer, seconds: number): string {
  const counts = Object.entries(statistics).map(
    ([name, amount]) => `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}=${amount}`,
  );
  return `${format === "dimacs" ? "c" : ";"} ${counts.join(" ")} seconds=${seconds.toFixed(3)}`;
}
