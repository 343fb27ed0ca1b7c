import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { smtModel, textbookModel } from "../../src/cli/models.ts";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { judge } from "../../src/derivation/judge.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { encode } from "../../src/encoding/encode.ts";
import { smtlibLines } from "../../src/export/problem.ts";
import { readInput } from "../../src/input/read.ts";
import { symbolsOf } from "../../src/logic/term.ts";
import { suitsNelsonOppen } from "../../src/teaching/nelson-oppen/conjunction.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { opened } from "../derivation/samples.ts";
import { cases, forSeeds, type Random, times } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";

/** By sort: its terms, in which <S> stands for a term of sort S. Those with no <…> end the recursion. */
type Grammar = Record<string, string[]>;

const COLOUR = "(declare-datatypes ((C 0)) (((r) (g) (b))))";
const constants = (sort: string, names: string) =>
  names.replace(/\w+/g, (name) => `(declare-const ${name} ${sort})`);

const FAMILIES: Record<string, [declarations: string, grammar: Grammar]> = {
  enumerations: [
    `${COLOUR}${constants("C", "x y z")}${constants("(Array C C)", "m n")}(declare-fun f (C) C)(declare-fun h (C) Int)`,
    {
      B: ["(= <C> <C>)", "(distinct <C> <C> <C>)", "((_ is g) <C>)", "(= <A> <A>)", "(< (h <C>) (h <C>))"],
      C: ["r", "g", "b", "x", "y", "z", "(f <C>)", "(select <A> <C>)", "(ite (= x y) <C> <C>)"],
      A: ["m", "n", "(store <A> <C> <C>)"],
    },
  ],
  "division by zero": [
    `${constants("Int", "x y")}${constants("Real", "u")}`,
    {
      B: ["(= <I> <I>)", "(< <I> <I>)", "(= <R> <R>)"],
      I: ["x", "y", "0", "1", "(div <I> 0)", "(mod <I> 0)", "(+ <I> 1)"],
      R: ["u", "0.0", "1.0", "(/ <R> 0.0)", "(/ <R> 2.0)"],
    },
  ],
  "constant arrays": [
    `${constants("Int", "x y")}${constants("(Array Int Int)", "m n")}`,
    {
      B: ["(= <I> <I>)", "(< <I> <I>)", "(= <A> <A>)", "(= <A> <A>)"],
      I: ["x", "y", "0", "1", "(select <A> <I>)"],
      A: ["m", "n", "((as const (Array Int Int)) <I>)", "(store <A> <I> <I>)"],
    },
  ],
  "listed sets": [
    `${constants("Int", "x y")}${constants("(Set Int)", "s t")}`,
    {
      B: ["(< <I> <I>)", "(= <S> <S>)", "(set.member <I> <S>)", "(set.subset <S> <S>)"],
      I: ["x", "y", "0", "1"],
      S: ["s", "t", "(set.singleton <I>)", "(set.insert <I> <S>)", "(set.minus <S> <S>)"],
    },
  ],
};

/** z3's sets are arrays of Bool. */
const SETS_FOR_Z3 = `
  (define-fun in ((x Int) (s (Set Int))) Bool (select s x))
  (define-fun plus ((x Int) (s (Set Int))) (Set Int) (store s x true))
  (define-fun only ((x Int)) (Set Int) (plus x ((as const (Set Int)) false)))`;
const NAMES_FOR_Z3 = { member: "in", insert: "plus", singleton: "only", minus: "setminus", subset: "subset" };
const forZ3 = (script: string) =>
  SETS_FOR_Z3 + script.replace(/set\.(\w+)/g, (_, name: keyof typeof NAMES_FOR_Z3) => NAMES_FOR_Z3[name]);

function termOf(random: Random, grammar: Grammar, sort: string, depth: number): string {
  const forms = grammar[sort].filter((form) => depth > 0 || !form.includes("<"));
  return random.pick(forms).replace(/<(\w)>/g, (_, part) => termOf(random, grammar, part, depth - 1));
}

const answerTo = (text: string, check = 0) =>
  judge(readInput(text), check, { shouldStop: () => false }).answer;

test.each(Object.keys(FAMILIES))(
  "random problems agree with z3, solved, stepped and reopened: %s",
  (name) => {
    const [declarations, grammar] = FAMILIES[name];
    const verdicts = new Set<string>();
    forSeeds(cases(20, 5), (random) => {
      const literals = times(random.between(3, 7), () => {
        const atom = termOf(random, grammar, "B", 3);
        return `(assert ${random.chance(0.3) ? `(not ${atom})` : atom})`;
      });
      const script = `${declarations}\n${literals.join("\n")}\n(check-sat)`;
      const expected = z3Verdict(forZ3(script));
      verdicts.add(expected);
      expect(answerTo(script).verdict, script).toBe(expected);

      const problem = encode(readInput(script));
      expect(answerTo([...smtlibLines(problem)].join("\n")).verdict, script).toBe(expected);
      const { derivation, illegal } = opened(writeDocument(runOn(startDerivation({ problem }), 40)));
      expect(illegal?.refusal.schema, script).toBeUndefined();
      const { line } = runOn(derivation);
      expect(line.stateAt(line.length).failedOn ? "unsat" : "sat", script).toBe(expected);
    });
    expect([...verdicts].sort()).toEqual(["sat", "unsat"]);
  },
);

