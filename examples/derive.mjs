import { applyStep, readLink, readProblem, runStrategy, solve, writeLink } from "backjump";

const start = readProblem("g(a) = c, f(g(a)) ≠ f(c) ∨ g(a) = d, c ≠ d");
const literal = start.literalOf("g(a) = c");

// A step gives a new derivation, or the condition that it fails.
const { derivation, refusal } = applyStep(start, { rule: "UnitPropagate", literal, clause: [literal] });
if (refusal) throw new Error(refusal.detail);
console.log(applyStep(derivation, { rule: "Decide", literal }).refusal?.detail);

// The strategy goes on from there.
const finished = runStrategy(derivation, { maxSteps: 100 });
console.log(finished.steps.map((step) => step.rule).join(" "));
console.log(finished.trail.map((entry) => finished.textOf(entry.literal)).join(", "));

// Reading a link checks every step again.
console.log(readLink(writeLink(finished)).derivation?.status());

const { model } = solve(readProblem("x + y = 3, x − y = 2"), { timeout: 10 });
console.log(model?.symbols.map(({ name, value }) => `${name} = ${value}`).join(", "));
