import { describe, expect, it } from "vitest";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { printClause } from "../../src/logic/print.ts";
import { TEACHING, TUNED_SETTINGS } from "../../src/search/settings.ts";
import { threeSat } from "../support/generators.ts";
import { Random } from "../support/random.ts";
import { refutes } from "./drat-checker.ts";
import { awkwardScript, derived, exportOf } from "./samples.ts";

const start = (text) => derivationFrom(text).derivation;
const filesOf = (derivation) =>
  [exportOf(derivation, "problem", "dimacs"), exportOf(derivation, "proof", "drat")] as const;

describe("DRAT", () => {
  const runs = (strategy, settings) =>
    Array.from({ length: 10 }, (_, seed) =>
      runOn(startDerivation({ problem: threeSat(new Random(seed), 14), strategy, settings })),
    );
  const failed = ({ line }) => line.stateAt(line.length).failedOn;

  it.each([
    ["dpll", TEACHING],
    ["backjump", TEACHING],
    ["cdcl", TEACHING],
    ["cdcl", TUNED_SETTINGS],
  ])("of %s passes an independent checker (%#)", (strategy, settings) => {
    const refutations = runs(strategy, settings).filter(failed);
    expect(refutations.length).toBeGreaterThan(1);
    for (const derivation of refutations) expect(refutes(...filesOf(derivation))).toBe(true);
  });

  it("fails the checker once it is corrupted, or meets another problem", () => {
    const all = runs("cdcl", TEACHING);
    const [satisfiable] = filesOf(all.find((derivation) => !failed(derivation)));
    for (const [dimacs, drat] of all.filter(failed).map(filesOf)) {
      expect(refutes(dimacs, "0\n")).toBe(false);
      expect(refutes(dimacs, drat.replace(/^0\n/m, ""))).toBe(false);
      expect(refutes(satisfiable, drat)).toBe(false);
    }
    const [dimacs, drat] = filesOf(
      derived("p cnf 3 8\n1 2 3 0 1 2 -3 0 1 -2 3 0 1 -2 -3 0 -1 2 3 0 -1 2 -3 0 -1 -2 3 0 -1 -2 -3 0"),
    );
    expect(drat).toBe("1 -2 0\n-1 -2 0\n-1 0\n0\n");
    expect(refutes(dimacs, drat)).toBe(true);
    expect(refutes(dimacs, drat.replace("1 -2 0\n", ""))).toBe(false);
    expect(refutes(dimacs, drat.replace("1 -2 0", "-1 2 0"))).toBe(false);
  });

  it("covers the empty clause and an encoded formula", () => {
    for (const text of ["p cnf 1 2\n1 0\n0\n", "(p <-> q) & (p <-> ~q) | (r & ~r)", awkwardScript()])
      expect(refutes(...filesOf(derived(text)))).toBe(true);
  });

  it("is refused without a refutation, or with theory lemmas", () => {
    expect(exportOf(derived("p | q"), "proof", "drat")).toMatch(/no refutation/);
    expect(exportOf(derived("a = b, f(a) != f(b)"), "proof", "drat")).toMatch(/theory lemmas/);
  });
});

describe("the problem", () => {
  const inputs = [
    ...GALLERY.map(({ input }) => input),
    awkwardScript(),
    "p cnf 9 3\n2 -7 0\n0\n2 -7 0\n",
    "p cnf 0 0",
    "(p & q) | (r & ~s) | (t <-> p)",
  ];

  it("reads back from DIMACS with the same numbers", () => {
    for (const derivation of inputs.map(start)) {
      const { problem } = start(exportOf(derivation, "problem", "dimacs"));
      expect(problem.clauses).toEqual(derivation.problem.clauses);
      expect(problem.atomCount).toBe(derivation.problem.atomCount);
    }
  });

  it("reads back from SMT-LIB with the same literals", () => {
    const printed = ({ problem }) => problem.clauses.map((clause) => printClause(problem, clause));
    for (const derivation of inputs.map(start))
      expect(printed(start(exportOf(derivation, "problem", "smtlib")))).toEqual(
        // SMT-LIB keeps names that start with @ for solvers.
        printed(derivation).map((clause) => clause.replace("@x", "_@x")),
      );
  });

  it("says so where DIMACS holds only the abstraction", () => {
    expect(exportOf(start("a = b, f(a) != f(b)"), "problem", "dimacs")).toMatch(
      /^c This is the propositional abstraction.*\nc 1 is a = b\n/,
    );
  });
});
