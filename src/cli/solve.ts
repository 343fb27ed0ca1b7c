import { version } from "../../package.json";
import type { StrategyOptions } from "../derivation/strategy-options.ts";
import { InputError } from "../input/error.ts";
import { formatOf, type Input, readInput } from "../input/read.ts";
import { GrowingSource } from "../input/smtlib/growing-source.ts";
import { Script } from "../input/smtlib/script.ts";
import { deadline } from "../logic/stop.ts";
import { printAllModels } from "./all-models.ts";
import { Answerer, type SolveJob, timedJudge } from "./answers.ts";
import { Channels } from "./channels.ts";
import { EXIT, reading } from "./failure.ts";
import { nameOfFile, readFile, requireFormula, warn } from "./file.ts";
import { dimacsModel } from "./models.ts";
import { isStdinLive, stdinPieces } from "./stdin.ts";
import { printLines } from "./terminal.ts";

export interface SolveFlags extends StrategyOptions, Pick<SolveJob, "model" | "all" | "stats"> {
  /** Seconds for the whole input. */
  readonly timeout?: number;
}

const DIMACS = {
  sat: { line: "s SATISFIABLE", exit: EXIT.satisfiable },
  unsat: { line: "s UNSATISFIABLE", exit: EXIT.unsatisfiable },
  unknown: { line: "s UNKNOWN", exit: EXIT.ok },
};

export function solveCommand(path: string, options: SolveFlags): Promise<number> {
  const isLive = path === "-" && isStdinLive();
  const name = nameOfFile(path);
  // Waiting for input does not count against the timeout.
  let waited = 0;
  const job: SolveJob = {
    ...options,
    shouldStop: deadline(options.timeout, () => performance.now() - waited),
  };
  const pieces = isLive ? stdinPieces() : wholeFile(path);
  const next = async (): Promise<string | undefined> => {
    const start = performance.now();
    const { done, value } = await pieces.next();
    waited += performance.now() - start;
    return done ? undefined : value;
  };
  return reading(name, async () => {
    try {
      const text = (await next()) ?? "";
      requireFormula(text);
      const channels = new Channels();
      if (formatOf(text) === "smtlib") return await solveScript(path, text, next, job, channels);
      const input = readInput(text);
      warn(name, input.warnings);
      if (input.format === "dimacs") return await solveDimacs(input, job);
      await new Answerer(name, input, job, channels).answerAll(input.commands);
      return EXIT.ok;
    } finally {
      // After (exit), a pipe that stays open must not keep the process alive.
      await pieces.return(undefined);
    }
  });
}

async function* wholeFile(path: string): AsyncGenerator<string> {
  yield (await readFile(path)).text;
}

/**
 * Answers the commands of each piece before it asks for the next. Standard input goes on after a bad command.
 * A file ends there, and its error comes after the answers before it.
 */
async function solveScript(
  path: string,
  first: string,
  next: () => Promise<string | undefined>,
  job: SolveJob,
  channels: Channels,
): Promise<number> {
  const goesOn = path === "-";
  const source = new GrowingSource((warning) => {
    input.commands.push({ kind: "warning", line: warning.line, warning });
  });
  const script = new Script(source, { version, goesOn, open: (name) => channels.open(name) });
  const input: Input = { format: "smtlib", assumedReal: [], warnings: [], ...script.content };
  const answerer = new Answerer(nameOfFile(path), input, job, channels, goesOn);
  try {
    for (let text: string | undefined = first; text !== undefined; text = await next()) {
      const error = script.read(text, source.append(text));
      await answerer.answerAll(input.commands.splice(0));
      if (error) throw error;
      if (script.hasExited) break;
    }
    script.finish();
    await answerer.answerAll(input.commands);
  } catch (error) {
    // No more can be read, as at the limit on size, but the client still waits for a reply.
    if (!goesOn || !(error instanceof InputError)) throw error;
    await answerer.refuse(error);
  }
  return answerer.hasRefused ? EXIT.badInput : EXIT.ok;
}

async function solveDimacs(input: Input, job: SolveJob): Promise<number> {
  const judgement = timedJudge(input, job);
  const { answer, problem } = judgement;
  await printLines([DIMACS[answer.verdict].line]);
  if (job.all) await printAllModels(input, 0, judgement, job, printLines);
  else if (answer.verdict === "sat")
    await printLines(dimacsModel(answer.witness.literals, problem.atomCount));
  return DIMACS[answer.verdict].exit;
}
