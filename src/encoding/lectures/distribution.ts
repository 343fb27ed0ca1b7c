import { InputError } from "../../input/error.ts";
import { MAX_DISTRIBUTED_CLAUSES, MAX_DISTRIBUTED_LITERALS, printLimit } from "../../input/limits.ts";
import type { Term, TermTable } from "../../logic/term.ts";
import type { Signed } from "../clausify.ts";
import { clausesSaying, isLeaf, subformulasOf, withSign } from "./formula.ts";
import type { DefiningClause, EncodingStep } from "./step.ts";

/** An equivalent formula of ∧, ∨ and literals. */
function negationNormalForm(table: TermTable, root: Term): Term {
  const forms = new Map<Term, readonly [negative: Term, positive: Term]>();
  const formOf = ({ term, positive }: Signed): Term => forms.get(term)?.[Number(positive)] as Term;
  const join = (op: "and" | "or", args: Term[]): Term =>
    args.length === 1 ? args[0] : table.build(op, args);
  for (const term of subformulasOf([root])) {
    const form = (value: boolean): Term => {
      if (isLeaf(term)) return value ? term : term.op === "not" ? term.args[0] : table.build("not", [term]);
      const clauses = clausesSaying(term, value).map((clause) => join("or", clause.map(formOf)));
      return join("and", clauses);
    };
    forms.set(term, [form(false), form(true)]);
  }
  return formOf({ term: root, positive: true });
}

function refuse(limit: number, what: string): never {
  throw new InputError(
    `Distribution would make more than the limit of ${printLimit(limit)} ${what}. Choose an encoding that names subformulas.`,
    undefined,
    "encoding-size",
  );
}

/** Multiplies out. Tautologies and repeated clauses are dropped as they arise. */
class Distribution {
  private readonly known = new Map<Term, readonly DefiningClause[]>();
  private literals = 0;

  clausesOf(formula: Term): readonly DefiningClause[] {
    return this.known.get(formula) as DefiningClause[];
  }

  /** Precondition: the formula is in negation normal form, and its parts have been visited. */
  visit(formula: Term): void {
    const { op, args } = formula;
    if (op === "and") this.known.set(formula, this.tidied(args.flatMap((arg) => this.clausesOf(arg))));
    else if (op === "or") this.known.set(formula, this.product(args.map((arg) => this.clausesOf(arg))));
    else {
      const literal = withSign(formula, true);
      const value = { true: true, false: false }[literal.term.op as string];
      this.known.set(formula, value === undefined ? [[literal]] : value === literal.positive ? [] : [[]]);
    }
  }

  /** By halves, so that a long disjunction is not copied once for each of its members. */
  private product(factors: readonly (readonly DefiningClause[])[]): readonly DefiningClause[] {
    if (factors.length <= 1) return factors[0] ?? [[]];
    const half = factors.length >> 1;
    const [left, right] = [this.product(factors.slice(0, half)), this.product(factors.slice(half))];
    function* pairs(): Generator<DefiningClause> {
      for (const first of left) for (const second of right) yield first.concat(second);
    }
    return this.tidied(pairs());
  }

  private tidied(clauses: Iterable<DefiningClause>): DefiningClause[] {
    const kept = new Map<string, DefiningClause>();
    for (const clause of clauses) {
      this.literals += clause.length;
      if (this.literals > MAX_DISTRIBUTED_LITERALS) refuse(MAX_DISTRIBUTED_LITERALS, "literals on its way");
      const members = new Map(clause.map((member) => [2 * member.term.id + Number(member.positive), member]));
      const codes = [...members.keys()];
      if (codes.some((code) => members.has(code ^ 1))) continue;
      const key = codes.sort((a, b) => a - b).join();
      if (!kept.has(key)) kept.set(key, [...members.values()]);
      if (kept.size > MAX_DISTRIBUTED_CLAUSES) refuse(MAX_DISTRIBUTED_CLAUSES, "clauses for one formula");
    }
    return [...kept.values()];
  }
}

/** Throws an InputError where the clauses would be too many. */
export function distributionSteps(table: TermTable, assertions: ReadonlyMap<number, Term>): EncodingStep[] {
  const distribution = new Distribution();
  const steps: EncodingStep[] = [];
  const seen = new Set<Term>();
  const withConjunction = new Set<Term>();
  for (const [assertion, written] of assertions) {
    const root = negationNormalForm(table, written);
    const about = { assertion, root, subformula: root, clauses: [] };
    if (root !== written) steps.push({ ...about, kind: "normalise" });
    for (const subformula of subformulasOf([root], seen)) {
      distribution.visit(subformula);
      const { op, args } = subformula;
      if (op === "and" || args.some((arg) => withConjunction.has(arg))) withConjunction.add(subformula);
      if (op === "or" && withConjunction.has(subformula))
        steps.push({
          ...about,
          kind: "distribute",
          subformula,
          equivalent: distribution.clausesOf(subformula),
        });
    }
    steps.push({ ...about, kind: "collect", clauses: distribution.clausesOf(root) });
  }
  return steps;
}
