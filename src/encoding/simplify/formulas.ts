import { BOOL, type Term, TermTable } from "../../logic/term.ts";

/** A formula and its negation are neighbours in this order. */
const rankOf = (formula: Term): number =>
  formula.op === "not" ? 2 * formula.args[0].id + 1 : 2 * formula.id;

const byRank = (a: Term, b: Term): number => rankOf(a) - rankOf(b);

export const withoutNot = (formula: Term): Term => (formula.op === "not" ? formula.args[0] : formula);

/**
 * Builds formulas in normal form, in a table of their own. The connectives are ¬, ∨, ↔ and `ite`, and no
 * truth value stands below one. A ∨ is sorted and has each member once. No ¬ stands below ¬ or ↔, or as a condition.
 */
export class Formulas {
  readonly table = new TermTable();
  readonly true = this.table.build("true");
  readonly false = this.table.build("false");

  truth(value: boolean): Term {
    return value ? this.true : this.false;
  }

  not(formula: Term): Term {
    if (formula.op === "not") return formula.args[0];
    if (formula === this.true) return this.false;
    return formula === this.false ? this.true : this.table.build("not", [formula]);
  }

  /** Takes over the array. */
  or(members: Term[]): Term {
    if (members.length > 2) members.sort(byRank);
    else if (members.length === 2 && byRank(members[0], members[1]) > 0) members.reverse();
    let size = 0;
    let last = this.false;
    for (const member of members) {
      if (member === last || member === this.false) continue;
      if (member === this.true || withoutNot(member) === last) return this.true;
      members[size++] = member;
      last = member;
    }
    return size < 2 ? last : this.table.build("or", members.slice(0, size));
  }

  and(members: readonly Term[]): Term {
    return this.not(this.or(members.map((member) => this.not(member))));
  }

  /** Most guards are trivial, and then this builds nothing. */
  both(first: Term, second: Term): Term {
    if (first === this.true || second === this.false) return second;
    return second === this.true || first === this.false ? first : this.and([first, second]);
  }

  iff(left: Term, right: Term): Term {
    if (left === this.true || left === this.false) return left === this.true ? right : this.not(right);
    if (right === this.true || right === this.false) return this.iff(right, left);
    const sides = [withoutNot(left), withoutNot(right)];
    const same = sides[0] === sides[1] ? this.true : this.table.build("=", sides);
    return (left.op === "not") === (right.op === "not") ? same : this.not(same);
  }

  /** Of any sort. */
  ite(condition: Term, ifTrue: Term, ifFalse: Term): Term {
    if (condition.op === "not") return this.ite(condition.args[0], ifFalse, ifTrue);
    if (condition === this.true) return ifTrue;
    if (condition === this.false) return ifFalse;
    const first = this.given(condition, true, ifTrue);
    const second = this.given(condition, false, ifFalse);
    if (first === second) return first;
    if (first.sort === BOOL) {
      if (first === this.true) return this.or([condition, second]);
      if (first === this.false) return this.and([this.not(condition), second]);
      if (second === this.true) return this.or([this.not(condition), first]);
      if (second === this.false) return this.and([condition, first]);
      if (withoutNot(first) === withoutNot(second)) return this.iff(condition, first);
    }
    return this.table.build("ite", [condition, first, second]);
  }

  /** What is left of a branch that tests its own condition again. */
  private given(condition: Term, value: boolean, branch: Term): Term {
    if (withoutNot(branch) === condition) return this.truth((branch === condition) === value);
    return branch.op === "ite" && branch.args[0] === condition ? branch.args[value ? 1 : 2] : branch;
  }
}
