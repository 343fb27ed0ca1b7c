import { growthOf } from "../../logic/growth.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";

/** A problem only ever grows at its end, so two copies of one size that grew together are equal. */
export interface ProblemSize {
  readonly terms: number;
  readonly atoms: number;
}

/** What a worker's copy of the problem has grown by. Terms are named by id, since a message would copy them. */
export interface Gain {
  readonly from: ProblemSize;
  readonly terms: readonly (Pick<Term, "op" | "name" | "sort"> & { readonly args: readonly number[] })[];
  readonly atoms: readonly number[];
}

export const sizeOf = ({ terms, atomCount }: Problem): ProblemSize => ({
  terms: terms.length,
  atoms: atomCount,
});

export const hasSize = ({ terms, atomCount }: Problem, size: ProblemSize): boolean =>
  terms.length === size.terms && atomCount === size.atoms;

export function gainSince(problem: Problem, from: ProblemSize): Gain | undefined {
  if (hasSize(problem, from)) return undefined;
  const termOf = (_: unknown, i: number): number => (problem.atoms.get(from.atoms + 1 + i) as Term).id;
  return {
    from,
    terms: problem.terms
      .slice(from.terms)
      .map(({ op, name, sort, args }) => ({ op, name, sort, args: args.map(({ id }) => id) })),
    atoms: Array.from({ length: problem.atomCount - from.atoms }, termOf),
  };
}

/** Returns false, and changes nothing, if the problem has meanwhile grown in some other way. */
export function append(problem: Problem, { from, terms, atoms }: Gain): boolean {
  if (!hasSize(problem, from)) return false;
  const { table, atomFor } = growthOf(problem);
  for (const term of terms)
    table.withArgs(
      { ...term, id: table.terms.length, args: [] },
      term.args.map((id) => table.terms[id]),
    );
  for (const id of atoms) atomFor(table.terms[id]);
  return true;
}
