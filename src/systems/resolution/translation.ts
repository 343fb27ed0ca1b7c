import type { ClauseSet } from "../../kernel/clause-set.ts";
import { resolveInto } from "../../kernel/evidence.ts";
import type { Proof } from "../../kernel/proof.ts";
import { refutationOf } from "../../kernel/resolution.ts";
import { ruleOf } from "../../kernel/rule.ts";
import type { AnyStep } from "../../kernel/step.ts";
import type { Clause } from "../../logic/clause.ts";
import { stopIfAsked } from "../../logic/stop.ts";
import type { EngineTranslation } from "../family.ts";
import { davisPutnam } from "./davis-putnam.ts";
import { resolvent } from "./rules/resolvent.ts";
import type { ModelRecord } from "./state.ts";

/** Until a search has so many clauses it is waited for, so that only what its refutation uses is derived. */
const MAX_HELD_BACK = 5000;

/**
 * The binary resolutions that derive the proof's clause, or a part of it, from the set. None adds a clause twice.
 * Undefined if the proof rests on something else, such as a theory lemma.
 */
export function resolutionsFor(conclusion: Proof, clauses: ClauseSet): AnyStep[] | undefined {
  const steps: AnyStep[] = [];
  const added = new Set<string>();
  const derived = new Map<Proof, Clause>();

  // What is derived for a premise may be a part of its clause. If that lacks the pivot, no step is needed.
  const resolveChain = ([start, ...rest]: readonly Proof[]): Clause => {
    const stated = new Set(start.clause);
    let first = derived.get(start) as Clause;
    for (const premise of rest) {
      const [literal, second] = [-resolveInto(stated, premise.clause), derived.get(premise) as Clause];
      if (!first.includes(literal)) continue;
      const clause = second.includes(-literal) ? resolvent(first, second, literal) : second;
      if (!clauses.find(clause) && clause !== second && !added.has(clause.join())) {
        steps.push({ rule: "Resolve", literal, premises: [first, second], clause });
        added.add(clause.join());
      }
      first = clause;
    }
    return first;
  };

  const pending = [conclusion];
  for (let proof = pending.pop(); proof && !added.has(""); proof = pending.pop()) {
    if (derived.has(proof)) continue;
    const member = clauses.find(proof.clause);
    if (member) derived.set(proof, member.clause);
    else if (proof.kind !== "resolution" || proof.premises.length === 0) return undefined;
    else {
      const missing = proof.premises.filter((premise) => !derived.has(premise));
      if (missing.length > 0) pending.push(proof, ...missing.reverse());
      else derived.set(proof, resolveChain(proof.premises));
    }
  }
  return steps;
}

/** Elimination goes as far as its limit allows, and the engine refutes what is left. Or the engine goes first. */
export const translation: EngineTranslation<ModelRecord> = {
  before: (state, { resolveBy, decide }) => (resolveBy === "conflicts" ? [] : davisPutnam(state, decide)),
  stepsFor(state, step, source) {
    stopIfAsked();
    const { does, effect } = ruleOf(source, step);
    if (does.fails) return resolutionsFor(refutationOf(effect(source, step)), state.clauses) ?? [];
    if (!does.addsClause || !("clause" in step)) return [];
    const learned = effect(source, step).clauses.findNewest(step.clause);
    return (learned && learned.id > MAX_HELD_BACK && resolutionsFor(learned.proof, state.clauses)) || [];
  },
  after: (state, { decide }) => davisPutnam(state, decide),
};
