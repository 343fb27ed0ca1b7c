import type { BestJudgement } from "../derivation/judge-best.ts";
import { rootsOf, type ScriptQuery, unknownsOf } from "../input/input.ts";
import type { Check } from "../input/read.ts";
import { printSmtSymbol } from "../input/smtlib/print.ts";
import { evaluate, type Model } from "../logic/model.ts";
import { subtermsOf, symbolsOf } from "../logic/term.ts";
import { smtModel, smtValue } from "./models.ts";
import { smtOptimum } from "./optimum.ts";

/** What the last check found. Its core is worked out only if a script asks. */
export interface LastCheck extends BestJudgement {
  readonly check: Check;
  readonly core: () => readonly number[];
}

/** The names that `Calculator` gives to the results of dividing by zero. */
const BY_ZERO = /^@(?:\/|div|mod)0$/;

export const errorReply = (message: string): string => `(error "${message.replaceAll('"', '""')}")`;

/** SMT-LIB's answer to a question about the last check. One that has none gets an error, and the script goes on. */
export function answerQuery(query: ScriptQuery, line: number, last: LastCheck | undefined): string[] {
  const error = (cause: string): string[] => [errorReply(`line ${line}: ${query.kind}: ${cause}`)];
  if (query.check === undefined || !last) return error("the current assertions have not been checked");
  const { answer, check } = last;

  // A search gives up only when its time is up.
  if (query.kind === ":reason-unknown")
    return answer.verdict === "unknown"
      ? ["(:reason-unknown timeout)"]
      : error(`the answer was ${answer.verdict}`);

  if (
    query.kind === "get-model" ||
    query.kind === "get-value" ||
    query.kind === "eval" ||
    query.kind === "get-assignment" ||
    query.kind === "get-objectives"
  ) {
    if (answer.verdict !== "sat") return error(`there is no model, as the answer was ${answer.verdict}`);
    if (last.isAbstract) return error("a model of the abstraction gives terms no values");
    if (query.kind === "get-objectives") {
      const { objectives = [] } = check;
      const lines = (last.optima ?? []).map(
        (optimum, i) => ` (${onOneLine(objectives[i].text)} ${smtOptimum(objectives[i], optimum)})`,
      );
      return ["(objectives", ...lines, ")"];
    }
    const model = ownPartOf(answer.witness.model, check);
    if (query.kind === "get-model") {
      const divisions = unknownsOf(check).filter(
        ({ name }) => BY_ZERO.test(name) && !query.symbols.some((own) => own.name === name),
      );
      return smtModel(model, query.symbols.concat(divisions));
    }
    const terms =
      query.kind === "get-assignment"
        ? query.named().map(({ term, text }) => ({ term, text: printSmtSymbol(text) }))
        : query.terms;
    const values = evaluate(subtermsOf(terms.map(({ term }) => term)), model);
    if (query.kind === "eval") return terms.map(({ term }) => smtValue(values[term.id], term.sort));
    const pairs = terms.map(
      ({ term, text }) => `(${onOneLine(text)} ${smtValue(values[term.id], term.sort)})`,
    );
    return [`(${pairs.join(" ")})`];
  }

  if (answer.verdict !== "unsat") return error(`there is no core, as the answer was ${answer.verdict}`);
  const { assertions, names, assumptions } = check;
  const firstAssumption = assertions.length - assumptions.length;
  const members = last.core().flatMap((index) => {
    const name = names[index];
    if (query.kind === "get-unsat-core") return name === undefined ? [] : printSmtSymbol(name);
    return index < firstAssumption ? [] : onOneLine(assumptions[index - firstAssumption].text);
  });
  return [`(${members.join(" ")})`];
}

/** Without the encoding's own constants, since the script may go on to declare one of their names. */
function ownPartOf(model: Model, check: Check): Model {
  const names = new Set(symbolsOf(subtermsOf(rootsOf(check))).map(({ name }) => name));
  return new Map([...model].filter(([name]) => names.has(name)));
}

/** A term as it was written, without its comments and line ends. Quoted symbols stay as they are. */
export const onOneLine = (text: string): string =>
  text.replace(/(\|[^|]*\|)|(?:\s|;[^\r\n]*)+/g, (_, quoted?: string) => quoted ?? " ");
