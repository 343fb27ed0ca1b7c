import type { Literal } from "../../../logic/clause.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { TermRef } from "../certificate.ts";
import { type Closure, closureOf, type Merge } from "../closure.ts";

/** A class as it once was, by a few of its members. */
export interface ClassSample {
  readonly members: readonly TermRef[];
  readonly size: number;
}

export interface ShownMerge extends Merge {
  /** The classes of `left` and `right` just before. */
  readonly joined: readonly [ClassSample, ClassSample];
  /** The latest step set it off. */
  readonly fresh: boolean;
}

/** The closure of a trail, and how it came about. */
export interface EufViewModel extends Closure {
  readonly problem: Problem;
  readonly merges: readonly ShownMerge[];
  /** The literal that the latest step added, if it added one. */
  readonly latest: Literal | undefined;
  /** Indexes into `classes`. */
  readonly classOf: ReadonlyMap<TermRef, number>;
}

const SAMPLE_SIZE = 4;

export function viewModelOf(
  problem: Problem,
  literals: readonly Literal[],
  latest: Literal | undefined,
): EufViewModel {
  const closure = closureOf(problem, literals);
  const classOf = new Map(
    closure.classes.flatMap((members, index) => members.map((member) => [member, index])),
  );

  const soFar = new Map<TermRef, TermRef[]>();
  const merges = closure.merges.map((merge): ShownMerge => {
    const [left, right] = [merge.left, merge.right].map((term) => soFar.get(term) ?? [term]);
    const joined = [sampleOf(left, merge.left), sampleOf(right, merge.right)] as const;
    const [kept, absorbed] = left.length >= right.length ? [left, right] : [right, left];
    for (const term of absorbed) kept.push(term);
    for (const term of [kept[0], ...absorbed]) soFar.set(term, kept);
    return { ...merge, joined, fresh: merge.literal === latest };
  });
  return { ...closure, problem, merges, latest, classOf };
}

function sampleOf(members: readonly TermRef[], first: TermRef): ClassSample {
  const others = members.slice(0, SAMPLE_SIZE).filter((member) => member !== first);
  return { members: [first, ...others].slice(0, SAMPLE_SIZE), size: members.length };
}
