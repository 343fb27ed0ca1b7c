import { fitsBelowAtom, isAtom } from "../input/literal.ts";
import { type Literal, negateAll } from "../logic/clause.ts";
import { isRelation, OPPOSITES } from "../logic/print.ts";
import type { Definition } from "../logic/problem.ts";
import { BOOL, type Term, type TermTable } from "../logic/term.ts";
import { termClauses } from "./term-clauses.ts";

/** Replaces compound formulas, and terms such as `ite` and `div`, by new constants, each shared subterm once. */
export class Tseitin {
  readonly definitions: Definition[] = [];
  /** The atoms of the input, in order of first appearance. */
  readonly atoms: Term[] = [];
  /** Whether two comparisons such as y ≥ 1 and y < 1 were met. */
  hasOpposites = false;
  private readonly replacements: (Term | undefined)[];
  private readonly comparisons = new Map<string, Term>();
  private readonly constants = new Map<Term, Term>();

  constructor(
    private readonly table: TermTable,
    private readonly freshName: (letter: string) => string,
    private readonly bySpelling = false,
  ) {
    this.replacements = new Array(table.terms.length);
  }

  /** A constant that is defined elsewhere stays as it is, and is no atom of the input. */
  keep(constant: Term): void {
    this.replacements[constant.id] = constant;
  }

  /** A formula becomes an atom, `true` or `false`, perhaps under negations. */
  replace(root: Term): Term {
    const { replacements } = this;
    const todo = [root];
    const entered = [false];
    for (let term = todo.pop(); term; term = todo.pop()) {
      const isReady = entered.pop();
      if (replacements[term.id]) continue;
      if (isReady) {
        replacements[term.id] = this.replaceTop(term);
        continue;
      }
      todo.push(term);
      entered.push(true);
      for (let i = term.args.length - 1; i >= 0; i--) {
        todo.push(term.args[i]);
        entered.push(false);
      }
    }
    return replacements[root.id] as Term;
  }

  private replaceTop(term: Term): Term {
    const { op } = term;
    const args = term.args.map((original) => {
      const arg = this.replacements[original.id] as Term;
      // Congruence closure takes no negation, equality or comparison as the argument of a function.
      return fitsBelowAtom(term) && !fitsBelowAtom(arg) ? this.define(arg) : arg;
    });
    if (op === "not" && args[0].op === "not") return args[0].args[0];
    if ((op === "and" || op === "or") && args.length === 1) return args[0];
    let flat = term;
    if (args.some((arg, i) => arg !== term.args[i])) {
      flat = this.table.withArgs(term, args);
    }
    if (isAtom(flat)) {
      const literal = this.literalFor(flat);
      if (literal === flat) this.atoms.push(flat);
      return literal;
    }
    if (op === "mod") this.define(this.table.build("div", args));
    return op === "not" || fitsBelowAtom(flat) ? flat : this.define(flat);
  }

  /** ¬(x ≤ 3) is shown as x > 3, so the two are one literal, unless atoms go by spelling. */
  private literalFor(formula: Term): Term {
    const { op, args } = formula;
    if (op === "not") return this.table.build(op, [this.literalFor(args[0])]);
    if (!isRelation(op)) return formula;
    const sides = `${args[0].id} ${args[1].id}`;
    const opposite = this.comparisons.get(OPPOSITES[op] + sides);
    if (opposite) this.hasOpposites = true;
    if (opposite && !this.bySpelling) return this.table.build("not", [opposite]);
    this.comparisons.set(op + sides, formula);
    return formula;
  }

  private define(meaning: Term): Term {
    let constant = this.constants.get(meaning);
    if (!constant) {
      constant = this.table.apply(this.freshName(meaning.sort === BOOL ? "t" : "k"), [], meaning.sort);
      this.constants.set(meaning, constant);
      this.definitions.push({ constant, meaning });
    }
    return constant;
  }

  /** The clauses that make a constant equal to its meaning, in both directions. */
  clausesOf({ constant, meaning }: Definition, literalOf: (term: Term) => Literal): Literal[][] {
    if (constant.sort !== BOOL) {
      const clauses = termClauses(this.table, { constant, meaning }, (term) => this.define(term));
      return clauses.map((clause) => clause.map((formula) => literalOf(this.literalFor(formula))));
    }
    const name = literalOf(constant);
    if (meaning.op === "not" || isAtom(meaning)) return equivalence(name, literalOf(meaning));
    const parts = meaning.args.map(literalOf);
    const [first, second, third] = parts;
    switch (meaning.op) {
      case "and":
        return [...parts.map((part) => [-name, part]), [name, ...negateAll(parts)]];
      case "or":
        return disjunction(name, parts);
      case "=>":
        return disjunction(name, [-first, second]);
      case "xor":
        return choice(name, equivalence(first, -second), equivalence(first, second));
      case "=":
        return choice(name, equivalence(first, second), equivalence(first, -second));
      default:
        return choice(first, equivalence(name, second), equivalence(name, third));
    }
  }
}

const equivalence = (left: Literal, right: Literal): Literal[][] => [
  [-left, right],
  [left, -right],
];

const disjunction = (name: Literal, parts: readonly Literal[]): Literal[][] => [
  [-name, ...parts],
  ...parts.map((part) => [name, -part]),
];

const choice = (condition: Literal, ifTrue: Literal[][], ifFalse: Literal[][]): Literal[][] => [
  ...ifTrue.map((clause) => [-condition, ...clause]),
  ...ifFalse.map((clause) => [condition, ...clause]),
];
