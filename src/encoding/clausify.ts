import { BOOL, type Term } from "../logic/term.ts";

/** A formula or its negation. */
export interface Signed {
  readonly term: Term;
  readonly positive: boolean;
}

const keyOf = ({ term, positive }: Signed): number => term.id * 2 + Number(positive);

const negate = ({ term, positive }: Signed): Signed => ({ term, positive: !positive });

/** Sees through negations, and through ∧ and ∨ of a single formula. */
function signed(formula: Term, sign: boolean): Signed {
  let term = formula;
  let positive = sign;
  while (term.args.length === 1 && term.op !== "apply") {
    if (term.op === "not") positive = !positive;
    term = term.args[0];
  }
  return { term, positive };
}

const isDisjunction = ({ term: { op }, positive }: Signed): boolean =>
  positive ? op === "or" || op === "=>" : op === "and";

const isConjunction = (formula: Signed): boolean => isDisjunction(negate(formula));

/** The parts of a conjunction or a disjunction, with the negation pushed into them. */
const partsOf = ({ term, positive }: Signed): Signed[] =>
  term.args.map((arg, i) => signed(arg, term.op === "=>" && i === 0 ? !positive : positive));

/** A long row is not looked at. */
function mayRepeat(row: readonly Signed[]): boolean {
  if (row.length > 8) return true;
  for (let i = 1; i < row.length; i++)
    for (let j = 0; j < i; j++) if (row[i].term === row[j].term) return true;
  return false;
}

/** An asserted ↔, ⊕ or `ite` is two clauses over its parts. */
function casesOf({ term: { op, args }, positive }: Signed): Signed[][] | undefined {
  if (op !== "ite" && op !== "xor" && !(op === "=" && args[0].sort === BOOL)) return undefined;
  const condition = signed(args[0], true);
  const consequence = signed(args[1], op === "xor" ? !positive : positive);
  return [
    [negate(condition), consequence],
    [condition, op === "ite" ? signed(args[2], positive) : negate(consequence)],
  ];
}

/** A clause, and the index of the assertion that it comes from. */
export interface Outline {
  readonly members: Signed[];
  readonly assertion: number;
}

/**
 * Splits assertions into clauses as far as that needs no new atom, and keeps their order.
 * The members of these clauses may still be compound formulas.
 */
export function clausify(assertions: readonly Term[], graphSize: number): Outline[] {
  const clauses: Outline[] = [];
  forEachClause(assertions, graphSize, (clause) => clauses.push(clause));
  return clauses;
}

/** The same one by one, since all the outlines of a large input take more memory than its terms. */
export function forEachClause(
  assertions: readonly Term[],
  graphSize: number,
  visit: (clause: Outline) => void,
): void {
  const opened = new Set<number>();
  // A shared disjunction is copied into each clause that has it, but only while the total stays linear.
  let copyBudget = 100_000 + 10 * graphSize;

  function flatten(formula: Signed): Signed[] {
    if (isDisjunction(formula) && !opened.has(keyOf(formula))) {
      // Most disjunctions are clauses as they stand.
      const parts = partsOf(formula);
      if (!parts.some(isDisjunction) && !mayRepeat(parts)) {
        opened.add(keyOf(formula));
        return parts;
      }
    }
    const members: Signed[] = [];
    const seen = new Set<number>();
    const todo = [formula];
    for (let next = todo.pop(); next; next = todo.pop()) {
      const key = keyOf(next);
      if (seen.has(key)) continue;
      seen.add(key);
      if (isDisjunction(next) && (!opened.has(key) || copyBudget > 0)) {
        if (opened.has(key)) copyBudget -= next.term.args.length;
        opened.add(key);
        for (const part of partsOf(next).reverse()) todo.push(part);
      } else members.push(next);
    }
    return members;
  }

  for (const [assertion, term] of assertions.entries()) {
    const todo = [signed(term, true)];
    for (let next = todo.pop(); next; next = todo.pop()) {
      if (!isConjunction(next)) {
        for (const members of casesOf(next) ?? [flatten(next)]) visit({ members, assertion });
      } else if (!opened.has(keyOf(next))) {
        // A shared conjunction says nothing new the second time, and could unfold exponentially.
        opened.add(keyOf(next));
        for (const part of partsOf(next).reverse()) todo.push(part);
      }
    }
  }
}
