import type { Judgement, JudgeOptions } from "../derivation/judge.ts";
import { type BestJudgement, judgeBest } from "../derivation/judge-best.ts";
import { InputError } from "../input/error.ts";
import { type CheckRequest, type Command, type Input, unknownsOf } from "../input/input.ts";
import { isolator } from "../input/isolate.ts";
import { propositionalProblem } from "../logic/problem.ts";
import { unlessStopped } from "../logic/stop.ts";
import { noStatistics } from "../search/engine/statistics.ts";
import { optimumInWords } from "../teaching/models/words.ts";
import { printAllModels } from "./all-models.ts";
import type { Channels } from "./channels.ts";
import { located, taggedMessage } from "./failure.ts";
import { abstractModel, smtModel, textbookModel } from "./models.ts";
import { answerQuery, errorReply, type LastCheck, onOneLine } from "./queries.ts";
import { type Measured, statisticsLine, statisticsReply } from "./statistics.ts";
import { tell } from "./terminal.ts";
import { unsatCore } from "./unsat-core.ts";

export interface SolveJob extends JudgeOptions {
  readonly model?: boolean;
  readonly all?: boolean;
  readonly stats?: boolean;
}

/** Solves the only check of the input. */
export function timedJudge(input: Input, job: SolveJob): BestJudgement & Measured {
  const start = performance.now();
  // A search stops by itself and keeps its counts. This is for the encoding before it.
  const judgement = unlessStopped(job.shouldStop, () => judgeBest(input, 0, job))?.result ?? {
    answer: { verdict: "unknown", statistics: noStatistics() },
    problem: propositionalProblem([], 0),
    isAbstract: false,
  };
  const measured = { statistics: judgement.answer.statistics, seconds: (performance.now() - start) / 1000 };
  if (job.stats) tell(statisticsLine(input.format, measured));
  return { ...judgement, ...measured };
}

/** Carries out the commands of a formula or a script, which may still be growing. */
export class Answerer {
  /** Whether a command was refused, and the script went on. */
  hasRefused = false;
  private last: (LastCheck & Measured) | undefined;
  private readonly isolate: (index: number) => Input;

  constructor(
    private readonly name: string,
    input: Input,
    private readonly job: SolveJob,
    private readonly channels: Channels,
    private readonly goesOn = false,
  ) {
    this.isolate = isolator(input);
  }

  async answerAll(commands: readonly Command[]): Promise<void> {
    const askedModels = new Set(commands.map((it) => (it.kind === "get-model" ? it.check : undefined)));
    for (const command of commands) {
      try {
        if (command.kind === "check") await this.check(command, askedModels.has(command.check));
        else await this.answer(command);
      } catch (error) {
        if (!this.goesOn || !(error instanceof InputError)) throw error;
        await this.refuse(error);
      }
    }
  }

  async refuse(error: InputError): Promise<void> {
    this.hasRefused = true;
    const message = taggedMessage(error);
    await this.channels.alert(located(this.name, error, message));
    await this.channels.reply([errorReply(`line ${error.line} column ${error.column}: ${message}`)]);
  }

  private async answer(command: Exclude<Command, CheckRequest>): Promise<void> {
    const { channels, last } = this;
    switch (command.kind) {
      case "echo":
      case "reply":
        return channels.replyText(command.text);
      case "redirect":
        return channels.redirect(command.channel, command.name);
      case "warning":
        return channels.diagnose(located(this.name, command.warning, `warning: ${command.warning.message}`));
      case "error":
        return this.refuse(command.error);
      case "get-assertions":
        return channels.reply([`(${command.texts().map(onOneLine).join(" ")})`]);
      case ":all-statistics":
        return channels.reply([statisticsReply(last)]);
      default:
        return channels.reply(answerQuery(command, command.line, last));
    }
  }

  private async check(request: CheckRequest, isModelAsked: boolean): Promise<void> {
    const { job, channels } = this;
    const input = this.isolate(request.check);
    const [check] = input.checks;
    // If this check is refused, questions are still about the one before, provided that it had these assertions.
    if (!request.isRepeat) this.last = undefined;
    let core: number[] | undefined;
    const last = { ...timedJudge(input, job), check, core: () => (core ??= unsatCore(input, 0, job)) };
    this.last = last;
    if (request.isVerbose) await channels.diagnose(statisticsLine(input.format, last));
    await this.warnOfVerdict(request, last);
    await channels.reply([last.answer.verdict]);
    const { objectives = [] } = check;
    if (input.format === "textbook" && last.optima)
      await channels.reply(last.optima.map((optimum, i) => optimumInWords(objectives[i], optimum)));
    if (job.all) await printAllModels(input, 0, last, job, channels.reply);
    else if (job.model && (last.isAbstract || !isModelAsked)) await channels.reply(modelLines(input, last));
  }

  private async warnOfVerdict(
    { status, refusedLine }: CheckRequest,
    { answer: { verdict }, isAbstract, check: { line } }: LastCheck,
  ): Promise<void> {
    const warning = (message: string): string =>
      located(this.name, { line, column: 1 }, `warning: ${message}`);
    if (refusedLine !== undefined) {
      const message = `The verdict ${verdict} leaves out what was refused, last on line ${refusedLine}.`;
      await this.channels.alert(warning(message));
    }
    // A model of the abstraction says nothing about the script.
    if (verdict === "unsat" ? status === "sat" : verdict === "sat" && status === "unsat" && !isAbstract)
      await this.channels.diagnose(warning(`The verdict is ${verdict}, but :status says ${status}.`));
  }
}

/** What `--model` adds to a verdict. */
function modelLines(input: Input, { answer, problem, isAbstract }: Judgement): Iterable<string> {
  if (answer.verdict !== "sat") return [];
  const { literals, model } = answer.witness;
  if (isAbstract) return abstractModel(problem, literals);
  const symbols = unknownsOf(input.checks[0]);
  return input.format === "smtlib" ? smtModel(model, symbols) : textbookModel(model, symbols);
}