const filled = (index: string, value: number) => `((as const (Array ${index} Int)) ${value})`;
const claim = (formula: string) => `${COLOUR}${constants("C", "x y z")}\n(assert ${formula})(check-sat)`;

test.each([
  [claim(`(= (store (store ${filled("Bool", 0)} true 1) false 1) ${filled("Bool", 1)})`), "sat"],
  [claim(`(= (store (store (store ${filled("C", 0)} x 1) y 1) z 1) ${filled("C", 1)})`), "sat"],
  [claim(`(= (store (store ${filled("C", 0)} x 1) y 1) ${filled("C", 1)})`), "unsat"],
  [claim(`(= (store (store ${filled("Int", 0)} 0 1) 1 1) ${filled("Int", 1)})`), "unsat"],
  [claim("(and (is-r x) (is-g x))"), "unsat"],
  ["(declare-datatypes () ((T one)))(declare-const a T)\n(assert (distinct a one))(check-sat)", "unsat"],
  ["x ∈ {1, 2}, x > 2", "unsat"],
  ["S = {a, b}, c ∈ S, c ≠ a", "sat"],
  ["S = {a}, x ∈ S, x ≠ a", "unsat"],
  ["x/0 = 1, y/0 = 2, x = y", "unsat"],
  ["x, y, z : {red, green}, x ≠ y, y ≠ z, x ≠ z", "unsat"],
  ["x, y : {red, green}, x ≠ y, x ≠ red", "sat"],
])("%s is %s", (text, verdict) => {
  expect(answerTo(text).verdict).toBe(verdict);
});

test("Nelson–Oppen is not offered for an enumeration, which is finite", () => {
  const suits = (declaration: string) =>
    suitsNelsonOppen(
      encode(readInput(`${declaration}(declare-fun h (C) Int)(declare-const x C)\n(assert (< (h x) 1))`)),
    );
  expect([suits("(declare-sort C 0)"), suits(COLOUR)]).toEqual([true, false]);
});

test("a pop ends an enumeration", () => {
  const level = (cases: string) =>
    `(push)(declare-datatype T (${cases}))${constants("T", "a b")}\n(assert (distinct a b))(check-sat)(pop)`;
  const script = level("(u)") + level("(u) (v)");
  expect([0, 1].map((check) => answerTo(script, check).verdict)).toEqual(["unsat", "sat"]);
});

test("a model names the constructors", () => {
  const text = claim("(distinct x r b)");
  const answer = answerTo(text);
  const model = answer.verdict === "sat" ? answer.witness.model : new Map();
  const x = symbolsOf(readInput(text).terms).filter(({ name }) => name === "x");
  expect(smtModel(model, x)[1].trim()).toBe("(define-fun x () C g)");
  expect([...textbookModel(model, x)]).toEqual(["x = g"]);
});

test.each([
  ["(declare-datatype L ((nil) (cons (head Int))))", "datatypes"],
  ["(declare-datatypes ((P 1)) ((par (X) ((none)))))", "datatypes"],
  [`(declare-sort U 0)(assert (= ${filled("U", 0)} ${filled("U", 1)}))`, "constant-arrays"],
])("%s is refused by name", (text, unsupported) => {
  expect(() => readInput(text)).toThrow(expect.objectContaining({ unsupported }));
});

test("the checker takes no instance that leaves out a constructor, or parts other constants", () => {
  const problem = encode(readInput(claim("(or (= x r) (= x g) (= x b) (= x y))")));
  const [x, y, r, g, b] = [..."xyrgb"].map((name) => problem.terms.find((term) => term.name === name)?.id);
  const accepts = (clause: number[], axiom: string, terms: object) =>
    theoryOf(problem)?.check(clause, { component: "enumerations", axiom, terms });
  expect(accepts([1, 2, 3], "exhaustiveness", { x, c1: r, c2: g, c3: b })).toBe(true);
  expect(accepts([1, 2], "exhaustiveness", { x, c1: r, c2: g })).toBe(false);
  expect(accepts([1, 2, 4], "exhaustiveness", { x, c1: r, c2: g, c3: y })).toBe(false);
  expect(accepts([-1], "distinct-constructors", { c: x, d: r })).toBe(false);
});

test("a stored refutation with enumerations, constant arrays, listed sets and division by zero opens", () => {
  const { derivation, illegal } = opened(readFileSync("test/frozen/v1.1/modelling.json", "utf8"));
  expect(illegal).toBeUndefined();
  expect(derivation.line.stateAt(derivation.line.length).failedOn).toBeTruthy();
});
