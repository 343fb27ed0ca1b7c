// What the assertions say outright is put into all the rest: x = t removes x, and an asserted formula is true
// wherever else it occurs.
import type { WordBuilder } from "./builder.ts";
import { narrowings } from "./narrowing.ts";
import { isLiteral, isOnes, isZero, partsFirst, type WordNode } from "./node.ts";
import { equalHalves } from "./rules.ts";

/** What each unknown that was removed stands for. A model gives it that value. */
export type WordDefinitions = Map<WordNode, WordNode>;

/** Words that the search for circular definitions may visit in one round. */
const BUDGET = 1_000_000;

/** A word, and the literal that it equals. */
export type WordFact = readonly [word: WordNode, value: WordNode];

const isSliceOfUnknown = (word: WordNode): boolean =>
  word.op === "unknown" || (word.op === "extract" && word.args[0].op === "unknown");

function factsIn(w: WordBuilder, assertions: readonly WordNode[]): WordFact[] {
  const facts: WordFact[] = [];
  const seen = new Set<string>();
  const todo = assertions.map((word): WordFact => [word, w.truth(true)]).reverse();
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
  /** All parts of the values so far. A long chain of definitions in its natural order then needs no search. */
  private readonly mentioned = new Set<WordNode>();
  private budget = BUDGET;

  constructor(private readonly w: WordBuilder) {}

  /** Whether the fact is x = t and became a definition, and so says nothing more. */
  absorbsPlainly([word, value]: WordFact): boolean {
    const [a, b] = word.args;
    if (word.op === "=" && !isZero(value)) return this.solve(b, a) || this.solve(a, b);
    return this.solve(word, value);
  }

  /** The same, for a fact that must first be solved for an unknown or for a slice of one. */
  absorbs([word, value]: WordFact): boolean {
    const [a, b] = word.args;
    if (word.op === "bvxor") return this.solveEither(a, this.w.op("bvxor", b, value));
    if (word.op === "=") return !isZero(value) && a.indexWidth === 0 && this.solveEither(a, b);
    return this.solveEither(word, value);
  }

  /** Whether the word became the name of the value. */
  solve(word: WordNode, value: WordNode): boolean {
    if (!this.isOpen(word) || this.reaches(value, word)) return false;
    this.found.set(word, value);
    return true;
  }

  private solveEither(a: WordNode, b: WordNode): boolean {
    if (this.solveSlice(b, a) || this.solveSlice(a, b)) return true;
    const solution = a.width > 1 && this.w.ring.solutions(a, b).find(({ word }) => this.isOpen(word));
    return !!solution && this.solve(solution.word, solution.value());
  }

  private isOpen(word: WordNode): boolean {
    return word.op === "unknown" && !this.found.has(word);
  }

  /** An equation for a slice leaves the other bits to new unknowns. */
  private solveSlice(given: WordNode, value: WordNode): boolean {
    const { w, found } = this;
    let word = given;
    while (word.op === "extract" && found.has(word.args[0]) && this.budget-- > 0)
      word = w.extract(found.get(word.args[0]) as WordNode, word.indices[0], word.indices[1]);
    if (word.op !== "extract" || !this.isOpen(word.args[0])) return this.solve(word, value);
    const [unknown] = word.args;
    const [high, low] = word.indices;
    const above = unknown.width - 1 - high;
    const upper = above > 0 ? w.concat(w.unknown(above), value) : value;
    return this.solve(unknown, low > 0 ? w.concat(upper, w.unknown(low)) : upper);
  }

  private reaches(from: WordNode, goal: WordNode): boolean {
    const todo = [from];
    for (let word = todo.pop(); word; word = todo.pop()) {
      if (this.mentioned.has(word)) continue;
      this.mentioned.add(word);
      todo.push(...word.args);
    }
    if (isLiteral(from) || !this.mentioned.has(goal)) return false;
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
  assertions: readonly WordNode[],
  definitions: WordDefinitions,
): WordNode[] {
  const solver = new EquationSolver(w);
  const others = factsIn(w, assertions).filter((fact) => !solver.absorbsPlainly(fact));
  for (const [unknown, narrower] of narrowings(w, others)) solver.solve(unknown, narrower);
  const facts = others.filter((fact) => !solver.absorbs(fact));
  const { found } = solver;
  const values = new Map(facts);
  // A fact is rewritten only by facts about its proper parts, so no two of them remove each other.
  const rebuilt = new Map<WordNode, WordNode>();
  const inUse = (word: WordNode): WordNode =>
    (!isLiteral(word) && values.get(word)) || (rebuilt.get(word) as WordNode);
  const partsOf = (word: WordNode): readonly WordNode[] =>
    found.has(word) ? [found.get(word) as WordNode] : word.args;
  for (const word of partsFirst([...values.keys()], partsOf)) {
    const parts = partsOf(word).map(inUse);
    rebuilt.set(word, found.has(word) ? parts[0] : w.withArgs(word, parts));
  }
  for (const [unknown, value] of found) definitions.set(unknown, value);
  const results = new Set(facts.map(([word, value]) => w.equal(rebuilt.get(word) as WordNode, value)));
  return results.has(w.truth(false)) ? [w.truth(false)] : [...results].filter((word) => !isLiteral(word));
}
