import type { Clause, Literal } from "../../logic/clause.ts";
import { allows } from "../../systems/listing.ts";
import { type ClauseKind, PERMANENT, REMOVABLE } from "./clause-store.ts";
import { ALWAYS_FALSE, type Code, codeOf } from "./code.ts";
import type { ConflictMoves } from "./conflict-moves.ts";
import { clauseFrom } from "./recorder.ts";
import type { Search } from "./search.ts";
import type { TheoryLink } from "./theory-link.ts";

/** The T of DPLL(T): propagations, lemmas and splits. A method that returns a boolean says whether it moved. */
export class TheoryMoves {
  /** The next move is a search by cases, which need not end. */
  casesAreDue = false;
  private readonly isOpen = (code: Code): boolean =>
    this.link.solver.volunteer
      ? this.search.space.assignment.values[code] === 0
      : this.search.space.decider.isOpen(code) || this.isOpenSharedEquality(code);

  constructor(
    private readonly search: Search,
    private readonly link: TheoryLink,
    private readonly conflicts: ConflictMoves,
  ) {}

  /** Any T-consequence of M comes before all other rules, so that M stays T-consistent. */
  propagateExhaustively(): boolean {
    const { link, search } = this;
    if (search.job.strategy.theory?.propagation !== "exhaustive" || !link.catchUp()) return false;
    const code = link.propagate(this.isOpen) || link.propagateByTrial(this.isOpen, search.proveByCases);
    return this.noteConsequence(code);
  }

  /** Only the consequences that the solver has come across. */
  propagateCheaply(): boolean {
    const { link } = this;
    const { job, payoff } = this.search;
    const isOn = job.strategy.theory?.propagation === "cheap" && payoff?.isOn !== false;
    if (!(isOn && this.noteConsequence(link.propagate(this.isOpen)))) return this.takeVolunteered();
    if (job.settings.units === "as-found") while (this.noteConsequence(link.propagate(this.isOpen)));
    return true;
  }

  /** Learns a lemma against a partial M that is T-inconsistent. */
  rejectTrail(): boolean {
    if (this.search.job.strategy.theory?.asksAbout !== "every-trail" || this.link.catchUp()) return false;
    this.learnLemma(this.link.lemma());
    return true;
  }

  /** The final check, while some atoms have no value. Precondition: M ⊨ N, in a run that can prove by cases. */
  checkEarly(): boolean {
    if (this.link.undefinedArguments().length === 0) this.finalCheck();
    // Deciding an argument shows more than a lemma that hides the cases.
    else if (this.takesSplits || this.lemmaByCases()) return false;
    else this.search.verdict = "sat";
    return true;
  }

  /** M ⊨ N. The theory objects, passes an equality, asks for splits, or agrees. */
  finalCheck(): void {
    const { link, search } = this;
    if (!(link.catchUp() && link.solver.finalCheck())) {
      this.learnLemma(link.lemma());
      return;
    }
    if (this.showsPassing && this.noteConsequence(link.passEquality(this.isOpen))) return;
    const splits = link.splits();
    const isFalse = (literal: Literal): boolean => search.space.assignment.values[codeOf(literal)] < 0;
    if (splits.length === 0) {
      link.finish();
      search.verdict = "sat";
    } else if (link.solver.volunteer) this.splitAtOnce(splits);
    else if (splits[0].every(isFalse)) this.learnLemma(splits[0].map(codeOf));
    else if (this.takesSplits) this.split(splits);
    else this.casesAreDue = true;
  }

  /** The cases cannot be steps of this derivation, so a search of its own goes through them. */
  settleByCases(): void {
    this.casesAreDue = false;
    const lemma = this.lemmaByCases();
    if (lemma) this.learnLemma(lemma);
    else this.search.verdict = "sat";
  }

  /** Looking for entailed equalities is worth its cost only in a derivation that someone will read. */
  private get showsPassing(): boolean {
    const { proveByCases, job } = this.search;
    return !!proveByCases && this.takesSplits && job.strategy.theory?.propagation !== "none";
  }

  private get takesSplits(): boolean {
    return !this.search.recorder || allows(this.search.job.from.system, "ExtendedLearn");
  }

  /** The lemmas join N, and the search itself goes through their cases. */
  private split(lemmas: readonly Clause[]): void {
    const { space, recorder, statistics } = this.search;
    this.search.followProblem();
    const coded = lemmas.map((lemma) => lemma.map(codeOf));
    // Off the record, a propagation that is missed after a jump costs less than looking for it.
    for (const codes of coded) if (space.addSplit(codes) && recorder) space.noteLateUnit();
    space.decider.noteSplits(coded);
    statistics.splits += lemmas.length;
    for (const lemma of lemmas) recorder?.split(lemma);
  }

