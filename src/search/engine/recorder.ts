import type { Chain, Evidence, Premise, Step } from "../../kernel/step.ts";
import { type Clause, isTautology, sortedByAtom } from "../../logic/clause.ts";
import type { Theory } from "../../theories/theory.ts";
import type { Settings } from "../settings.ts";
import type { Assignment } from "./assignment.ts";
import { type ClauseRef, type ClauseStore, HEADER } from "./clause-store.ts";
import { type Code, literalOf } from "./code.ts";
import { widened } from "./widened.ts";

/** Where a recorded run's steps go. */
export interface Recording {
  readonly emit: (step: Step) => void;
  /**
   * Decides ⊨_T clause by cases on the atoms that it leaves open, and gives the part of it that follows.
   * The engine cannot do that itself where those atoms do not occur in N and the system has no ExtendedLearn
   * to bring them in, since Decide does not apply.
   */
  readonly proveByCases?: (
    clause: Clause,
  ) => { readonly lemma: Clause; readonly evidence: Evidence } | undefined;
}

export const clauseFrom = (codes: readonly Code[]): Clause => sortedByAtom(codes.map(literalOf));

/** Turns what the engine does into steps with evidence, for the reducer to judge. */
export class Recorder {
  private inResolvent: Uint8Array;

  constructor(
    readonly recording: Recording,
    private readonly assignment: Assignment,
    private readonly store: ClauseStore,
    private readonly theory: Theory | undefined,
  ) {
    this.inResolvent = new Uint8Array(assignment.atomCount + 1);
  }

  grow(atomCount: number): void {
    this.inResolvent = widened(this.inResolvent, atomCount + 1);
  }

  emit(step: Step): void {
    this.recording.emit(step);
  }

  /** The trail from this position on came from unit clauses. */
  unitPropagations(from: number): void {
    const { trail, reasons, size } = this.assignment;
    for (let i = from; i < size; i++) {
      const clause = this.store.clauseAt(reasons[trail[i] >> 1]);
      this.emit({ rule: "UnitPropagate", literal: literalOf(trail[i]), clause });
    }
  }

  theoryPropagation(code: Code, explanation: ClauseRef): void {
    const literal = literalOf(code);
    const clause = [
      ...sortedByAtom(this.store.clauseAt(explanation).filter((other) => other !== literal)),
      literal,
    ];
    this.emit({ rule: "TheoryPropagate", literal, clause, evidence: this.evidenceFor(clause) });
  }

  lemma(rule: "Learn" | "LazyTheoryLearn" | "VeryLazyTheoryLearn", codes: readonly Code[]): void {
    const clause = clauseFrom(codes);
    this.emit({ rule, clause, evidence: this.evidenceFor(clause) });
  }

  split(clause: Clause): void {
    this.emit({
      rule: "ExtendedLearn",
      asked: true,
      clause,
      evidence: isTautology(clause) ? [] : this.evidenceFor(clause, true),
    });
  }

  /** Backjump, and Learn of its clause. Precondition: before the jump. */
  backjump(ref: ClauseRef, codes: readonly Code[], level: number, learn: Settings["learn"] | "never"): void {
    const [clause, literal, conflict] = [clauseFrom(codes), literalOf(codes[0]), this.store.clauseAt(ref)];
    const derivation: Evidence = [this.chainTo(ref, codes)];
    if (learn === "before") this.emit({ rule: "Learn", clause, evidence: derivation });
    const evidence: Evidence = learn === "before" ? [[{ clause }]] : derivation;
    this.emit({ rule: "Backjump", literal, clause, level, conflict, evidence });
    if (learn === "after") this.emit({ rule: "Learn", clause, evidence: [[literal]] });
  }

  /** Learn of the derived clause, with no jump. Precondition: the conflict's trail still stands. */
  learn(conflict: ClauseRef, codes: readonly Code[]): void {
    this.emit({ rule: "Learn", clause: clauseFrom(codes), evidence: [this.chainTo(conflict, codes)] });
  }

  /** Any lemma may have the shape of one that defines a constant, but only in a split is that constant fresh. */
  private evidenceFor(lemma: Clause, mayDefine = false): Evidence | undefined {
    const certificate = this.theory?.certify(lemma);
    const serves = certificate && (mayDefine || !this.theory?.checkDefinition?.(lemma, certificate));
    return serves ? [[{ lemma, certificate }]] : this.recording.proveByCases?.(lemma)?.evidence;
  }

  /** The resolutions that lead from the conflict to the derived clause. Precondition: before the jump. */
  private chainTo(conflict: ClauseRef, derived: readonly Code[]): Chain {
    const { trail, reasons } = this.assignment;
    const { inResolvent } = this;
    const { data } = this.store;
    const [KEPT, OPEN] = [1, 2];
    let open = 0;
    const take = (premise: ClauseRef): void => {
      for (let k = premise + HEADER, end = k + data[premise]; k < end; k++) {
        if (inResolvent[data[k] >> 1] !== 0) continue;
        inResolvent[data[k] >> 1] = OPEN;
        open++;
      }
    };

    const chain: Premise[] = [{ clause: this.store.clauseAt(conflict) }];
    for (const code of derived) inResolvent[code >> 1] = KEPT;
    take(conflict);
    for (let index = this.assignment.size - 1; open > 0; index--) {
      const atom = trail[index] >> 1;
      if (inResolvent[atom] !== OPEN) continue;
      take(reasons[atom]);
      chain.push(literalOf(trail[index]));
      inResolvent[atom] = 0;
      open--;
    }
    for (const code of derived) inResolvent[code >> 1] = 0;
    return chain;
  }
}
