import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { encode } from "../../src/encoding/encode.ts";
import { commonEqualities } from "../../src/encoding/preprocess/common-equalities.ts";
import { normalise } from "../../src/encoding/preprocess/normal-form.ts";
import { preprocess } from "../../src/encoding/preprocess/preprocess.ts";
import { symmetryBreakers } from "../../src/encoding/preprocess/symmetry.ts";
import { readInput } from "../../src/input/read.ts";
import { evaluate } from "../../src/logic/model.ts";
import { type Term, TermTable } from "../../src/logic/term.ts";
import { solve } from "../../src/search/solve.ts";
import { generatorOf } from "../../src/teaching/compare/generators.ts";
import { eufScript } from "../support/generators.ts";
import { forSeeds, type Random, times } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";

const print = ({ name, args }: Term): string =>
  args.length === 0 ? name : `(${name} ${args.map(print).join(" ")})`;

const all = (terms: readonly Term[]) => `(and true ${terms.map(print).join(" ")})`;

function normalFormOf(script: string) {
  const { terms, checks } = readInput(script);
  const table = new TermTable(terms);
  return { table, assertions: checks[0].assertions, conjuncts: normalise(table, checks[0].assertions) };
}

/** The verdict is z3's, and a model satisfies the assertions as they were given. */
function checkVerdict(script: string) {
  const input = readInput(script);
  const answer = solve(encode(preprocess(input, 0)));
  assert.equal(answer.verdict, z3Verdict(script));
  if (answer.verdict === "sat") {
    const values = evaluate(input.terms, answer.witness.model);
    assert(input.checks[0].assertions.every(({ id }) => values[id] === true));
  }
  return answer.verdict;
}

const declare = (constants: string[]) =>
  `(declare-sort U 0) (declare-fun f (U) U) (declare-fun g (U U) U) (declare-fun P (U) Bool)
  ${constants.map((name) => `(declare-const ${name} U)`).join(" ")}`;

const script = (constants: string[], assertions: string[]) =>
  `${declare(constants)} ${assertions.map((it) => `(assert ${it})`).join("\n")} (check-sat)`;

test("the normal form is equivalent to the assertions", () => {
  forSeeds(50, (random) => {
    const shape = { constants: 3, atoms: 6, clauses: random.between(1, 8), nested: true };
    const text = eufScript(random, { ...shape, boolArguments: random.chance(0.3) });
    const { assertions, conjuncts } = normalFormOf(text);
    const declarations = text.slice(0, text.indexOf("(assert"));
    assert.equal(z3Verdict(`${declarations} (assert (xor ${all(assertions)} ${all(conjuncts)}))`), "unsat");
    checkVerdict(text);
  });
});

test("grouping and order do not show in the normal form", () => {
  const { conjuncts } = normalFormOf("(p ∨ q) ∨ ¬(r ∧ true)\nr → (q ∨ p ∨ q)");
  expect(conjuncts.map(print)).toEqual(["(or p q (not r))"]);
});

test("formulas that are deep, or shared many times over, stay small", () => {
  const table = new TermTable();
  let formula = table.apply("p", [], "Bool");
  for (let i = 0; i < 30_000; i++) {
    formula = table.build(i % 1000 ? "or" : "and", [formula, table.apply(`q${i}`, [], "Bool"), formula]);
  }
  const before = table.terms.length;
  normalise(table, [formula]);
  expect(table.terms.reduce((size, { args }) => size + args.length, 0)).toBeLessThan(20 * before);
});

test("common equalities are entailed", () => {
  let found = 0;
  forSeeds(60, (random) => {
    const constants = ["a", "b", "c", "d"];
    const term = () => random.pick([...constants, "(f a)"]);
    const equality = () => `(${random.chance(0.85) ? "=" : "distinct"} ${term()} ${term()})`;
    const branch = () => `(and true ${times(random.between(1, 5), equality).join(" ")})`;
    const assertions = times(2, () => `(or ${times(random.between(2, 3), branch).join(" ")})`);
    const { table, conjuncts } = normalFormOf(script(constants, assertions));
    const equalities = commonEqualities(table, conjuncts);
    found += equalities.length;
    assert.equal(z3Verdict(script(constants, [...assertions, `(not ${all(equalities)})`])), "unsat");
    checkVerdict(script(constants, [...assertions, `(not ${equality()})`]));
  });
  expect(found).toBeGreaterThan(10);
});

test("a hundred diamonds need no decision", () => {
  const answer = solve(encode(preprocess(readInput(generatorOf("diamonds").text(100, 0)), 0)));
  expect([answer.verdict, answer.statistics.decisions]).toEqual(["unsat", 0]);
});

