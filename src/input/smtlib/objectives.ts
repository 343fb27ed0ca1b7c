import { type LoweredOperator, operatorOf } from "../../logic/lowered.ts";
import { isInteger, numeralOf, ONE, type Rational, rationalOf } from "../../logic/number.ts";
import { BOOL, INT, isNumeric, REAL, type Term, type TermTable } from "../../logic/term.ts";
import type { Objective } from "../input.ts";
import { fail, quote, type Source } from "../source.ts";
import { type Expression, headOf, partsOf } from "./expression.ts";
import type { TermReader } from "./term.ts";

interface SoftAssertion {
  readonly term: Term;
  readonly weight: Rational;
  readonly id: string;
}

/** What one command asks to be optimised. */
export type Goal = Objective | SoftAssertion;

export const isGoal = (word: string): boolean => /^(?:m(?:in|ax)imize|assert-soft)$/.test(word);

export function readGoal(command: Expression, reader: TermReader, source: Source): Goal {
  const word = headOf(command);
  const isSoft = word === "assert-soft";
  const [written, ...rest] = partsOf(
    command,
    1,
    isSoft ? "TERM :weight NUMBER :id NAME" : "TERM",
    isSoft ? 5 : 1,
  );
  const term = reader.read(written, isSoft ? BOOL : undefined);
  if (!isSoft) {
    if (!isNumeric(term.sort) && !isWord(term)) {
      const hint = term.sort === BOOL ? " For a formula, use assert-soft." : "";
      fail(
        written,
        `An objective is an Int, a Real or a bit-vector, but this has the sort ${term.sort}.${hint}`,
      );
    }
    return { direction: word as Objective["direction"], term, text: source.slice(written) };
  }
  let [weight, id] = [ONE, ""];
  for (let i = 0; i < rest.length; i += 2) {
    const [key, value] = [rest[i], rest[i + 1]];
    if (!/^:(?:d?weight|id)$/.test(key.text)) fail(key, "Expected :weight or :id here.");
    if (!value) fail(key, `${quote(key.text)} needs a value.`);
    if (key.text === ":id") {
      if (value.kind === "list") fail(value, "Expected a name here.");
      id = source.slice(value);
    } else {
      const number = reader.read(value);
      if (number.op !== "number") fail(value, "A weight is a number.");
      weight = rationalOf(number.name);
    }
  }
  return { term, weight, id };
}

const isWord = ({ sort }: Term): boolean => sort.startsWith("(_ BitVec ");

/** As in z3, a word is optimised as the natural number that it spells. */
const asNumber = (table: TermTable, term: Term): Term =>
  isWord(term) ? table.lowered(operatorOf(term.sort) as LoweredOperator, "bv2nat", [term], INT) : term;

/** The soft assertions of one id are one objective, in the place of the first: the weight of those that are false. */
export function objectivesOf(table: TermTable, goals: readonly Goal[]): Objective[] {
  const groups = new Map<string | Objective, SoftAssertion[]>();
  for (const goal of goals) {
    const key = "id" in goal ? goal.id : goal;
    if (!groups.has(key)) groups.set(key, []);
    if ("id" in goal) groups.get(key)?.push(goal);
  }
  return [...groups].map(([key, group]) => {
    if (typeof key !== "string") return { ...key, term: asNumber(table, key.term) };
    const sort = group.every(({ weight }) => isInteger(weight)) ? INT : REAL;
    const costs = group.map(({ term, weight }) =>
      table.build("ite", [term, table.number("0", sort), table.number(numeralOf(weight), sort)]),
    );
    return {
      direction: "minimize",
      term: costs.length > 1 ? table.build("+", costs) : costs[0],
      text: key,
      isSoft: true,
    };
  });
}
