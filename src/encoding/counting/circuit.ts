import type { Definition } from "../../logic/problem.ts";
import { BOOL, type Term, type TermTable } from "../../logic/term.ts";
import type { BoundSplit } from "./count.ts";

/** The new atoms of the counts, and their clauses. Each atom is defined in both directions, and made once. */
export class Circuit {
  readonly definitions: Definition[] = [];
  readonly clauses: Term[][] = [];
  readonly true: Term;
  readonly false: Term;
  literalCount = 0;
  private readonly names = new Map<Term, Term>();

  constructor(
    readonly table: TermTable,
    private readonly freshName: (letter: string) => string,
  ) {
    this.true = table.build("true");
    this.false = table.build("false");
  }

  not(formula: Term): Term {
    if (formula === this.true) return this.false;
    if (formula === this.false) return this.true;
    return formula.op === "not" ? formula.args[0] : this.table.build("not", [formula]);
  }

  all(formulas: readonly Term[]): Term {
    const open = formulas.filter((formula) => formula !== this.true);
    if (open.includes(this.false)) return this.false;
    return open.length > 1 ? this.table.build("and", open) : (open[0] ?? this.true);
  }

  add(clause: readonly Term[]): void {
    if (clause.includes(this.true)) return;
    const open = clause.filter((member) => member !== this.false);
    this.clauses.push(open);
    this.literalCount += open.length;
  }

  /** The atom for a meaning. `define` adds its clauses, if it is new. */
  name(meaning: Term, define: (constant: Term) => void): Term {
    const known = this.names.get(meaning);
    if (known) return known;
    const constant = this.table.apply(this.freshName("s"), [], BOOL);
    this.names.set(meaning, constant);
    this.definitions.push({ constant, meaning });
    define(constant);
    return constant;
  }

  /** A literal for "some split holds". Precondition: along the list the left parts get stronger and the right weaker. */
  anyOf(given: readonly BoundSplit[]): Term {
    const splits = given.filter((split) => !split.includes(this.false));
    if (splits.length === 0) return this.false;
    const cases = splits.map((split) => this.all(split));
    if (splits.length === 1 && splits[0].includes(this.true)) return cases[0];
    return this.name(cases.length > 1 ? this.table.build("or", cases) : cases[0], (constant) => {
      for (const [left, right] of splits) this.add([this.not(left), this.not(right), constant]);
      // Without the left part of one split, only the earlier ones remain, and they all need the last one's right part.
      for (let i = 0; i <= splits.length; i++)
        this.add([this.not(constant), splits[i]?.[0] ?? this.false, splits[i - 1]?.[1] ?? this.false]);
    });
  }
}