/** Axioms in x and y, grounded over one or two finite domains. Some are then made a little asymmetric. */
function finiteModelScript(random: Random) {
  const domains = [times(random.between(2, 4), (i) => `c${i}`), ...random.some([["d0", "d1"]], 0.4)];
  const constants = [...domains.flat(), "a", "b"];
  const leaf = () => random.pick(["X", "X", "Y", "a", "b"]);
  const term = () => random.pick([leaf(), leaf(), `(f ${leaf()})`, `(f (f X))`, `(g ${leaf()} ${leaf()})`]);
  const atom = () => (random.chance(0.75) ? `(= ${term()} ${term()})` : `(P ${term()})`);
  const literal = () => (random.chance(0.5) ? atom() : `(not ${atom()})`);
  const ground = (axiom: string) => {
    const [xs, ys] = [random.pick(domains), random.pick(domains)];
    return xs.flatMap((x) => ys.map((y) => axiom.replaceAll("X", x).replaceAll("Y", y)));
  };
  const confine = (it: string) =>
    `(or ${random
      .pick(domains)
      .map((value) => `(= ${it} ${value})`)
      .join(" ")})`;
  const axioms = [
    ...random.some(["a", "b", "(f X)", "(f a)", "(g X Y)", "X"], 0.7).map(confine),
    ...times(random.between(1, 4), () => `(or false ${times(random.between(1, 2), literal).join(" ")})`),
  ];
  const assertions = [
    ...random.some(domains, 0.8).map((values) => `(distinct ${values.join(" ")})`),
    ...axioms.flatMap(ground),
    ...times(random.pick([0, 0, 1, 2]), () => random.pick(ground(literal()))),
  ];
  return { constants, assertions: random.shuffled(assertions) };
}

test("symmetry breaking keeps the verdict", () => {
  const broken = { sat: 0, unsat: 0, unknown: 0 };
  forSeeds(150, (random) => {
    const { constants, assertions } = finiteModelScript(random);
    const text = script(constants, assertions);
    const { table, conjuncts } = normalFormOf(text);
    const verdict = checkVerdict(text);
    if (symmetryBreakers(table, conjuncts).length > 0) broken[verdict]++;
  });
  expect(Math.min(broken.sat, broken.unsat)).toBeGreaterThan(10);
});

const permutationsOf = (items: string[]): string[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, i) => permutationsOf(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

test("where all models are permutations of one, symmetry breaking leaves one", () => {
  forSeeds(100, (random) => {
    const domains = ["c", "d"].map((letter) => times(random.between(2, 3), (i) => `${letter}${i}`));
    const values = domains.flat();
    const families = [["a"], ...domains.map((domain) => domain.map((x) => `(f ${x})`))];
    const cells = families.flatMap((family) => {
      const range = random.pick(domains);
      return family.map((term) => ({ term, range, value: random.pick(range) }));
    });
    const model = `(and ${cells.map(({ term, value }) => `(= ${term} ${value})`).join(" ")})`;
    const images = permutationsOf(domains[0]).flatMap((cs) =>
      permutationsOf(domains[1]).map((ds) =>
        model.replace(/[cd]\d/g, (name) => [...cs, ...ds][values.indexOf(name)]),
      ),
    );
    const text = script(
      ["a", ...values],
      [
        `(distinct ${values.join(" ")})`,
        ...cells.map(({ term, range }) => `(or ${range.map((it) => `(= ${term} ${it})`).join(" ")})`),
        `(or ${images.join(" ")})`,
      ],
    );
    assert.equal(checkVerdict(text), "sat");
  });
});

test("constants that occur equally often need not be interchangeable", () => {
  for (const [wanted, other] of ["cd", "dc"]) {
    const assertions = ["(or (= a c) (= a d))", "(P a)", `(P ${wanted})`, `(not (P ${other}))`];
    expect(checkVerdict(script(["a", "c", "d"], assertions))).toBe("sat");
  }
});

test("symmetry breaking refutes pigeons in interchangeable holes with little search", () => {
  const [pigeons, holes] = [times(13, (i) => `p${i}`), times(12, (i) => `h${i}`)];
  const text = script(
    [...pigeons, ...holes],
    [
      `(distinct ${pigeons.join(" ")})`,
      `(distinct ${holes.join(" ")})`,
      ...pigeons.map((pigeon) => `(or ${holes.map((hole) => `(= ${pigeon} ${hole})`).join(" ")})`),
    ],
  );
  const answer = solve(encode(preprocess(readInput(text), 0)));
  expect(answer.verdict).toBe("unsat");
  expect(answer.statistics.conflicts).toBeLessThan(500);
});
