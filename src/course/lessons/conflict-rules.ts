import { lines } from "../gallery/sources.ts";
import type { Lesson, WrittenStep } from "./lesson.ts";

const INPUT = lines("¬p ∨ q", "¬r ∨ s", "¬s ∨ t", "¬q ∨ ¬s ∨ u", "¬t ∨ ¬u", "¬r ∨ v");

const TO_THE_CONFLICT: readonly WrittenStep[] = [
  { rule: "Decide", literal: "p" },
  { rule: "UnitPropagate", literal: "q", clause: "C1" },
  { rule: "Decide", literal: "r" },
  { rule: "UnitPropagate", literal: "s", clause: "C2" },
  { rule: "UnitPropagate", literal: "t", clause: "C3" },
  { rule: "UnitPropagate", literal: "u", clause: "C4" },
];

export const CONFLICT_RULES: Lesson = {
  id: "conflict-rules",
  title: "Conflict analysis as rules",
  summary: "Keep the conflict clause in the state, and make each resolution a step.",
  pages: [
    {
      title: "A third part of the state",
      start: { input: INPUT, strategy: "cdcl", system: "conflict-clause" },
      steps: TO_THE_CONFLICT,
      text: [
        "So far, one step of Backjump hid the whole analysis. Many courses spell it out. Their state has a third part, the conflict clause $C$, which is “no” during the search.",
        "Now C5 is false. The rule Conflict copies a false clause into $C$.",
      ],
      task: { kind: "step", rule: "Conflict" },
    },
    {
      title: "Explaining a literal",
      steps: [
        { rule: "Conflict", clause: "C5" },
        { rule: "Explain", literal: "u", clause: "C4" },
      ],
      text: [
        "$C$ was $¬t ∨ ¬u$. The rule Explain has resolved it with C4, which forced $u$. That gives $¬q ∨ ¬s ∨ ¬t$, and moves the cut past $u$.",
        "Two things stay true of $C$: the clauses entail it, and the trail makes it false.",
      ],
    },
    {
      title: "On to the first UIP",
      text: [
        "Both $¬s$ and $¬t$ are of level 2, so no jump would leave $C$ unit. Take the newer one. Name it as the trail has it, with the clause that forced it.",
      ],
      task: { kind: "step", rule: "Explain" },
    },
    {
      title: "Learn, then jump",
      steps: [
        { rule: "Explain", literal: "t", clause: "C3" },
        { rule: "Learn", clause: "¬q ∨ ¬s" },
        { rule: "Backjump", literal: "¬s", level: 1 },
      ],
      text: [
        "$C$ became $¬q ∨ ¬s$, with one literal of level 2. The rule Learn kept it as C7. Then Backjump went to level 1, asserted $¬s$, and set $C$ back to “no”.",
        "Learning matters here: a later Explain of $¬s$ needs a clause that forces it.",
      ],
    },
    {
      title: "Shrinking the trail instead",
      start: { input: INPUT, strategy: "cdcl", system: "skip-resolve" },
      steps: [
        ...TO_THE_CONFLICT,
        { rule: "UnitPropagate", literal: "v", clause: "C6" },
        { rule: "Conflict", clause: "C5" },
      ],
      text: [
        "Weidenbach’s rules leave no choice: they work on the last literal of the trail, and remove it. If the conflict clause holds its negation, the rule Resolve resolves with its reason. If not, the rule Skip just drops it.",
        "The last literal is $v$, which has no part in this conflict.",
      ],
      task: { kind: "step", rule: "Skip" },
    },
    {
      title: "The same clause",
      steps: [{ rule: "Skip" }, { rule: "Resolve" }, { rule: "Resolve" }],
      text: [
        "Two steps of Resolve have removed $u$ and $t$, and given $¬q ∨ ¬s$ again. A third is not allowed, as $¬s$ is alone on its level. So these rules always stop at the first UIP.",
        "Next, their rule Backtrack learns the clause and jumps, in one step.",
      ],
    },
    {
      title: "Exercise",
      start: {
        input: lines("¬a ∨ ¬b", "¬c ∨ d", "b ∨ ¬d ∨ e", "¬d ∨ f", "¬e ∨ ¬f ∨ g", "¬e ∨ ¬g"),
        strategy: "cdcl",
        system: "conflict-clause",
      },
      steps: [
        { rule: "Decide", literal: "a" },
        { rule: "UnitPropagate", literal: "¬b", clause: "C1" },
        { rule: "Decide", literal: "c" },
        { rule: "UnitPropagate", literal: "d", clause: "C2" },
        { rule: "UnitPropagate", literal: "e", clause: "C3" },
        { rule: "UnitPropagate", literal: "f", clause: "C4" },
        { rule: "UnitPropagate", literal: "g", clause: "C5" },
        { rule: "Conflict", clause: "C6" },
      ],
      text: ["Write what $C$ becomes after each Explain, until Backjump applies."],
      task: { kind: "resolvents" },
    },
  ],
};
