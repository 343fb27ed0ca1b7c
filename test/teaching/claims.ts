import assert from "node:assert/strict";
import { clauseName } from "../../src/logic/clause-names.ts";
import type { Phrase } from "../../src/logic/phrase.ts";
import type { Problem } from "../../src/logic/problem.ts";
import type { TruthTable } from "../support/truth-table.ts";

/** A phrase with its literals as ‹-2› and its clauses as [1,-2], so that a claim can be read back from it. */
export const spelled = (phrase: Phrase) =>
  phrase
    .map((part) =>
      typeof part === "string"
        ? part
        : "math" in part
          ? part.math
          : "clause" in part
            ? `[${part.clause}]`
            : `‹${part.literal}›`,
    )
    .join("");

export const same = (a, b) => a.length === b.length && a.every((each) => b.includes(each));

/** M ‖ N, kept from the steps alone, with no help from the calculus. */
export class Facts {
  constructor(
    readonly problem: Problem,
    readonly table: TruthTable,
    readonly M: { literal: number; level: number; decision: boolean; causes: number[] }[] = [],
    readonly N = problem.clauses.map((clause, i) => ({ id: i + 1, clause })),
    readonly nextId = N.length + 1,
    readonly step?,
    readonly before?: Facts,
  ) {}

  after(step) {
    const { rule, literal, clause } = step;
    let { M, N, nextId } = this as Facts;
    const back = { Backtrack: this.level - 1, Backjump: step.level, Restart: -1, VeryLazyTheoryLearn: -1 }[
      rule
    ];
    if (back !== undefined) M = M.filter(({ level }) => level <= back);
    if (literal) {
      const decision = rule === "Decide";
      const causes = (
        rule === "Backtrack" ? this.guessesBehind(clause) : (clause ?? []).map((l) => -l)
      ).filter((l) => l !== -literal);
      M = [...M, { literal, decision, causes, level: M.filter((it) => it.decision).length + +decision }];
    }
    if (rule.endsWith("Learn")) N = [...N, { id: nextId++, clause }];
    if (rule === "Forget")
      N = N.toSpliced(
        N.findLastIndex((it) => same(it.clause, clause)),
        1,
      );
    return new Facts(this.problem, this.table, M, N, nextId, step, this);
  }

  get decisions() {
    return this.M.filter((it) => it.decision).map((it) => it.literal);
  }
  get level() {
    return this.decisions.length;
  }
  get literals() {
    return this.M.map((it) => it.literal);
  }
  get clauses() {
    return this.N.map((it) => it.clause);
  }
  get models() {
    return this.table.where(this.clauses);
  }
  get allTrue() {
    return this.clauses.every((clause) => clause.some((l) => this.literals.includes(l)));
  }
  get inConflict() {
    return this.clauses.some((clause) => this.isFalse(clause));
  }
  entry = (literal) => this.M.find((it) => Math.abs(it.literal) === Math.abs(literal));
  isFalse = (clause) => clause.every((l) => this.literals.includes(-l));
  has = (clause) => this.clauses.some((other) => same(other, clause));
  named = (name) =>
    this.N.find(({ id }) => clauseName(this.problem, id) === name)?.clause ??
    assert.fail(`no clause ${name}`);
  atLevel = (clause, level) => clause.filter((l) => this.entry(l)?.level === level);

  /** The literal that the clause gives once the trail is cut back to the level. */
  unitOf(clause, level = this.level) {
    const open = clause.filter((l) => (this.entry(l)?.level ?? Infinity) > level);
    return open.length === 1 && this.isFalse(clause.filter((l) => l !== open[0])) ? open[0] : undefined;
  }

  /** The decisions from which the false clause was reached. */
  guessesBehind(clause) {
    const reached = new Set<number>(clause.map((l) => -l));
    for (const literal of reached) for (const cause of this.entry(literal)?.causes ?? []) reached.add(cause);
    return this.decisions.filter((literal) => reached.has(literal));
  }
}

const literalsIn = (text: string) => [...text.matchAll(/‹(-?\d+)›/g)].map(([, number]) => Number(number));

/** What a pattern's placeholder matches, and how that is read. A long list ends in "3 more". */
const SLOTS = {
  l: ["‹-?\\d+›", (text) => literalsIn(text)[0]],
  ls: [
    "‹-?\\d+›(?:(?:, | and )(?:‹-?\\d+›|\\d+ more))*",
    (text) => Object.assign(literalsIn(text), { more: Number(/(\d+) more/.exec(text)?.[1] ?? 0) }),
  ],
  c: ["\\[[-\\d,]*\\]", JSON.parse],
  name: ["[Cω][\\d₀-₉]+", String],
  n: ["\\d+", Number],
};

export const lists = (shown, expected) =>
  shown.length + shown.more === expected.length && shown.every((each) => expected.includes(each));

/** Sentences with placeholders such as {l}, each with the check of what it claims. */
export class Claims<Context> {
  private readonly unused: Set<string>;
  private readonly patterns;

  constructor(claims: Record<string, (context: Context, ...values) => unknown>) {
    this.unused = new Set(Object.keys(claims));
    this.patterns = Object.entries(claims).map(([pattern, holds]) => {
      const readers: ((text: string) => unknown)[] = [];
      const source = pattern.replaceAll("(", "(?:").replace(/\{(\w+)\}/g, (_, slot) => {
        readers.push(SLOTS[slot][1]);
        return `(${SLOTS[slot][0]})`;
      });
      return { pattern, holds, readers, regex: new RegExp(`^${source}$`) };
    });
  }

  check(text: string, context: Context) {
    for (const sentence of text.split(/\.(?: |$)/).filter(Boolean)) {
      const found = this.patterns.find(({ regex }) => regex.test(sentence));
      assert(found, `nothing checks “${sentence}”`);
      const values = found.regex
        .exec(sentence)
        .slice(1)
        .map((value, i) => value && found.readers[i](value));
      assert(found.holds(context, ...values), `“${sentence}” is false in “${text}”`);
      this.unused.delete(found.pattern);
    }
  }

  /** A check that never ran proves nothing. */
  get neverSaid() {
    return [...this.unused];
  }
}
