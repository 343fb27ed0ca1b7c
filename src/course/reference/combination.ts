import type { Ungrouped } from "./entry.ts";

export const COMBINATION: readonly Ungrouped[] = [
  {
    id: "nelson-oppen",
    title: "Nelson–Oppen",
    text: [
      "A way to combine the solvers of theories that share no symbol but equality. Purify the literals, and give each solver its part. Pass on each equality between shared constants that one part entails, until a solver objects or none is left.",
      "“Unsat” is always right. “Sat” is right if the theories are stably infinite and convex. Without convexity, split on the equalities.",
    ],
    example: "Arithmetic passes $x = y$, from $x ≤ y$ and $y ≤ x$. EUF then refutes $f(x) ≠ f(y)$.",
    see: ["purification", "shared", "convex", "stably-infinite", "arrangement"],
    lesson: "nelson-oppen",
  },
  {
    id: "purification",
    title: "Purification",
    text: [
      "Rewrites a formula so that each atom belongs to one theory. A term that stands among another theory’s symbols is replaced by a fresh constant, and an equation says what that constant names. The result is satisfiable exactly if the original is.",
    ],
    example: "$f(x + 1) = y$ becomes $f(v) = y$ for EUF, and $v = x + 1$ for arithmetic.",
    see: ["nelson-oppen", "shared"],
    lesson: "nelson-oppen",
  },
  {
    id: "shared",
    title: "Shared constant",
    text: [
      "A constant that, after purification, occurs in the literals of more than one theory. Many books say shared variable. Equalities between shared constants are all that the solvers tell each other, since each of them can read those.",
    ],
    example: "In $f(v) = y$ and $v = x + 1$, only $v$ is shared.",
    see: ["purification", "arrangement", "nelson-oppen"],
    lesson: "nelson-oppen",
  },
  {
    id: "arrangement",
    title: "Arrangement",
    text: [
      "A division of the shared constants into classes: those in one class are equal, and all others differ. For stably infinite theories with no symbol in common, the purified literals are satisfiable exactly if one arrangement is consistent with every theory’s part.",
    ],
    example: "Three constants have five arrangements. One is $x = y$, $x ≠ z$, $y ≠ z$.",
    see: ["shared", "nelson-oppen", "split"],
    lesson: "nelson-oppen",
  },
  {
    id: "convex",
    title: "Convex",
    text: [
      "A theory is convex if, whenever some of its literals entail a disjunction of equalities between constants, they entail one of those equalities alone. Then passing single equalities misses nothing.",
      "EUF and linear real arithmetic are convex. Integer arithmetic and arrays are not, and need splits.",
    ],
    example: "Over the integers, $0 ≤ x ≤ 1$, $y = 0$ and $z = 1$ entail $x = y ∨ x = z$, but neither alone.",
    see: ["nelson-oppen", "split", "arrangement"],
    lesson: "nelson-oppen",
  },
  {
    id: "stably-infinite",
    title: "Stably infinite",
    text: [
      "A theory is stably infinite if each quantifier-free formula that has a model in it also has an infinite one. Two such theories can always agree on how many values there are, so they need only agree on equalities. EUF and arithmetic are stably infinite.",
    ],
    example:
      "A theory of only two values is not. It cannot be combined with an EUF part in which $f(x)$, $f(y)$ and $f(z)$ all differ, yet no equality between $x$, $y$ and $z$ shows that.",
    see: ["nelson-oppen", "arrangement"],
    lesson: "nelson-oppen",
  },
];
