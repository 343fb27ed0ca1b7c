import { say } from "../../logic/phrase.ts";
import type { Axiom, Pattern } from "../combination/axiom.ts";
import type { SetOperator } from "./signature.ts";

const isIn = (set: Pattern, element = "x"): Pattern => ["set.member", element, set];
const notIn = (set: Pattern): Pattern => ["not", isIn(set)];

const UNION: Pattern = ["set.union", "A", "B"];
const INTERSECTION: Pattern = ["set.inter", "A", "B"];
const DIFFERENCE: Pattern = ["set.minus", "A", "B"];

const axiom = (name: string, schema: string, literals: Pattern[], explain: Axiom["explain"]): Axiom => ({
  name,
  component: "sets",
  schema,
  literals,
  explain,
});

const aboutUnion: Axiom["explain"] = ({ x, A, B }) =>
  say`${x} is in the union just if it is in ${A} or in ${B}.`;
const aboutIntersection: Axiom["explain"] = ({ x, A, B }) =>
  say`${x} is in the intersection just if it is in both ${A} and ${B}.`;
const aboutDifference: Axiom["explain"] = ({ x, A, B }) =>
  say`${x} is in the difference just if it is in ${A} and not in ${B}.`;

/** By operator: the clauses that say what it means for one element. */
export const MEANINGS: Partial<Record<SetOperator, readonly Axiom[]>> = {
  "set.empty": [
    axiom(
      "empty",
      "x ∉ ∅",
      [notIn(["set.empty"])],
      ({ x }) => say`The empty set has no element, not even ${x}.`,
    ),
  ],
  "set.union": [
    axiom("union", "x ∉ A ∪ B ∨ x ∈ A ∨ x ∈ B", [notIn(UNION), isIn("A"), isIn("B")], aboutUnion),
    axiom("union-left", "x ∉ A ∨ x ∈ A ∪ B", [notIn("A"), isIn(UNION)], aboutUnion),
    axiom("union-right", "x ∉ B ∨ x ∈ A ∪ B", [notIn("B"), isIn(UNION)], aboutUnion),
  ],
  "set.inter": [
    axiom(
      "intersection",
      "x ∉ A ∨ x ∉ B ∨ x ∈ A ∩ B",
      [notIn("A"), notIn("B"), isIn(INTERSECTION)],
      aboutIntersection,
    ),
    axiom("intersection-left", "x ∉ A ∩ B ∨ x ∈ A", [notIn(INTERSECTION), isIn("A")], aboutIntersection),
    axiom("intersection-right", "x ∉ A ∩ B ∨ x ∈ B", [notIn(INTERSECTION), isIn("B")], aboutIntersection),
  ],
  "set.minus": [
    axiom(
      "difference",
      "x ∉ A ∨ x ∈ B ∨ x ∈ A ∖ B",
      [notIn("A"), isIn("B"), isIn(DIFFERENCE)],
      aboutDifference,
    ),
    axiom("difference-left", "x ∉ A ∖ B ∨ x ∈ A", [notIn(DIFFERENCE), isIn("A")], aboutDifference),
    axiom("difference-right", "x ∉ A ∖ B ∨ x ∉ B", [notIn(DIFFERENCE), notIn("B")], aboutDifference),
  ],
  "set.subset": [
    axiom(
      "subset",
      "A ⊈ B ∨ x ∉ A ∨ x ∈ B",
      [["not", ["set.subset", "A", "B"]], notIn("A"), isIn("B")],
      ({ x, A, B }) => say`If ${A} is a subset of ${B}, then ${x} cannot be in the one and not in the other.`,
    ),
  ],
};

const SINGLETON: Pattern = ["set.singleton", "y"];

export const IN_SINGLETON: Axiom = axiom(
  "singleton",
  "y ∈ {y}",
  [isIn(SINGLETON, "y")],
  ({ y }) => say`A set that lists ${y} has it as a member.`,
);

export const ONLY_IN_SINGLETON: Axiom = axiom(
  "singleton-only",
  "x ∉ {y} ∨ x = y",
  [notIn(SINGLETON), ["=", "x", "y"]],
  ({ x, y }) =>
    say`The set that lists only ${y} has no other member, so ${x} is in it only if the two are equal.`,
);

export const NOT_SUBSET: Axiom = {
  ...axiom(
    "not-subset",
    "∃k. A ⊆ B ∨ k ∈ A ∖ B",
    [["set.subset", "A", "B"], isIn(DIFFERENCE, "k")],
    ({ A, B, k }) =>
      say`If ${A} is no subset of ${B}, it has an element that ${B} lacks. None is known so far, so the fresh constant ${k} names one.`,
  ),
  witness: "k",
};

export const SET_EXTENSIONALITY: Axiom = {
  ...axiom(
    "set-extensionality",
    "∃k. A = B ∨ k ∈ A ∖ B ∨ k ∈ B ∖ A",
    [["=", "A", "B"], isIn(DIFFERENCE, "k"), isIn(["set.minus", "B", "A"], "k")],
    ({ A, B, k }) =>
      say`So far no element tells ${A} from ${B}. Of two sets that are not equal, one has an element that the other lacks, and the fresh constant ${k} names it.`,
  ),
  witness: "k",
};

export const SET_AXIOMS: readonly Axiom[] = [
  ...Object.values(MEANINGS).flat(),
  IN_SINGLETON,
  ONLY_IN_SINGLETON,
  NOT_SUBSET,
  SET_EXTENSIONALITY,
];
