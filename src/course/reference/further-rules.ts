import { BLANCHETTE, DAVIS_PUTNAM, KRSTIC_GOEL } from "../gallery/sources.ts";
import type { Ungrouped } from "./entry.ts";

/** The rules that Abstract DPLL lacks. `system` is the one whose transition is shown. */
export const FURTHER_RULES: readonly Ungrouped[] = [
  {
    id: "Conflict",
    title: "Conflict",
    system: "conflict-clause",
    text: [
      "Starts the analysis, in a system whose state has a conflict clause. It takes a clause of $N$ that $M$ makes false, and makes that the conflict clause. It applies only while there is none, and changes neither $M$ nor $N$.",
    ],
    example: "With $p$ and $q$ on the trail, the clause $¬p ∨ ¬q$ can become the conflict clause.",
    see: ["conflict-clause", "Explain", "TheoryConflict", "Skip"],
    lesson: "conflict-rules",
    credit: KRSTIC_GOEL,
  },
  {
    id: "Explain",
    title: "Explain",
    system: "conflict-clause",
    text: [
      "Resolves the conflict clause $D ∨ ¬l$ with a clause $E ∨ l$ of $N$, all of whose other literals were false before $l$ joined the trail. The conflict clause becomes $D ∨ E$, and the trail stays.",
      "Any such literal and clause will do. A strategy takes the newest literal and its reason, and stops at the first UIP.",
    ],
    example: "If $¬p ∨ q$ forced $q$, explaining $q$ turns $¬q ∨ ¬r$ into $¬p ∨ ¬r$.",
    see: ["Conflict", "TheoryExplain", "resolution", "first-uip"],
    lesson: "conflict-rules",
    credit: KRSTIC_GOEL,
  },
  {
    id: "TheoryConflict",
    title: "TheoryConflict",
    system: "conflict-clause",
    text: [
      "Starts the analysis from a theory lemma that $M$ makes false. The lemma becomes the conflict clause. It need not be in $N$, and need not be learned before Backjump or Fail.",
    ],
    example:
      "With $a = b$ and $f(a) ≠ f(b)$ on the trail, the conflict clause can become $a ≠ b ∨ f(a) = f(b)$.",
    see: ["Conflict", "lemma", "t-consistent"],
    credit: KRSTIC_GOEL,
  },
  {
    id: "TheoryExplain",
    title: "TheoryExplain",
    system: "conflict-clause",
    text: [
      "Resolves the conflict clause with a theory lemma $E ∨ l$, where Explain takes a clause of $N$. All of $E$ must have been false before $l$ joined the trail. This is how the analysis gets past a literal that the theory propagated.",
    ],
    example: "If $a = b$ gave $f(a) = f(b)$, the lemma is $a ≠ b ∨ f(a) = f(b)$.",
    see: ["Explain", "explanation", "TheoryPropagate"],
    credit: KRSTIC_GOEL,
  },
  {
    id: "Skip",
    title: "Skip",
    system: "skip-resolve",
    text: [
      "In Weidenbach’s system, removes the last literal of the trail during the analysis. The literal must be a propagated one, and its negation must not be in the conflict clause. A decision is never skipped.",
    ],
    example: "With the conflict clause $¬p ∨ ¬q$, a propagated $r$ at the end of the trail is skipped.",
    see: ["ResolveLast", "BacktrackAndLearn", "conflict-clause"],
    lesson: "conflict-rules",
    credit: BLANCHETTE,
  },
  {
    id: "ResolveLast",
    title: "Resolve, in Weidenbach’s system",
    system: "skip-resolve",
    rule: "Resolve",
    text: [
      "Resolves the conflict clause with the reason of the last literal of the trail, and removes that literal. Above level 0, the conflict clause must have another literal of the current level. So the analysis cannot go past the first UIP.",
    ],
    example: "If $¬p ∨ q$ forced the last literal $q$, the conflict clause $¬p ∨ ¬q$ becomes $¬p$.",
    see: ["Skip", "BacktrackAndLearn", "Resolve", "first-uip"],
    lesson: "conflict-rules",
    credit: BLANCHETTE,
  },
  {
    id: "BacktrackAndLearn",
    title: "Backtrack, in Weidenbach’s system",
    system: "skip-resolve",
    rule: "Backtrack",
    text: [
      "Ends the analysis once the conflict clause has just one literal of the current level. It learns the clause, goes back to the highest level of its other literals, and asserts that literal. So it is Backjump and Learn in one step, and not the Backtrack of classical DPLL.",
    ],
    example: "With $p$ at level 1 and $q$ at level 3, the clause $¬p ∨ ¬q$ leads to level 1 and gives $¬q$.",
    see: ["ResolveLast", "Backjump", "asserting"],
    lesson: "conflict-rules",
    credit: BLANCHETTE,
  },
  {
    id: "Resolve",
    title: "Resolve",
    system: "resolution",
    text: [
      "Takes two clauses of $N$, one with a literal $l$ and one with $¬l$, and adds their resolvent: all their other literals. The premises stay.",
      "Only one pair goes. If the clauses clash on a second atom too, the resolvent is a tautology.",
    ],
    example: "Resolving $p ∨ q$ with $¬p ∨ ¬q$, on $p$, gives $q ∨ ¬q$, and not $⊥$.",
    see: ["resolution", "Eliminate", "Delete", "refutation", "ResolveLast"],
    lesson: "resolution",
  },
  {
    id: "Eliminate",
    title: "Eliminate",
    system: "resolution",
    text: [
      "The step of the Davis–Putnam procedure. It replaces the clauses that hold an atom by all their resolvents on it, less tautologies. The new set is satisfiable exactly if the old one is.",
      "Once every atom is gone, the set is empty, and so satisfiable, or it holds $⊥$.",
    ],
    example: "Eliminating $q$ from $p ∨ q$, $¬q ∨ r$ and $¬p$ leaves $p ∨ r$ and $¬p$.",
    see: ["Resolve", "tautology"],
    lesson: "resolution",
    credit: DAVIS_PUTNAM,
  },
  {
    id: "Delete",
    title: "Delete",
    system: "resolution",
    text: [
      "Removes a clause that is a tautology, or that another clause of $N$ subsumes. The models stay the same. No refutation needs such a clause, so this only saves pairs that would have to be tried.",
    ],
    example: "Once $p$ is derived, $p ∨ q$ may go.",
    see: ["subsumption", "tautology", "Forget"],
  },
].map((entry) => ({ rule: entry.id, ...entry }) as Ungrouped);
