import { InputError } from "../input/error.ts";
import { MAX_CONGRUENCES, printLimit } from "../input/limits.ts";
import { quote } from "../input/source.ts";
import { linearOf } from "../logic/linear.ts";
import { ONE, signOf } from "../logic/number.ts";
import type { Problem } from "../logic/problem.ts";
import { BOOL, isNumeric, type Term } from "../logic/term.ts";
import { Rewriting } from "./rewriting.ts";

/** f₁, which stands for f(a). */
interface Application {
  readonly constant: Term;
  readonly args: readonly Term[];
}

/**
 * Ackermann's reduction (Nieuwenhuis and Oliveras 2005, §5.2).
 * Each application of a function becomes a constant, and each two of one
 * function get the clause s₁ ≠ t₁ ∨ … ∨ sₙ ≠ tₙ ∨ f₁ = f₂. Throws an InputError if those are too many.
 */
export function ackermann(problem: Problem, takenNames: Iterable<string>): Problem {
  const rewriting = new Rewriting(problem, takenNames);
  const applications = new Map<string, Application[]>();
  rewriting.rewriteAtoms((term) => {
    const { op, name, args } = term;
    if (op !== "apply" || args.length === 0) return term;
    const constant = rewriting.define(/^\p{L}+$/u.test(name) ? name : "c", term);
    if (!applications.get(name)?.push({ constant, args })) applications.set(name, [{ constant, args }]);
    return constant;
  });
  checkSize(applications);

  const congruence = new Congruence(rewriting);
  for (const all of applications.values())
    for (let i = 0; i < all.length; i++)
      for (let j = i + 1; j < all.length; j++) congruence.add(all[i], all[j]);
  return rewriting.result();
}

function checkSize(applications: ReadonlyMap<string, readonly Application[]>): void {
  const pairsOf = (all: readonly Application[]): number =>
    ((all.length * (all.length - 1)) / 2) * all[0].args.length;
  const pairs = [...applications.values()].reduce((sum, all) => sum + pairsOf(all), 0);
  if (pairs <= MAX_CONGRUENCES) return;
  const [name, { length }] = [...applications].reduce((most, each) =>
    pairsOf(each[1]) > pairsOf(most[1]) ? each : most,
  );
  throw new InputError(
    `Ackermann's reduction would compare ${printLimit(pairs)} pairs of arguments, and the limit is ${printLimit(MAX_CONGRUENCES)}. ${quote(name)} alone has ${printLimit(length)} applications.`,
    undefined,
    "encoding-size",
  );
}

class Congruence {
  /** For two Bool arguments, the constant that says that they differ. */
  private readonly differences = new Map<Term, Term>();

  constructor(private readonly rewriting: Rewriting) {}

  add(first: Application, second: Application): void {
    const { rewriting } = this;
    const pairs = first.args.map((arg, i) => [arg, second.args[i]]);
    const known = pairs.map(([left, right]) => knownToBeEqual(left, right));
    if (known.includes(false)) return;
    const differs = pairs.filter((_, i) => !known[i]).map(([left, right]) => this.differ(left, right));
    const [left, right] = [first.constant, second.constant];
    if (left.sort !== BOOL) rewriting.addClause([...differs, rewriting.table.build("=", [left, right])]);
    else {
      rewriting.addClause([...differs, this.not(left), right]);
      rewriting.addClause([...differs, left, this.not(right)]);
    }
  }

  private differ(left: Term, right: Term): Term {
    const { rewriting } = this;
    if (left.sort !== BOOL) return this.not(rewriting.table.build("=", [left, right]));
    const meaning = rewriting.table.build("xor", [left, right]);
    const known = this.differences.get(meaning);
    if (known) return known;
    // It occurs only positively, so it is enough that it is false where the two agree.
    const constant = rewriting.define("t", meaning);
    rewriting.addClause([this.not(constant), left, right]);
    rewriting.addClause([this.not(constant), this.not(left), this.not(right)]);
    this.differences.set(meaning, constant);
    return constant;
  }

  private not(formula: Term): Term {
    return this.rewriting.table.build("not", [formula]);
  }
}

/** Undefined where it depends on the model. x and x + 1 never are equal, so f(x) and f(x + 1) need no clause. */
function knownToBeEqual(left: Term, right: Term): boolean | undefined {
  if (left === right) return true;
  if (!isNumeric(left.sort) || (left.op === "apply" && right.op === "apply")) return undefined;
  const { coefficients, constant } = linearOf([left, ONE], [right, ONE.neg()]);
  return coefficients.size === 0 ? signOf(constant) === 0 : undefined;
}
