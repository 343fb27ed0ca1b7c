import type { ProblemSource } from "../../../derivation/derivation.ts";
import { namesOf } from "../../../encoding/encode.ts";
import { lowerInput, loweringsOf } from "../../../encoding/lower.ts";
import { InputError } from "../../../input/error.ts";
import { readInput } from "../../../input/read.ts";
import type { Atom, Literal } from "../../../logic/clause.ts";
import { printTerm } from "../../../logic/print.ts";
import type { Problem } from "../../../logic/problem.ts";
import { subtermsOf, type Term } from "../../../logic/term.ts";

export const MAX_WORDS = 40;

/** The words and gates of a text, as formulas over the bits. */
export interface Wiring {
  /** One more than `MAX_WORDS` at most. The lowest bit comes first. */
  readonly words: ReadonlyMap<Term, readonly Term[]>;
  readonly outputs: readonly Term[];
  /** Inputs before their gates. */
  readonly wires: readonly Term[];
  /** A gate that the clauses state outright, or that they do not need, has none. */
  readonly literals: ReadonlyMap<Term, Literal>;
}

const CONNECTIVES = new Set(["and", "or", "=>", "xor", "ite"]);

export const isGate = ({ op }: Term): boolean => CONNECTIVES.has(op);

/** The problem may come from a document, so its terms are matched by name and by shape. */
function literalsOf(wires: readonly Term[], { atoms, definitions }: Problem): Map<Term, Literal> {
  const byName = new Map<string, Atom>([...atoms].map(([atom, term]) => [printTerm(term), atom]));
  const literalOf = (term: Term): Literal =>
    term.op === "not" ? -literalOf(term.args[0]) : (byName.get(printTerm(term)) ?? 0);
  const byShape = new Map(
    definitions.map(({ constant, meaning }) => [
      `${meaning.op} ${meaning.args.map(literalOf)}`,
      literalOf(constant),
    ]),
  );
  const literals = new Map<Term, Literal>();
  for (const wire of wires) {
    const inputs = wire.args.map((arg) => literals.get(arg) ?? Number.NaN);
    const literal =
      wire.op === "not" ? -inputs[0] : isGate(wire) ? byShape.get(`${wire.op} ${inputs}`) : literalOf(wire);
    if (literal) literals.set(wire, literal);
  }
  return literals;
}

/** Undefined if the text has no words, or cannot be read. */
export function wiringOf({ text, check = 0 }: ProblemSource, problem: Problem): Wiring | undefined {
  try {
    const input = readInput(text);
    if (!input.checks[check]) return undefined;
    const { assertions: outputs } = lowerInput(input, check, namesOf(input, check)).checks[check];
    const words = loweringsOf(input.checks[check])[0]?.parts?.(MAX_WORDS + 1);
    if (!words) return undefined;
    const wires = subtermsOf([...outputs, ...[...words.values()].flat()]);
    return { words, outputs, wires, literals: literalsOf(wires, problem) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Undefined while it is open. */
export type Signal = boolean | undefined;

function outputOf(op: Term["op"], inputs: readonly Signal[]): Signal {
  const [a, b, c] = inputs;
  const isOpen = inputs.includes(undefined);
  switch (op) {
    case "true":
    case "false":
      return op === "true";
    case "not":
      return isOpen ? undefined : !a;
    case "and":
      return inputs.includes(false) ? false : isOpen ? undefined : true;
    case "xor":
      return isOpen ? undefined : a !== b;
    case "ite":
      return a === undefined ? (b === c ? b : undefined) : a ? b : c;
    default:
      return undefined;
  }
}

/** A wire with an atom has the trail's value. One without follows from its inputs. */
export function signalsOf({ wires, literals }: Wiring, trail: readonly Literal[]): Map<Term, Signal> {
  const holding = new Set(trail);
  const signals = new Map<Term, Signal>();
  for (const wire of wires) {
    const literal = literals.get(wire);
    if (!literal)
      signals.set(
        wire,
        outputOf(
          wire.op,
          wire.args.map((arg) => signals.get(arg)),
        ),
      );
    else if (holding.has(literal) || holding.has(-literal)) signals.set(wire, holding.has(literal));
  }
  return signals;
}
