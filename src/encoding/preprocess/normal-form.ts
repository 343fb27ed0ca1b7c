import type { Term, TermTable } from "../../logic/term.ts";

export const byId = (a: Term, b: Term): number => a.id - b.id;

export const negation = (table: TermTable, formula: Term): Term => {
  if (formula.op === "not") return formula.args[0];
  if (formula.op === "true" || formula.op === "false")
    return table.build(formula.op === "true" ? "false" : "true");
  return table.build("not", [formula]);
};

/** What a formula in normal form is the conjunction of. */
export const conjunctsOf = (table: TermTable, formula: Term): Term[] =>
  formula.op === "not" && formula.args[0].op === "or"
    ? formula.args[0].args.map((arg) => negation(table, arg))
    : [formula];

/**
 * Conjuncts equivalent to the assertions, in a form where grouping and order no longer show: ∧ and → become
 * ∨ and ¬, and each ∨ is flat, sorted and without repeats or truth values. That saves the encoding an atom
 * for each inner bracket, and lets symmetries be seen.
 */
export function normalise(table: TermTable, assertions: readonly Term[]): Term[] {
  const root = table.build("and", assertions);
  const members = flatMembers(table.terms, root);
  const normal: Term[] = [];
  for (let id = 0; id <= root.id; id++) {
    const term = table.terms[id];
    const parts = members[id]?.map((member) =>
      member < 0 ? negation(table, normal[~member]) : normal[member],
    );
    normal.push(parts ? rebuild(table, term, parts) : term);
  }
  return conjunctsOf(table, normal[root.id]);
}

const isJunction = ({ op }: Term): boolean => op === "or" || op === "and" || op === "=>";

/** A term's id, or its complement `~id` for the term's negation. */
type Member = number;

/**
 * By id, for each term that the normal form needs: its arguments, or for a junction the members of the flat
 * disjunction that it is (∨, →) or denies (∧).
 */
function flatMembers(terms: readonly Term[], root: Term): (Member[] | undefined)[] {
  const members = new Array<Member[] | undefined>(root.id + 1).fill(undefined);
  const isNeeded = new Uint8Array(root.id + 1);
  const openedFor = new Int32Array(root.id + 1).fill(-1);
  // A shared junction is copied into each parent, but only while the total stays linear.
  let copyBudget = 100_000 + 10 * terms.length;

  function flatten(junction: Term): Member[] {
    const flat: Member[] = [];
    const todo: Member[] = [junction.op === "and" ? ~junction.id : junction.id];
    for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
      const { id, op, args } = terms[next < 0 ? ~next : next];
      const isDisjunction = next < 0 ? op === "and" : op === "or" || op === "=>";
      if (op === "not") todo.push(next < 0 ? args[0].id : ~args[0].id);
      else if (!isDisjunction || (id !== junction.id && openedFor[id] >= 0 && copyBudget <= 0))
        flat.push(next);
      else if (openedFor[id] !== junction.id) {
        if (openedFor[id] >= 0) copyBudget -= args.length;
        openedFor[id] = junction.id;
        for (let i = 0; i < args.length; i++) {
          todo.push(op === "and" || (op === "=>" && i === 0) ? ~args[i].id : args[i].id);
        }
      }
    }
    return flat;
  }

  isNeeded[root.id] = 1;
  for (let id = root.id; id >= 0; id--) {
    if (!isNeeded[id]) continue;
    const own = isJunction(terms[id]) ? flatten(terms[id]) : terms[id].args.map((arg) => arg.id);
    for (const member of own) isNeeded[member < 0 ? ~member : member] = 1;
    members[id] = own;
  }
  return members;
}

function rebuild(table: TermTable, term: Term, parts: Term[]): Term {
  if (isJunction(term)) {
    const flat = disjunction(table, parts);
    return term.op === "and" ? negation(table, flat) : flat;
  }
  if (term.op === "not") return negation(table, parts[0]);
  if (term.op === "=" && parts[0] === parts[1]) return table.build("true");
  if (term.op === "ite" && parts[0].op === "true") return parts[1];
  if (term.op === "ite" && parts[0].op === "false") return parts[2];
  return parts.every((part, i) => part === term.args[i]) ? term : table.withArgs(term, parts);
}

function disjunction(table: TermTable, parts: Term[]): Term {
  const truth = parts.find(({ op }) => op === "true");
  if (truth) return truth;
  const kept = parts
    .sort(byId)
    .filter((part, i) => part.op !== "false" && (i === 0 || part !== parts[i - 1]));
  return kept.length === 1 ? kept[0] : table.build(kept.length === 0 ? "false" : "or", kept);
}
