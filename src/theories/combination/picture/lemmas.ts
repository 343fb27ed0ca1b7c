import { effectsOf } from "../../../kernel/rule.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { Term } from "../../../logic/term.ts";
import type { Claim } from "../../claim.ts";
import { type Argument, argumentsFor } from "../../euf/picture/chain.ts";
import type { TheoryScene } from "../../picture.ts";

/** The split that the latest literal is a case of. It stays in sight while the search works through it. */
export function splitInUse({ state, last, latest }: TheoryScene): Claim | undefined {
  const { addsLiteral } = effectsOf(state, last);
  if (!latest || (addsLiteral !== "unit" && addsLiteral !== "decision")) return undefined;
  const member = state.clauses
    .members()
    .findLast(
      ({ split, clause, proof }) =>
        split &&
        proof.kind === "theory" &&
        clause.includes(latest) &&
        (addsLiteral === "decision" || proof === state.trail.entryOf(latest)?.reason),
    );
  return member && { kind: "learned", name: state.clauses.nameOf(member), proof: member.proof };
}

/** The claim with a component's own certificate, as that component's view takes it. */
export const withCertificate = (claim: Claim, certificate: unknown): Claim => ({
  ...claim,
  proof: { kind: "theory", clause: claim.proof.clause, certificate },
});

/** To congruence closure, read, write and the other operators are function symbols like any other. */
export function congruencesFor(problem: Problem, claim: Claim): Argument[] {
  const terms = problem.terms.map(
    (term): Term => (term.args.length > 0 && term.op !== "=" ? { ...term, op: "apply" } : term),
  );
  return argumentsFor({ ...problem, terms }, claim);
}
