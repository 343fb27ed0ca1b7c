import type { Derivation } from "../../derivation/derivation.ts";
import type { Step } from "../../kernel/step.ts";
import { type Clause, type Literal, negateAll, without } from "../../logic/clause.ts";
import { theoryOf } from "../../theories/registry.ts";
import { type Candidate, type Draft, type Fact, realise, stateOf } from "./draft.ts";
import type { Inference } from "./inferences.ts";
import type { SeededRandom } from "./random.ts";

const LETTERS = ["p", "q", "r", "s"];

/** The generated atoms need no case split, so a certificate is found whenever there is one. */
export const isInconsistent = ({ problem }: Derivation, literals: readonly Literal[]): boolean =>
  Boolean(theoryOf(problem)?.certify(negateAll(literals)));

/** Clauses and steps that put the facts on M in this order. The conclusion gets there by T-Propagate. */
export function leadingTo(random: SeededRandom, trail: readonly Fact[], argument: Inference): Draft {
  const facts = [...trail];
  const clauses: Clause[] = [];
  const openLiteral = (): Literal => {
    const letter = LETTERS[(facts.length - trail.length) % LETTERS.length];
    return random.signed(facts.push({ holds: letter, fails: `¬${letter}` }));
  };
  let decisions = 0;
  const steps = trail.map((fact, index): Step => {
    const literal = index + 1;
    if (fact === argument.conclusion) {
      if (literal === trail.length) clauses.push([-literal, openLiteral()]);
      const causes = argument.premises.map((premise) => trail.indexOf(premise) + 1);
      return { rule: "TheoryPropagate", literal, clause: [...negateAll(causes), literal] };
    }
    const followsConclusion = trail[index - 1] === argument.conclusion;
    if (!followsConclusion && index > 0 && decisions < 2 && random.happens(0.45)) {
      decisions++;
      clauses.push([literal, openLiteral()]);
      return { rule: "Decide", literal };
    }
    const clause = followsConclusion || decisions > 0 ? [-index, literal] : [literal];
    clauses.push(clause);
    return { rule: "UnitPropagate", literal, clause };
  });
  return { facts, clauses, steps, declaration: argument.declaration };
}

/** The literals are inconsistent, and only one part of them is to blame, which has this size. */
export function hasOneCore(derivation: Derivation, literals: readonly Literal[], size: number): boolean {
  const needed = literals.filter((literal) => !isInconsistent(derivation, without(literals, literal)));
  return needed.length === size && isInconsistent(derivation, needed);
}

/** With a detour, M goes on after the conclusion until it entails that a second time. */
export function theoryPropagation(
  random: SeededRandom,
  argument: Inference,
  withDetour: boolean,
): Candidate<{ literal: Literal }> | undefined {
  const { premises, conclusion, otherFact } = argument;
  const detour = random.shuffled(argument.detour);
  const early = withDetour && random.happens() ? detour.splice(0, 1) : [];
  const others = withDetour ? [...early, otherFact()] : [otherFact(), otherFact()];
  const before = random.shuffled([...premises, ...others]);
  const trail = [...before, conclusion, ...(withDetour ? detour : [])];
  const derivation = realise(leadingTo(random, trail, argument), "propagate");
  if (!derivation) return undefined;

  const literals = stateOf(derivation).trail.literals();
  const literal = literals[before.length];
  const isClear =
    !isInconsistent(derivation, literals) &&
    hasOneCore(derivation, [...literals.slice(0, before.length), -literal], premises.length + 1);
  return isClear ? { derivation, task: { literal } } : undefined;
}
