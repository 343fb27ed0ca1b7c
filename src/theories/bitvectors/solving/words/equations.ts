// What the assertions say outright is put into all the rest: x = t removes x, and an asserted formula is true
// wherever else it occurs.
import type { WordBuilder } from "./builder.ts";
import { bitLength, isLiteral, isOnes, isZero, partsFirst, type Word } from "./node.ts";
import { equalHalves } from "./rules.ts";

/** What each unknown that was removed stands for. A model gives it that value. */
export type WordDefinitions = Map<Word, Word>;

/** Words that the search for circular definitions may visit in one round. */
const BUDGET = 1_000_000;

/** A word, and the literal that it equals. */
type Fact = readonly [word: Word, value: Word];

const isSliceOfUnknown = (word: Word): boolean =>
  word.op === "unknown" || (word.op === "extract" && word.args[0].op === "unknown");

function factsIn(w: WordBuilder, assertions: readonly Word[]): Fact[] {
  const facts: Fact[] = [];
  const seen = new Set<string>();
  const todo = assertions.map((word): Fact => [word, w.truth(true)]).reverse();
  for (let fact = todo.pop(); fact; fact = todo.pop()) {
    const [word, value] = fact;
    const [a, b] = word.args;
    const key = `${word.id} ${value.id}`;
    if (word === value || seen.has(key)) continue;
    seen.add(key);
    const isEquation = word.op === "=" && !isZero(value);
    const joined = isEquation && word.args.find((it) => it.op === "concat" && it.args.some(isSliceOfUnknown));
    if (word.op === "bvnot") todo.push([a, w.not(value)]);
    else if (word.op === "bvand" && isOnes(value)) todo.push([b, value], [a, value]);
    else if (isEquation && isLiteral(b)) todo.push([a, b]);
    else if (joined && a.op !== "unknown" && b.op !== "unknown") {
      const halves = equalHalves(w, joined, joined === a ? b : a);
      // The rules may lead back to an equation that was already taken apart, so this one stays too.
      facts.push(fact);
      todo.push([halves, value]);
    } else facts.push(fact);
  }
  return facts;
}

class EquationSolver {
  readonly found: WordDefinitions = new Map();
  private budget = BUDGET;

  constructor(private readonly w: WordBuilder) {}

  /** Whether the fact became a definition, and so says nothing more. */
  absorbs([word, value]: Fact): boolean {
    const { w } = this;
    const [a, b] = word.args;
    if (this.solve(word, value)) return true;
    if (word.op === "bvxor") return this.solveEither(a, w.op("bvxor", b, value));
    if (word.op === "=") return !isZero(value) && this.solveEither(a, b);
    if (word.op === "bvult") this.narrow(isZero(value) ? [b, a] : [a, b]);
    return word.width > 1 && this.solveEither(word, value);
  }

  /** Under an upper bound, the high bits of an unknown are 0. */
  private narrow([word, bound]: readonly Word[]): void {
    const width = Math.max(1, bitLength(bound.most));
    if (word.op === "unknown" && width < word.width)
      this.solve(word, this.w.zeroExtend(this.w.unknown(width), word.width - width));
  }

  private solveEither(a: Word, b: Word): boolean {
    if (this.solve(b, a) || this.solve(a, b)) return true;
    if (a.indexWidth > 0) return false;
    const solution = this.w.ring.solutions(a, b).find(({ word }) => this.isOpen(word));
    return !!solution && this.solve(solution.word, solution.value());
  }

  private isOpen(word: Word): boolean {
    return word.op === "unknown" && !this.found.has(word);
  }

  /** An equation for a slice leaves the other bits to new unknowns. */
  private solve(word: Word, value: Word): boolean {
    const { w } = this;
    const unknown = word.op === "extract" ? word.args[0] : word;
    if (!this.isOpen(unknown) || this.reaches(value, unknown)) return false;
    const [high, low] = word === unknown ? [word.width - 1, 0] : word.indices;
    const above = unknown.width - 1 - high;
    const upper = above > 0 ? w.concat(w.unknown(above), value) : value;
    this.found.set(unknown, low > 0 ? w.concat(upper, w.unknown(low)) : upper);
    return true;
  }

  private reaches(from: Word, goal: Word): boolean {
    if (isLiteral(from)) return false;
    const seen = new Set([from]);
    for (const word of seen) {
      if (word === goal || this.budget-- < 0) return true;
      const defined = this.found.get(word);
      if (defined) seen.add(defined);
      else for (const arg of word.args) seen.add(arg);
    }
    return false;
  }
}

/** One round. The new definitions join the given ones. */
export function solveEquations(
  w: WordBuilder,
  assertions: readonly Word[],
  definitions: WordDefinitions,
): Word[] {
  const solver = new EquationSolver(w);
  const facts = factsIn(w, assertions).filter((fact) => !solver.absorbs(fact));
  const { found } = solver;
  const values = new Map(facts);
  // A fact is rewritten only by facts about its proper parts, so no two of them remove each other.
  const rebuilt = new Map<Word, Word>();
  const inUse = (word: Word): Word => (!isLiteral(word) && values.get(word)) || (rebuilt.get(word) as Word);
  const partsOf = (word: Word): readonly Word[] => (found.has(word) ? [found.get(word) as Word] : word.args);
  for (const word of partsFirst([...values.keys()], partsOf)) {
    const parts = partsOf(word).map(inUse);
    rebuilt.set(word, found.has(word) ? parts[0] : w.withArgs(word, parts));
  }
  for (const [unknown, value] of found) definitions.set(unknown, value);
  const results = new Set(facts.map(([word, value]) => w.equal(rebuilt.get(word) as Word, value)));
  return results.has(w.truth(false)) ? [w.truth(false)] : [...results].filter((word) => !isLiteral(word));
}
