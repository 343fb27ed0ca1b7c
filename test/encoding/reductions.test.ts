import fc from "fast-check";
import { expect, test } from "vitest";
import type { Setup } from "../../src/derivation/derivation.ts";
import { derivationFrom, type InputOptions } from "../../src/derivation/from-input.ts";
import { judge } from "../../src/derivation/judge.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { setupUnder, withEncoding } from "../../src/derivation/reencode.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { readInput } from "../../src/input/read.ts";
import { printClause } from "../../src/logic/print.ts";
import { judgeTrail } from "../../src/search/elaborate.ts";
import { type ProofTask, runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { TUNED_SETTINGS } from "../../src/search/settings.ts";
import type { Witness } from "../../src/search/solve.ts";
import { generatorOf } from "../../src/teaching/compare/generators.ts";
import { evaluateInput } from "../../src/teaching/evaluation.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { DECLARATIONS, smtFormula } from "../input/formulas.ts";
import { errorOf, printProblem } from "../input/support.ts";
import { cases, forSeeds, type Random, times } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";

const start = (text: string, options: InputOptions = {}) => derivationFrom(text, options).derivation;

const answered = <Result>(inquiry: ProofTask<Result>) =>
  runTask(inquiry, (question) => prove(question.problem, question));

const addedTo = ({ problem, source }: Setup) =>
  source?.added?.map(({ kind, first, last }) => {
    const clauses = problem.clauses.slice(first - 1, last).map((clause) => printClause(problem, clause));
    return `${kind}: ${clauses.join(", ")}`;
  });

/** Solves the script, derives it through the reducer, and evaluates the model of the reopened document. */
function checkAgainstZ3(script: string, options: InputOptions) {
  const verdict = z3Verdict(script);
  expect(judge(readInput(script), 0, { ...options, shouldStop: () => false }).answer.verdict, script).toBe(
    verdict,
  );
  const { derivation, illegal } = answered(readDocument(writeDocument(runOn(start(script, options)))));
  expect(illegal, script).toBeUndefined();
  const end = derivation.line.stateAt(derivation.line.length);
  expect(end.failedOn ? "unsat" : "sat", script).toBe(verdict);
  if (verdict === "sat") {
    const witness = answered(judgeTrail(derivation.problem, end)).counterModel as Witness;
    expect(
      evaluateInput(derivation, witness).filter(({ holds }) => !holds),
      script,
    ).toEqual([]);
  }
  return verdict;
}

test("Ackermann's reduction adds a clause for each two applications that may have equal arguments", () => {
  const setup = start("x, y : Int; f : Int → Int; f(x) < f(x + 1), f(y) = 0, P(x), ¬P(y)", {
    ackermann: true,
  });
  expect(addedTo(setup)).toEqual([
    "congruence: x ≠ y ∨ f₁ = f₃, x + 1 ≠ y ∨ f₂ = f₃, x ≠ y ∨ ¬P₁ ∨ P₂, x ≠ y ∨ P₁ ∨ ¬P₂",
  ]);
  expect(theoryOf(setup.problem)?.name).toBe("difference logic");
});

test("eager leaves no theory, and makes a cycle of four into two triangles", () => {
  const setup = start("a = b, b = c, c = d, a ≠ d", { strategy: "eager" });
  expect([theoryOf(setup.problem), setup.system]).toEqual([undefined, "learning"]);
  expect(setup.source?.added).toEqual([{ kind: "transitivity", first: 5, last: 10 }]);
  expect(printClause(setup.problem, setup.problem.clauses[4])).toBe("¬[a = b] ∨ ¬[a = d] ∨ [b = d]");
});

test("a setup goes to eager and back, and keeps its first decisions", () => {
  const text = "f(a) ≠ f(b) ∨ p, a = b";
  const lazy = start(text, { decide: "f(a) = f(b)" });
  const eager = setupUnder(lazy, "eager");
  expect(printProblem(eager.problem)).toBe("¬[f₁ = f₂] ∨ p, [a = b], ¬[a = b] ∨ [f₁ = f₂]");
  expect(eager.settings.decide).toEqual(
    start(text, { strategy: "eager", decide: "f(a) = f(b)" }).settings.decide,
  );
  expect(setupUnder(eager, "dpll").problem).toBe(eager.problem);
  const back = setupUnder(eager, "online");
  expect([printProblem(back.problem), back.system, back.source]).toEqual([text, "lazy", lazy.source]);
  const propositional = start("p ∨ q");
  expect(setupUnder(propositional, "eager").problem).toBe(propositional.problem);
});

test.each([
  ["f(x) < 1", "arithmetic"],
  ["a[i] = b", "arrays"],
  ["x ∈ S", "sets"],
])("eager refuses %s for its %s", (text, unsupported) => {
  const error = errorOf(() => start(`# a comment\n${text}`, { strategy: "eager" }));
  expect(error).toMatchObject({ line: 2, unsupported, message: expect.stringContaining(unsupported) });
});

test("a reduction that would grow past its limit is refused", () => {
  const applications = (amount: number) => times(amount, (i) => `f(a${i}) ≠ b`).join("\n");
  expect(errorOf(() => start(applications(700), { ackermann: true })).message).toContain("“f” alone has 700");
  expect(errorOf(() => start(applications(130), { strategy: "eager" })).message).toContain(
    "Transitivity would need",
  );
}, 60_000);

test("preprocessing marks its clauses, and 100 diamonds then take a few steps each", () => {
  expect(addedTo(start("(a = b ∧ b = c) ∨ (a = d ∧ d = c), f(a) ≠ f(c)", { preprocess: true }))).toEqual([
    "equality: a = c",
  ]);
  expect(addedTo(start("a ≠ b, x = a ∨ x = b", { preprocess: true }))).toEqual(["symmetry: x ≠ b ∨ x = a"]);
  const plain = start(generatorOf("diamonds").text(100, 1), { settings: TUNED_SETTINGS });
  const { line } = runOn(
    start(plain.source?.text ?? "", { settings: TUNED_SETTINGS, preprocess: true }),
    1000,
  );
  expect(line.stateAt(line.length).failedOn).toBeDefined();
  const there = withEncoding(plain, { preprocess: true });
  expect(withEncoding(there, { preprocess: false }).problem.clauses).toEqual(plain.problem.clauses);
}, 60_000);

test.each<InputOptions>([
  { strategy: "eager" },
  { strategy: "eager", preprocess: true },
  { ackermann: true },
])(
  "%j agrees with z3 on EUF",
  (options) => {
    const samples = fc.sample(fc.array(smtFormula(2), { minLength: 3, maxLength: 6 }), {
      seed: 5,
      numRuns: cases(30),
    });
    const verdicts = samples.map((formulas) =>
      checkAgainstZ3(`${DECLARATIONS}(assert (and ${formulas.join(" ")}))`, options),
    );
    expect(new Set(verdicts)).toEqual(new Set(["sat", "unsat"]));
  },
  120_000,
);

const clausesOver = (random: Random, amount: number, atom: () => string) => {
  const literal = () => (random.pick([true, true, false]) ? atom() : `(not ${atom()})`);
  return times(amount, () => `(assert (or ${times(random.pick([1, 1, 2]), literal).join(" ")}))`).join("");
};

test("eager agrees with z3 on long cycles of equalities", () => {
  const names = times(9, (i) => `e${i}`);
  const verdicts = new Set<string>();
  forSeeds(cases(40), (random) => {
    const equality = () => {
      const left = random.pick(names);
      return `(= ${left} ${random.pick(names.filter((name) => name !== left))})`;
    };
    const declarations = names.map((name) => `(declare-const ${name} U)`).join("");
    verdicts.add(
      checkAgainstZ3(`(declare-sort U 0)${declarations}${clausesOver(random, 13, equality)}`, {
        strategy: "eager",
      }),
    );
  });
  expect(verdicts.size).toBe(2);
}, 120_000);

test("QF_UFIDL runs on difference logic alone, and agrees with z3", () => {
  const declarations = `(declare-sort U 0) (declare-const u U) (declare-const x Int) (declare-const y Int)
    (declare-fun f (Int) Int) (declare-fun g (Int) U) (declare-fun P (U Int) Bool) (assert (<= x y (+ x 1)))`;
  const verdicts = new Set<string>();
  forSeeds(cases(30), (random) => {
    const number = () => random.pick(["x", "y", "(+ x 1)", "(f x)", "(f y)", "(f (+ x 1))"]);
    const element = () => random.pick(["u", `(g ${number()})`, "(g y)"]);
    const atom = () =>
      random.pick([
        `(<= ${number()} ${number()})`,
        `(= ${element()} ${element()})`,
        `(P ${element()} ${number()})`,
      ]);
    const script = declarations + clausesOver(random, 6, atom);
    expect(theoryOf(start(script, { ackermann: true }).problem)?.name).toBe("difference logic");
    verdicts.add(checkAgainstZ3(script, { ackermann: true }));
  });
  expect(verdicts.size).toBe(2);
}, 120_000);

test("the elements that were taken for numbers are elements again in the model", () => {
  const { answer } = judge(readInput("g(x) ≠ u, x < 0"), 0, { ackermann: true, shouldStop: () => false });
  const model = answer.verdict === "sat" ? answer.witness.model : undefined;
  expect(model?.get("g")?.rows).toEqual([{ args: [expect.stringMatching(/^-/)], value: expect.any(Number) }]);
});
