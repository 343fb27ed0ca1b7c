// `npm run check:package` compiles this against the installed package, with the types of neither the DOM nor Node.
import { applyStep, BackjumpError, type Derivation, readProblem, type Step, solve } from "backjump";

const start: Derivation = readProblem("p ∨ q", { strategy: "dpll" });
const step: Step = { rule: "Decide", literal: start.literalOf("p") };
const { derivation, refusal } = applyStep(start, step);

export const said: string = refusal ? refusal.detail : derivation.status();
export const literals: readonly number[] | undefined = solve(start).model?.literals;
export const lineOf = (error: unknown) => (error instanceof BackjumpError ? error.line : undefined);

// Each of these would compile if the types had decayed to `any`.
// @ts-expect-error
applyStep(start, { rule: "Decide" });
// @ts-expect-error
readProblem("p", { strategy: "guess" });
// @ts-expect-error
start.trail.pop();
// @ts-expect-error
new BackjumpError("input", "").place;
