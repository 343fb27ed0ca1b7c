import type { Example } from "./example.ts";
import { ABSTRACT_DPLL, BARRETT_TINELLI, CMU, lines, OWN, SPLITTING_ON_DEMAND } from "./sources.ts";

type Entry = Omit<Example, "group">;

export const COLLECTIONS: readonly Entry[] = [
  {
    id: "sd-1",
    title: "Reading over a write",
    point: "The read is unchanged if $i ≠ j$, or if A holds v at i already. The model takes $i ≠ j$.",
    credit: `${SPLITTING_ON_DEMAND}, Example 1`,
    input: "read(write(A, i, v), j) = read(A, j)",
    strategy: "propagate",
  },
  {
    id: "hbmc-arrays",
    title: "A split on two indexes",
    point: "The input never compares i with j. An axiom brings that atom, and both cases fail.",
    credit: `${BARRETT_TINELLI}, Example 6`,
    input: lines("read(a, i) = v", "read(b, i) ≠ v", "w ≠ v", "a = write(b, j, w)"),
    strategy: "propagate",
  },
  {
    id: "array-witness",
    title: "A fresh index",
    point: "Writing back what was read changes nothing: a fresh index names a difference, and there is none.",
    credit: OWN,
    input: "write(a, i, read(a, i)) ≠ a",
    strategy: "propagate",
  },
  {
    id: "set-witness",
    title: "A fresh element",
    point: "Two sets that differ have an element to show for it, and here it fits on neither side.",
    credit: `${OWN}, after the introduction of ${SPLITTING_ON_DEMAND}`,
    input: lines("A ⊆ B", "A ∩ B ≠ A"),
    strategy: "propagate",
  },
];

const NON_CONVEX = lines("1 ≤ x", "x ≤ 2", "f(x) ≠ f(1)", "f(x) ≠ f(2)");

export const COMBINATION: readonly Entry[] = [
  {
    id: "cmu-combination",
    title: "Each theory alone is content",
    point: "EUF and arithmetic each have a model of their own part, until arithmetic passes on $x = y$.",
    credit: `${CMU}, section 4`,
    input: lines("x, y : Real", "f(x) ≠ f(y)", "x + y = 0", "x = 0"),
    strategy: "propagate",
  },
  {
    id: "cmu-7",
    title: "Passing equalities",
    point: "Three equalities go back and forth between arithmetic and EUF before the conflict shows.",
    credit: `${CMU}, Example 7`,
    input: lines("x, y, z : Real", "f : Real → Real", "f(f(x) − f(y)) ≠ f(z)", "x ≤ y", "y + z ≤ x", "0 ≤ z"),
    strategy: "propagate",
  },
  {
    id: "sd-2",
    title: "No arrangement fits",
    point: "EUF needs the names of f(a) and f(b) to be equal, and arithmetic needs them to differ.",
    credit: `${SPLITTING_ON_DEMAND}, Example 2`,
    input: lines("c : Int", "f : U → Int", "a = b", "f(a) − c ≤ 3", "f(b) − c ≥ 4"),
    strategy: "propagate",
  },
  {
    id: "bologna-nelson-oppen",
    title: "A problem that is pure already",
    point: "EUF passes $e2 = e3$, and arithmetic answers with $e1 = e4$.",
    credit: "Student notes from Bologna, github.com/NotXia/unibo-ai-notes, cdmo2.pdf, section 1.5",
    input: lines(
      "x, y, a, e1, e2, e3, e4, e5 : Real",
      "f : Real → Real",
      "e1 = e2 − e3, e4 = 0, e5 = a + 2",
      "f(e1) = a, e2 = f(x), e3 = f(y), f(e4) = e5, x = y",
    ),
    strategy: "propagate",
  },
  {
    id: "cmu-non-convex",
    title: "The integers are not convex",
    point: "x is 1 or 2, so the search splits. The Nelson–Oppen tab fails here, and with only two elements.",
    credit: `${CMU}, section 5.1; Barrett, “SMT Solvers: Theory and Practice”, 2008`,
    input: lines("x : Int", NON_CONVEX),
    strategy: "propagate",
  },
  {
    id: "cmu-non-convex-reals",
    title: "The same over the reals",
    point: "Now x fits between 1 and 2, and an arrangement that keeps all three apart gives a model.",
    credit: `${CMU}, section 5.1`,
    input: lines("x : Real", NON_CONVEX),
    strategy: "propagate",
  },
  {
    id: "three-theories",
    title: "Three theories in one clause",
    point: "The other clauses leave the first only its read, and it takes all three theories to refute that.",
    credit: `The first clause opens ${ABSTRACT_DPLL}; the others were written for Backjump`,
    input: lines(
      "a, b, c, d : Int",
      "f, g : Int → Int",
      "p ∨ ¬q ∨ a = f(b − c) ∨ read(s, f(b − c)) = d ∨ a − g(c) ≤ 7",
      "¬p, q",
      "b = c, f(0) = g(c), a − g(c) > 7",
      "s = write(t, g(c), a), d < a",
    ),
    strategy: "propagate",
  },
];
