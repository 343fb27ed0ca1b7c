import { printTerm } from "../../logic/print.ts";
import type { Term } from "../../logic/term.ts";
import type { RichText } from "../../pictures/text.ts";
import type { TheorySide } from "./parts.ts";
import { type Move, type NonConvexity, opposite, type Trace } from "./procedure.ts";
import type { Task } from "./tasks.ts";

export const nameOf = (task: Task, side: TheorySide): string => (side === "euf" ? "EUF" : task.other.name);

const joined = (terms: readonly Term[], joint = ", "): RichText => ({
  formula: terms.map((term) => printTerm(term, 60)).join(joint),
});

function aboutFailure(failure: NonConvexity, task: Task): RichText {
  if (failure.kind === "not stably infinite")
    return [
      "The second theory is not stably infinite: EUF’s literals need more different elements than its models have, and no equality can say so.",
    ];
  return [
    `${nameOf(task, failure.side)} is not convex here: it entails `,
    joined(failure.disjunction, " ∨ "),
    ", but none of these alone, and the method passes only single equalities.",
  ];
}

export function aboutMove(move: Move, task: Task, { shared }: Trace): RichText {
  switch (move.kind) {
    case "purify":
      return move.naming
        ? [
            joined([move.naming.named]),
            " stands among another theory’s symbols, so the constant ",
            joined([move.naming.constant]),
            " takes its place.",
          ]
        : ["This conjunction mixes two theories. Each solver can read only its own symbols."];
    case "separate":
      return shared.length > 0
        ? ["Every literal is pure, and goes to its theory. The parts share ", joined(shared), "."]
        : ["Every literal is pure, and goes to its theory. The parts share no constant."];
    case "check":
      return [
        "Each part has a model of its own. But the two must agree on which shared constants are equal.",
      ];
    case "pass":
      return [
        `${nameOf(task, move.from)} entails `,
        joined([move.equality]),
        ", from ",
        joined(move.because),
        `. ${nameOf(task, opposite(move.from))} receives this equality and checks its part again.`,
      ];
    case "unsat":
      return [
        `${nameOf(task, move.side)} has no model of `,
        joined(move.because),
        ", so the conjunction has none.",
      ];
    case "sat":
      return move.failure
        ? aboutFailure(move.failure, task)
        : ["Both parts have models, and no equality is left to pass. The full search agrees."];
    case "gave up":
      return ["The search among the integers takes too long to be shown here, so there is no answer."];
  }
}
