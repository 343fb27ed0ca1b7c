import type { Condition } from "../../../kernel/condition.ts";
import type { Calculus, State } from "../../../kernel/state.ts";
import type { StepWith } from "../../../kernel/step.ts";
import { atomOf, type Clause, type Literal, negateAll } from "../../../logic/clause.ts";
import { isConstructor } from "../../../logic/enumeration.ts";
import type { ModelsGoal } from "../../../logic/goal.ts";
import { constraintOf, isComparison } from "../../../logic/linear.ts";
import { numeralOf, signOf } from "../../../logic/number.ts";
import { type Phrase, say } from "../../../logic/phrase.ts";
import { printTerm } from "../../../logic/print.ts";
import type { Term } from "../../../logic/term.ts";
import { excluding, isModelOf } from "./exclusion.ts";

/** The clause excludes exactly one model, also where M leaves atoms open. So the steps count the models. */
export const block = excluding("M ‖ N ⟹ ∅ ‖ N, C", "blocking", (state, step) => [
  fixesEachValue(state.calculus, step.clause),
  hasModel(state, step),
]);

export const modelsGoalOf = ({ problem }: Calculus): ModelsGoal => problem?.goal as ModelsGoal;

/** What the negation of a literal says of a constant: that it is at least, at most or exactly some value. */
function limitBy(
  { problem }: Calculus,
  literal: Literal,
): { constant: Term; value: string; sides: readonly number[] } | undefined {
  const atom = problem?.atoms.get(atomOf(literal));
  if (!atom) return undefined;
  if (!isComparison(atom)) {
    const at = atom.op === "=" && literal < 0 ? atom.args.findIndex(isConstructor) : -1;
    return at < 0 ? undefined : { constant: atom.args[1 - at], value: atom.args[at].name, sides: [-1, 1] };
  }
  const { sum, relation } = constraintOf(atom);
  if (sum.coefficients.size !== 1 || (relation === "<") !== literal > 0) return undefined;
  const [[constant, factor]] = sum.coefficients;
  const side = signOf(factor) * (literal > 0 ? -1 : 1);
  const value = numeralOf(sum.constant.neg().div(factor));
  return { constant, value, sides: relation === "=" ? [-1, 1] : [side] };
}

function fixesEachValue(calculus: Calculus, clause: Clause): Condition {
  const { atoms, constants } = modelsGoalOf(calculus);
  const [counted, present] = [new Set(atoms), new Set(clause.map(atomOf))];
  const others = clause.filter((literal) => !counted.has(atomOf(literal)));
  const limits = others.map((literal) => limitBy(calculus, literal));
  const stranger = others.find((_, i) => !constants.includes(limits[i]?.constant as Term));
  const missing = atoms.find((atom) => !present.has(atom));
  const open = constants.find((constant) => {
    const own = limits.flatMap((limit) => (limit?.constant === constant ? [limit] : []));
    return (
      new Set(own.flatMap(({ sides }) => sides)).size < 2 || own.some(({ value }) => value !== own[0].value)
    );
  });
  const detail = (): Phrase => {
    if (missing) return say`it gives ${{ literal: missing }} no value`;
    if (open) return say`it does not give ${{ math: printTerm(open) }} one value`;
    return stranger ? say`${{ literal: stranger }} is not counted` : say`$C$ is ${{ clause }}`;
  };
  return {
    schema: "$¬C$ gives a value to just what is counted",
    holds: !missing && !open && !stranger,
    detail,
  };
}

function hasModel({ calculus, trail }: State, { clause, witness }: StepWith<"clause">): Condition {
  const holds = !!witness && isModelOf(calculus, witness.model, [...trail.literals(), ...negateAll(clause)]);
  const stays = clause.find((literal) => trail.isTrue(literal));
  const detail = (): Phrase => {
    if (holds) return say`it has been evaluated`;
    return stays ? say`${{ literal: stays }} is true in $M$` : say`there is none`;
  };
  return { schema: "some model of $M$ makes $C$ false", holds, detail, needsEvidence: !stays };
}
