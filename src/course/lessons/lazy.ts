import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

const input = lines("a = b", "b = c ∨ b = d", "a ≠ c", "d ≠ e");

export const LAZY: Lesson = {
  id: "lazy",
  title: "Abstraction and the lazy approach",
  summary: "Let the search treat atoms as letters, and let a theory object.",
  pages: [
    {
      title: "Atoms that mean something",
      start: { input, strategy: "naive-lazy", settings: { blocking: "explanation" } },
      view: { tab: "atoms" },
      text: [
        "These atoms are equations, and $a ≠ c$ is short for $¬(a = c)$. What they mean is fixed by a theory $T$, here that of equality.",
        "Our rules know nothing of meaning. They see each atom as a mere letter, $P₁$, $P₂$ and so on. That view of the clauses is their abstraction.",
      ],
    },
    {
      title: "Too good to be true",
      steps: 5,
      text: [
        "We have searched as before, and every clause is true. As letters, the atoms have a model: a propositional model.",
        "But read the trail for its meaning. Some of its literals cannot hold together: the trail is T-inconsistent. Finding them is the job of a theory solver, which looks only at the trail.",
      ],
      task: { kind: "explain" },
    },
    {
      title: "Telling the search",
      text: [
        "If $a = b$ and $b = c$, then $a ≠ c$ is impossible. The search understands only clauses, so we must say “not all three” as a clause.",
        "A clause that is true by the theory alone is a theory lemma. VeryLazyTheoryLearn adds one that the model makes false, and empties the trail.",
      ],
      task: { kind: "step", rule: "VeryLazyTheoryLearn" },
    },
    {
      title: "A model that means it",
      steps: 6,
      text: [
        "With the lemma C5, the second search is forced to take $b ≠ c$, and then $b = d$. Every clause is true, and this time the theory agrees. Only now is $M$ a T-model.",
        "This is the lazy approach: the search proposes, and the theory objects only when it must.",
      ],
    },
    {
      title: "Why wait?",
      start: { input, strategy: "online" },
      steps: 4,
      view: { tab: "theory" },
      text: [
        "Back to the first attempt. The trail was already inconsistent here, before $b = d$ had a value. In a large problem, all further work would be wasted.",
        "So ask the theory as the trail grows. LazyTheoryLearn adds a lemma that the trail makes false, at any time, and keeps the trail.",
      ],
    },
    {
      title: "An ordinary conflict",
      steps: 1,
      text: [
        "The lemma C5 is a false clause, and we know what to do with those. There is no need to start again.",
        "With a theory, Backjump and Learn are called T-Backjump and T-Learn, and their clauses may rely on it. This teamwork of search and theory solver is DPLL(T).",
      ],
      task: { kind: "step", rule: "Backjump" },
    },
    {
      title: "Exercise",
      start: { input: lines("x = y", "y = z ∨ y = w", "x ≠ z", "x ≠ w"), strategy: "online" },
      text: [
        "Play both parts: the search, and the theory solver. When every clause is true, read the trail for its meaning before you trust it.",
      ],
      task: { kind: "finish" },
    },
  ],
};
