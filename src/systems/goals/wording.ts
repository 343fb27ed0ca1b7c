import type { Exclusion } from "../../kernel/clause-set.ts";
import type { Calculus, State } from "../../kernel/state.ts";
import { atomOf } from "../../logic/clause.ts";
import { printRational } from "../../logic/number.ts";
import { capitalised, listed, listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { count, printTerm } from "../../logic/print.ts";
import { isConstant } from "../../logic/term.ts";
import { isAdded } from "../abstract-dpll/wording.ts";
import type { RuleWording } from "../family.ts";
import { modelsGoalOf } from "./rules/block.ts";
import { termsBehind } from "./rules/exclusion.ts";
import { type BoundClaim, boundIn, goalOf } from "./rules/improve.ts";

const EXTREMES = {
  maximize: { best: "maximum", limit: "supremum", side: "above" },
  minimize: { best: "minimum", limit: "infimum", side: "below" },
} as const;

const MAX_TERM_LENGTH = 60;

const newestIn = ({ clauses }: State): Exclusion => clauses.exclusion as Exclusion;

/** Whether one counted model may stand for many, as a theory's atom does not fix the values of its symbols. */
const countsByAtoms = (calculus: Calculus): boolean =>
  !termsBehind(calculus, modelsGoalOf(calculus).atoms).every(isConstant);

export function whatIsCounted(calculus: Calculus): Phrase {
  const { atoms, constants } = modelsGoalOf(calculus);
  const parts = [
    ...constants.map((term) => ({ math: printTerm(term) })),
    ...atoms.map((literal) => ({ literal })),
  ];
  if (parts.length === 0) return say`No atom or constant is counted, so all models count as one.`;
  return say`Models count as one if they agree on ${countsByAtoms(calculus) ? "the truth of " : ""}${listed(parts)}.`;
}

const block: RuleWording<"clause"> = {
  tone: "plain",
  narrate({ clause }, { state, before }) {
    const { number, id } = newestIn(state);
    const { trail } = before();
    const counted = new Set(modelsGoalOf(state.calculus).atoms);
    const open = clause.filter((literal) => counted.has(atomOf(literal)) && trail.isUndefined(literal));
    const completed =
      open.length > 0 ? say`, with ${listedLiterals(open.map((it) => -it))} for what $M$ left open` : [];
    return say`That was model ${number}${completed}. The blocking clause ${state.clauses.nameOf({ id })} rules out just that model, and the search starts again.`;
  },
  comment: (step, context) => say`model ${newestIn(context.after).number}; ${isAdded(step, context)}`,
  action: () => ["Block this model"],
  ending: (state) => ({
    verdict: `No more models: ${newestIn(state).number.toLocaleString("en")} in all${countsByAtoms(state.calculus) ? ", by truth values" : ""}`,
    text: say`The input has ${count(newestIn(state).number, "model")}: with ${newestIn(state).number > 1 ? "those" : "that"} blocked, $N$ has none. ${whatIsCounted(state.calculus)}`,
  }),
};

const printObjective = (calculus: Calculus): string => printTerm(goalOf(calculus).term, MAX_TERM_LENGTH);

/** For running text, where a constant such as `value` would be taken for a word of the sentence. */
export function objectiveOf(calculus: Calculus): Phrase {
  const math = printObjective(calculus);
  return /^(?:cost|value)[′']*$/.test(math) ? ["the objective"] : [{ math }];
}

/** What the models behind a bound have shown. */
export function reachedBy(calculus: Calculus, { clause }: Pick<Exclusion, "clause">): Phrase {
  const bound = boundIn(calculus, clause) as BoundClaim;
  const objective = objectiveOf(calculus);
  if (bound.kind === "unbounded")
    return say`${objective} is unbounded ${EXTREMES[goalOf(calculus).direction].side}`;
  const value = printRational(bound.value);
  return bound.kind === "attained"
    ? [{ math: `${printObjective(calculus)} = ${value}` }]
    : say`${objective} approaches ${{ math: value }}`;
}

const improve: RuleWording<"clause"> = {
  tone: "theory",
  narrate({ clause }, { state }) {
    const [reached, name] = [reachedBy(state.calculus, { clause }), state.clauses.nameOf(newestIn(state))];
    return clause.length === 0
      ? say`In the models of $M$, ${reached}. Nothing can be better, so the bound ${name} is the empty clause.`
      : say`In the models of $M$, ${reached}. The bound ${name}, ${{ clause }}, asks for a better one, and the search starts again.`;
  },
  comment: (step, context) => say`${reachedBy(context.after.calculus, step)}; ${isAdded(step, context)}`,
  action: () => ["Add the bound"],
  ending(state) {
    const { calculus } = state;
    const { clause } = newestIn(state);
    const bound = boundIn(calculus, clause) as BoundClaim;
    const { best, limit, side } = EXTREMES[goalOf(calculus).direction];
    const objective = objectiveOf(calculus);
    if (bound.kind === "unbounded")
      return {
        verdict: `Unbounded ${side}`,
        text: say`The input has models, and ${objective} has no ${best} in them.`,
      };
    const value = printRational(bound.value);
    const refuted = say`No model has ${{ clause }}, so the ${bound.kind === "attained" ? best : limit} of ${objective} is ${{ math: value }}${bound.kind === "attained" ? "" : `, and there is no ${best}`}.`;
    return {
      verdict:
        bound.kind === "attained"
          ? `Optimum proved: ${value}`
          : `${capitalised(limit)} ${value}, not attained`,
      text: refuted,
    };
  },
};

export const WORDING = { Block: block, Improve: improve };
