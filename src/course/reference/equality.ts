import { NIEUWENHUIS_OLIVERAS_2005, SPLITTING_ON_DEMAND } from "../gallery/sources.ts";
import type { Ungrouped } from "./entry.ts";

export const EQUALITY: readonly Ungrouped[] = [
  {
    id: "euf",
    title: "EUF",
    text: [
      "Equality with uninterpreted functions. Equality is reflexive, symmetric and transitive. Of a function or predicate we know only that equal arguments give equal results.",
      "What is unsatisfiable in EUF is so whatever the functions really compute.",
    ],
    example: "$a = b$ entails $f(a) = f(b)$, but $f(a) = f(b)$ does not entail $a = b$.",
    see: ["congruence-closure", "ackermann", "offsets"],
    lesson: "congruence",
  },
  {
    id: "congruence-closure",
    title: "Congruence closure",
    text: [
      "The solver for EUF. Each term starts in a class of its own, and each equation merges the classes of its sides. Two terms are congruent if they apply one function to arguments of the same classes. Their classes merge too, until nothing changes.",
      "The literals are inconsistent if both sides of a disequality end in one class.",
    ],
    example: "$a = b$ and $f(a) = c$ put $a$ and $b$ in one class, and $f(a)$, $f(b)$ and $c$ in another.",
    see: ["euf", "explanation", "certificate"],
    lesson: "congruence",
  },
  {
    id: "offsets",
    title: "Offsets",
    text: [
      "EUF over the integers, where a number may be added to a term: $s = t + k$. A class then holds terms at known distances from each other, their offsets. Two different distances between the same terms are a conflict. This theory has no order.",
    ],
    example: "$a = b + 1$ entails $f(a) = f(b + 1)$, and contradicts $b = a + 1$.",
    see: ["congruence-closure", "difference-logic"],
    credit: NIEUWENHUIS_OLIVERAS_2005,
  },
  {
    id: "arrays",
    title: "Arrays",
    text: [
      "$read(a, i)$ is the value of $a$ at index $i$, and $write(a, i, v)$ is a copy of $a$ with $v$ there. There are three axioms.",
      "Read-of-write: reading the written index gives the written value. Read-over-write: any other index keeps its value. Extensionality: arrays that differ do so at some index. The solver asks for instances of these as it needs them.",
    ],
    example: "Read-over-write is the split $i = j ∨ read(write(a, i, v), j) = read(a, j)$.",
    see: ["split", "fresh-constant", "congruence-closure"],
    credit: SPLITTING_ON_DEMAND,
  },
  {
    id: "sets",
    title: "Sets",
    text: [
      "The theory of $∈$, $∪$, $∩$, $∖$, $⊆$ and $∅$. Its axioms say what each operator means for one element, and the solver asks for instances as it needs them. Two sets that differ bring a fresh element, which is in just one of them.",
    ],
    example: "For $x ∈ A ∪ B$, the split is $x ∉ A ∪ B ∨ x ∈ A ∨ x ∈ B$.",
    see: ["split", "fresh-constant", "arrays"],
    credit: SPLITTING_ON_DEMAND,
  },
];
