import assert from "node:assert/strict";
import { apply } from "../../src/kernel/reducer.ts";
import type { RuleName, Step } from "../../src/kernel/step.ts";
import { type Clause, clauseOf, negateAll } from "../../src/logic/clause.ts";
import { RULE_NAMES } from "../../src/systems/abstract-dpll/rules/index.ts";
import type { SystemName } from "../../src/systems/systems.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { Paper, sorted } from "./build.ts";
import { checkWitness } from "./checks.ts";
import { randomClause } from "./generators.ts";
import { type Random, times } from "./random.ts";
import {
  before,
  decisionsOf,
  falsifies,
  isTrue,
  literalsOf,
  type PlainState,
  type PlainTrail,
  RULES_OF,
  type Setting,
  successor,
} from "./reference.ts";
import type { Small } from "./small-problems.ts";

/** Rules that end a walk or undo it are taken rarely, so that walks get deep. */
const RELUCTANCE: Partial<Record<RuleName, number>> = { Restart: 0.9, Fail: 0.5, Learn: 0.6, Forget: 0.4 };

export const plainOf = ({ state, clauses }: Paper): PlainState => ({
  M: state.trail.entries().map(({ literal, rule }) => ({ literal, decision: rule === "Decide" })),
  N: clauses,
  failed: state.failedOn && true,
});

const spelled = ({ M, N, failed }: PlainState) => JSON.stringify([M, N.map(sorted), !!failed]);

/** A person who applies rules in any legal order. The reference and the reducer must agree on every try. */
export class Walk {
  paper: Paper;
  readonly setting: Setting;
  readonly steps: Step[] = [];

  constructor(
    private readonly random: Random,
    { problem, table }: Small,
    system: SystemName,
    /** Counts "Learn taken", "Learn refused" and so on. */
    private readonly tally = new Map<string, number>(),
  ) {
    const pureIn = random.pick(["all", "not-yet-true"] as const);
    const backjumpWhen = random.pick(["conflict", "any-time"] as const);
    this.setting = {
      system,
      table,
      pureIn,
      backjumpWhen,
      withTheory: !!theoryOf(problem),
      theoryAtoms: theoryOf(problem)?.atoms ?? [],
    };
    this.paper = Paper.of(problem, system, this.setting);
  }

  /** Tries some steps and takes a legal one. False if none of them was. */
  advance() {
    const { random, setting } = this;
    const state = plainOf(this.paper);
    const rules = RULES_OF[setting.system];
    const stray = this.candidate(random.pick([...rules, ...rules, ...RULE_NAMES]), state);
    this.judge(stray, state);
    for (let tries = 0; tries < 60; tries++) {
      const step = this.candidate(random.pick(rules), state);
      if (!successor(setting, state, step) || random.chance(RELUCTANCE[step.rule] ?? 0)) continue;
      this.paper = this.judge(step, state) as Paper;
      this.steps.push(step);
      return true;
    }
    return false;
  }

  private judge(bare: Step, state: PlainState) {
    const { problem } = this.paper;
    const expected = successor(this.setting, state, bare);
    const { step, counterModel } = this.paper.elaborate(bare);
    const outcome = apply(this.paper.state, step);
    const place = `${JSON.stringify(bare)} in ${spelled(state)}`;
    assert.equal(
      outcome.refusal === undefined,
      expected !== undefined,
      `${outcome.refusal?.schema}: ${place}`,
    );
    assert.equal(spelled(plainOf(this.paper)), spelled(state), "the old state has changed");
    if (counterModel) checkWitness(problem, counterModel, this.refutedBy(step, state));
    const key = `${bare.rule} ${expected ? "taken" : "refused"}`;
    this.tally.set(key, (this.tally.get(key) ?? 0) + 1);
    if (outcome.refusal) {
      assert(outcome.refusal.detail().length > 0);
      return undefined;
    }
    const next = new Paper(problem, outcome.state);
    assert.equal(spelled(plainOf(next)), spelled(expected as PlainState), place);
    return next;
  }

  /** The clauses that a counter-model to the step must satisfy. */
  private refutedBy(step: Step, { N }: PlainState) {
    const { clause } = step as Step<"Learn">;
    const place =
      step.rule === "Forget" ? N.findLastIndex((D) => `${sorted(D)}` === `${sorted(clause)}`) : -1;
    const premises = step.rule.includes("Theory") ? [] : N.filter((_, index) => index !== place);
    return [...premises, ...clause.map((literal) => [-literal])];
  }

  /** A step of the right shape, which has a fair chance of being legal. */
  private candidate(rule: RuleName, { M, N }: PlainState): Step {
    const { random } = this;
    const { atomCount } = this.paper.problem;
    const anyLiteral = () => random.literal(atomCount);
    const anyClause = () => randomClause(random, atomCount, random.below(4));
    const usually = <T>(likely: T | undefined, other: () => T) =>
      likely !== undefined && random.chance(0.85) ? likely : other();
    const member = (test: (clause: Clause) => boolean) =>
      random.shuffled(usually(random.pick(N.filter(test)), () => usually(random.pick(N), anyClause)));
    const against = (trail: PlainTrail) =>
      usually(negateAll(random.some(literalsOf(trail), random.pick([0.5, 0.8, 1]))), () => [...anyClause()]);
    const implying = (trail: PlainTrail) => {
      const free = times(4, anyLiteral).find((it) => !isTrue(trail, it) && !isTrue(trail, -it));
      const literal = usually(free, anyLiteral);
      const clause = clauseOf([...against(trail), ...(random.chance(0.95) ? [literal] : [])]);
      return { literal, clause: random.shuffled(clause) };
    };
    const notFalse = (clause: Clause) => clause.filter((literal) => !isTrue(M, -literal));
    const conflict = () => member((clause) => falsifies(M, clause));

    switch (rule) {
      case "UnitPropagate": {
        const clause = member((it) => notFalse(it).length === 1 && !isTrue(M, notFalse(it)[0]));
        return { rule, clause, literal: usually(random.pick(notFalse(clause)), anyLiteral) };
      }
      case "Decide":
      case "PureLiteral":
        return { rule, literal: anyLiteral() };
      case "Fail":
        return { rule, clause: conflict() };
      case "Backtrack":
        return { rule, clause: conflict(), literal: usually(negateAll(decisionsOf(M)).at(-1), anyLiteral) };
      case "Backjump": {
        const level = usually(random.below(decisionsOf(M).length), () => random.between(-1, 4));
        return { rule, level, ...implying(before(M, level) ?? M) };
      }
      case "Learn":
      case "ExtendedLearn":
        return { rule, clause: random.chance(0.5) ? anyClause() : implying(M).clause };
      case "Forget":
        return { rule, clause: member(() => true) };
      case "Restart":
        return { rule };
      case "TheoryPropagate":
        return { rule, ...implying(M) };
      case "LazyTheoryLearn":
      case "VeryLazyTheoryLearn":
        return { rule, clause: against(M) };
    }
  }
}
