import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

export const UIPS: Lesson = {
  id: "uips",
  title: "Conflict graphs and UIPs",
  summary: "Work back from a conflict to a short clause that allows a long jump.",
  pages: [
    {
      title: "Causes and effects",
      start: { input: lines("¬p ∨ q", "¬r ∨ ¬s ∨ t", "¬t ∨ u", "¬q ∨ ¬t ∨ v", "¬u ∨ ¬v"), strategy: "cdcl" },
      steps: 6,
      text: [
        "How does a machine find a good backjump clause? It remembers which clause forced each literal: that literal’s reason.",
        "The reason for $t$ is C2, which became unit through $r$ and $s$. So arrows lead from both to $t$. This picture is the implication graph. No arrow leads to a decision.",
      ],
    },
    {
      title: "A bottleneck",
      steps: 1,
      text: [
        "C4 forces $v$, and C5 is false. We could blame all three guesses. But if the trouble at level 3 passes through one literal, we can blame that one instead.",
        "A literal that lies on every path from the last decision to the conflict is a unique implication point, or UIP. A path includes its start, and there may be several UIPs.",
      ],
      task: { kind: "uips" },
    },
    {
      title: "A cut",
      view: { stage: 0 },
      text: [
        "The UIPs are $t$ and $s$. To get a clause from them, start at the conflict. The dashed line is a cut: it parts $⊥$ from the decisions. The literals whose arrows cross it, $u$ and $v$, cannot all hold.",
        "That gives $¬u ∨ ¬v$. But both are at level 3, so a jump would undo both, and the clause would not be unit.",
      ],
    },
    {
      title: "Moving the cut",
      view: { stage: 1 },
      text: [
        "So we replace the newest literal, $v$, by its causes, $q$ and $t$. The cut moves past $v$.",
        "On clauses, this is resolution: join $¬u ∨ ¬v$ with the reason $¬q ∨ ¬t ∨ v$, and drop $v$ and $¬v$. The two clauses entail the result. But it still has two literals of level 3.",
      ],
    },
    {
      title: "The first UIP",
      view: { stage: 2 },
      text: [
        "One more resolution, on $u$, brings the cut up to $t$. As the UIP nearest to the conflict, it is called the first UIP, or 1UIP.",
        "Of the clause $¬q ∨ ¬t$, only $¬t$ is at level 3. The other literal is at level 1, so we can jump there and assert $¬t$.",
      ],
    },
    {
      title: "Why stop there?",
      view: { stage: 3 },
      text: [
        "Going on to the second UIP, $s$, gives $¬q ∨ ¬r ∨ ¬s$. This is a backjump clause too, but it has picked up $r$, and allows a jump only to level 2.",
        "Resolving further never loses a literal of a lower level, so no later UIP gives a longer jump. That is why solvers stop at the 1UIP, decision or not.",
      ],
    },
    {
      title: "Exercise",
      start: {
        input: lines("¬a ∨ b", "¬c ∨ ¬d ∨ ¬e", "e ∨ f", "¬b ∨ e ∨ g", "¬f ∨ ¬g ∨ h", "¬f ∨ ¬h"),
        strategy: "cdcl",
      },
      steps: 8,
      text: [
        "Start from the false clause. While it has two or more literals of the last level, resolve on the newest. Mind the signs: the clause holds the opposites of the trail’s literals.",
      ],
      task: { kind: "learn" },
    },
  ],
};
