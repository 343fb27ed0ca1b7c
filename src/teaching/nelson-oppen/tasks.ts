import { encode } from "../../encoding/encode.ts";
import { readInput } from "../../input/read.ts";
import type { Problem } from "../../logic/problem.ts";
import { isNumeric, type Term } from "../../logic/term.ts";
import { type Decide, decideArithmetic } from "./deciders.ts";
import { decideTwoElements, withTwoElements } from "./two-elements.ts";

/** A conjunction over EUF and one other theory. */
export interface Task {
  readonly problem: Problem;
  readonly other: {
    readonly name: string;
    readonly axiom?: string;
    /** Whether the theory knows the constant's sort. */
    readonly reads: (constant: Term) => boolean;
    readonly decide: Decide;
  };
  /** The same question for the full search, which gives the right answer. */
  readonly reference: Problem;
}

/** Precondition: the problem `suitsNelsonOppen`. */
export const taskFor = (problem: Problem): Task => ({
  problem,
  other: { name: "Arithmetic", reads: ({ sort }) => isNumeric(sort), decide: decideArithmetic },
  reference: problem,
});

function conjunction(sort: string, constants: string, literals: readonly string[]): Problem {
  const script = [
    ...(isNumeric(sort) ? [] : [`(declare-sort ${sort} 0)`]),
    ...[...constants].map((name) => `(declare-const ${name} ${sort})`),
    `(declare-fun f (${sort}) ${sort})`,
    ...literals.map((literal) => `(assert ${literal})`),
    "(check-sat)",
  ];
  return encode(readInput(script.join("\n")));
}

const differ = (left: string, right: string): string => `(not (= (f ${left}) (f ${right})))`;

function twoElementTask(): Task {
  const problem = conjunction("U", "wxyz", ["(= w x)", differ("x", "y"), differ("y", "z"), differ("x", "z")]);
  return {
    problem,
    other: { name: "Two elements", axiom: "∀x. x = a ∨ x = b", reads: () => true, decide: decideTwoElements },
    reference: withTwoElements(problem, "U"),
  };
}

interface Demonstration {
  /** Stored in links. */
  readonly id: string;
  readonly title: string;
  readonly task: () => Task;
}

/** The formulas are those of section 5 of the CMU lecture notes on SMT. */
export const DEMONSTRATIONS: readonly Demonstration[] = [
  {
    id: "reals",
    title: "It works: real arithmetic",
    task: () =>
      taskFor(
        conjunction("Real", "xyz", [
          differ("(- (f x) (f y))", "z"),
          "(<= x y)",
          "(<= (+ y z) x)",
          "(<= 0 z)",
        ]),
      ),
  },
  {
    id: "integers",
    title: "It fails: integers are not convex",
    task: () =>
      taskFor(conjunction("Int", "x", ["(<= 1 x)", "(<= x 2)", differ("x", "1"), differ("x", "2")])),
  },
  { id: "two-elements", title: "It fails: only two elements", task: twoElementTask },
];
