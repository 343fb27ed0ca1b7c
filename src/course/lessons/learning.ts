import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

export const LEARNING: Lesson = {
  id: "learning",
  title: "Learning, forgetting and restarts",
  summary: "Keep what a conflict has taught, start afresh with it, and drop it when it is idle.",
  pages: [
    {
      title: "A jump leaves no trace",
      start: { input: lines("¬p ∨ ¬q ∨ r", "¬q ∨ ¬r ∨ s", "¬r ∨ ¬s", "p ∨ s ∨ t"), strategy: "cdcl" },
      steps: 5,
      text: [
        "The guesses $p$ and $q$ led to a conflict. We have jumped with the clause $¬p ∨ ¬q$, and asserted $¬q$.",
        "But look at $N$: that clause is not there. Once this trail is undone, nothing keeps us from trying $p$ with $q$ again, and from doing the same work twice.",
      ],
    },
    {
      title: "Keep it",
      text: [
        "The rule Learn adds a clause to $N$. It must be one that $N$ entails, so that no model is lost.",
        "Many clauses are entailed, and most are useless. The one worth keeping is the one that a conflict has just taught us.",
      ],
      task: { kind: "step", rule: "Learn" },
    },
    {
      title: "Starting afresh",
      steps: [{ rule: "Learn", clause: "¬p ∨ ¬q" }, { rule: "Restart" }],
      text: [
        "We have learned $¬p ∨ ¬q$ as C5, and then done something bold: Restart has emptied the trail.",
        "Our first guesses were made when we knew least, and a poor one can trap the search for long. A restart takes them back. The learned clauses stay, so the work was not in vain.",
      ],
    },
    {
      title: "It pays off",
      steps: [{ rule: "Decide", literal: "q" }],
      text: [
        "This time we guess $q$ first. With the four old clauses alone, nothing would be forced, and we might walk into the old conflict.",
      ],
      task: { kind: "step", rule: "UnitPropagate" },
    },
    {
      title: "Learning from conflicts",
      steps: [{ rule: "UnitPropagate", literal: "¬p", clause: "C5" }],
      text: [
        "C5 forces $¬p$ at once. It was learned to assert $¬q$, but a clause works in every direction.",
        "Propagate, decide, and at each conflict jump and learn: this is conflict-driven clause learning, or CDCL, the method of today’s solvers.",
      ],
    },
    {
      title: "Too much of a good thing",
      text: [
        "A solver can meet thousands of conflicts a second, and each clause that it keeps slows it down. So it drops those that it seldom uses.",
        "Forget removes a clause, but only one that the remaining clauses entail. Otherwise we would be solving an easier puzzle.",
      ],
      task: { kind: "step", rule: "Forget" },
    },
    {
      title: "Going in circles",
      steps: [{ rule: "Forget", clause: "C5" }, { rule: "Restart" }],
      text: [
        "C5 could go, or else C1, which C5 entails. We dropped C5 and restarted, and are exactly where we began. We could go round for ever.",
        "The rules say what may be done; a strategy chooses what to do. To be sure of an end, it waits longer and longer between restarts, and does not learn and forget in a loop.",
      ],
    },
    {
      title: "Exercise",
      start: { input: lines("¬a ∨ b", "¬a ∨ ¬b", "a ∨ c", "a ∨ ¬c ∨ b", "¬b ∨ ¬c"), strategy: "cdcl" },
      text: [
        "Now be the CDCL solver. Propagate before you guess. At a conflict, jump with the 1UIP clause and learn it, or fail if no decision is left.",
      ],
      task: { kind: "finish" },
    },
  ],
};