  private takeVolunteered(): boolean {
    const lemmas = this.link.solver.volunteer?.();
    if (lemmas) this.addAnywhere(lemmas, REMOVABLE);
    return lemmas !== undefined;
  }

  private splitAtOnce(lemmas: readonly Clause[]): void {
    const coded = this.addAnywhere(lemmas, PERMANENT);
    this.search.space.decider.noteSplits(coded);
    this.search.statistics.splits += lemmas.length;
  }

  /** Adds lemmas whatever their values, off the record. The search first goes back to the lowest level at which one is unit. */
  private addAnywhere(lemmas: readonly Clause[], kind: ClauseKind): Code[][] {
    const { space } = this.search;
    this.search.followProblem();
    const { values, levels } = space.assignment;
    // True literals first, the oldest before the others; then open ones; then false ones, the newest first.
    const rankOf = (code: Code): number => values[code] * (space.assignment.level + 1 - levels[code >> 1]);
    const sorted = (codes: readonly Code[]): Code[] => codes.toSorted((a, b) => rankOf(b) - rankOf(a));
    const coded = lemmas.map((lemma) => lemma.map(codeOf));
    let level = space.assignment.level;
    for (const codes of coded) {
      const [first, second = ALWAYS_FALSE] = sorted(codes);
      if (values[second] >= 0 || (values[first] > 0 && codes.length > 1)) continue;
      level = Math.min(level, levels[second >> 1]);
    }
    space.backjump(level);
    let falsified: Code[] | undefined;
    for (const codes of coded.map(sorted)) {
      if (values[codes[0]] < 0 && !falsified) {
        falsified = codes;
        continue;
      }
      const ref = space.addClause(codes, kind, codes.length);
      if (values[codes[0]] === 0 && values[codes[1] ?? ALWAYS_FALSE] < 0) space.propagator.enqueue(ref);
      for (const code of codes) space.decider.reconsider(code >> 1);
    }
    if (falsified) this.learnLemma(falsified);
    return coded;
  }

  /** A lemma against M, over its own literals, or undefined if M is T-consistent. */
  private lemmaByCases(): Code[] | undefined {
    const { proveByCases } = this.search;
    if (!proveByCases) throw new Error("the theory asked for a split in a system that has none");
    return proveByCases(clauseFrom(this.link.blockingClause()))?.lemma.map(codeOf);
  }

  private isOpenSharedEquality(code: Code): boolean {
    const { theory, from } = this.search.job;
    if (from.system !== "extended" || !theory?.isSharedEquality?.(code >> 1)) return false;
    this.search.followProblem();
    return this.search.space.assignment.values[code] === 0;
  }

  private noteConsequence(code: Code): boolean {
    if (code === 0) return false;
    const { statistics, recorder, space } = this.search;
    statistics.theoryPropagations++;
    recorder?.theoryPropagation(code, space.reasonOf(code >> 1));
    return true;
  }

  /** M is T-inconsistent. The lemma joins N, and is then an ordinary conflict or the cause of a restart. */
  private learnLemma(explanation: Code[]): void {
    const { space, analyser, recorder, statistics, job } = this.search;
    const { strategy, settings, from } = job;
    const veryLazy = strategy.theory?.asksAbout === "full-models";
    const restarts = strategy.theory?.afterLemma === "restart";
    const lemma = veryLazy && settings.blocking === "model" ? this.link.blockingClause() : explanation;
    analyser.moveHighestTo(lemma, 0);
    analyser.moveHighestTo(lemma, 1);
    const ref = space.addClause(lemma, restarts ? PERMANENT : REMOVABLE, analyser.lbdOf(lemma));
    statistics.theoryLemmas++;
    // A lemma with one literal at its highest level is its own 1UIP clause. Other schemes leave it unit.
    const { levels } = space.assignment;
    const isUnitBelow = lemma.length < 2 || levels[lemma[1] >> 1] < levels[lemma[0] >> 1];
    if (isUnitBelow && settings.scheme !== "first-uip") space.noteLateUnit();

    const lazily = allows(from.system, "LazyTheoryLearn") ? "LazyTheoryLearn" : "Learn";
    recorder?.lemma(veryLazy ? "VeryLazyTheoryLearn" : lazily, lemma);
    if (veryLazy || (restarts && space.assignment.level > 0)) {
      statistics.conflicts++;
      if (veryLazy) space.clearTrail();
      else this.search.restart(true);
    } else this.conflicts.resolve(ref);
  }
}
