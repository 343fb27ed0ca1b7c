import { expect, test } from "vitest";
import { encode } from "../../../src/encoding/encode.ts";
import { readInput } from "../../../src/input/read.ts";
import { printTerm } from "../../../src/logic/print.ts";
import { TermTable } from "../../../src/logic/term.ts";
import { suitsNelsonOppen } from "../../../src/teaching/nelson-oppen/conjunction.ts";
import { nelsonOppen } from "../../../src/teaching/nelson-oppen/procedure.ts";
import { DEMONSTRATIONS, type Task, taskFor } from "../../../src/teaching/nelson-oppen/tasks.ts";
import { decideTwoElements } from "../../../src/teaching/nelson-oppen/two-elements.ts";
import { cases, forSeeds, times } from "../../support/random.ts";
import { z3Verdict } from "../../support/z3.ts";

const scriptOf = (sort: string, literals: string[]) =>
  `${"x y a e1 e2 e3 e4 e5".replace(/\w+/g, `(declare-const $& ${sort})`)} (declare-fun f (${sort}) ${sort})
   ${literals.map((literal) => `(assert ${literal})`).join(" ")} (check-sat)`;
const problemOf = (sort: string, literals: string[]) => encode(readInput(scriptOf(sort, literals)));

function run(task: Task) {
  const { moves } = nelsonOppen(task);
  const passed = moves.flatMap((move) =>
    move.kind === "pass" ? [`${move.from}: ${printTerm(move.equality)}`] : [],
  );
  return { moves, passed, end: moves[moves.length - 1] };
}

test("CMU Example 7 passes the equalities of the notes", () => {
  const { moves, passed, end } = run(DEMONSTRATIONS[0].task());
  const named = moves.flatMap((move) =>
    move.kind === "purify" && move.naming ? [printTerm(move.naming.named)] : [],
  );
  expect(named).toEqual(["f(x)", "f(y)", "v₁ − v₂"]);
  expect(passed).toEqual(["other: x = y", "euf: v₁ = v₂", "other: z = v₃"]);
  expect(end).toMatchObject({ kind: "unsat", side: "euf" });
});

test("the Bologna example passes its two equalities, and then the one that arithmetic refutes", () => {
  const literals = "e1 (- e2 e3),e4 0,e5 (+ a 2),(f e1) a,e2 (f x),e3 (f y),(f e4) e5,x y".split(",");
  const { passed, end } = run(
    taskFor(
      problemOf(
        "Real",
        literals.map((sides) => `(= ${sides})`),
      ),
    ),
  );
  expect(passed).toEqual(["euf: e2 = e3", "other: e1 = e4", "euf: e5 = a"]);
  expect(end).toMatchObject({ kind: "unsat", side: "other" });
});

test("the integer demonstration fails by a disjunction, and the same over the reals is rightly sat", () => {
  const { passed, end } = run(DEMONSTRATIONS[1].task());
  const failure = end.kind === "sat" ? end.failure : undefined;
  expect(passed).toEqual([]);
  expect(failure?.kind === "not convex" && failure.disjunction.map((each) => printTerm(each)).sort()).toEqual(
    ["x = v₁", "x = v₂"],
  );
  const reals = problemOf("Real", ["(<= 1 x 2)", "(distinct (f x) (f 1))", "(distinct (f x) (f 2))"]);
  expect(run(taskFor(reals)).end).toEqual({ kind: "sat", failure: undefined });
});

test("the two-element demonstration fails by its size", () => {
  const { passed, end } = run(DEMONSTRATIONS[2].task());
  expect([passed, end]).toEqual([[], { kind: "sat", failure: { kind: "not stably infinite" } }]);
});

test.each([
  [["(<= x (f y))"], true],
  [["(<= x y)"], false],
  [["(= x (f y))"], false],
  [["(or (<= x (f y)) (= x y))"], false],
])("it is offered for %j: %s", (literals, offered) => {
  expect(suitsNelsonOppen(problemOf("Real", literals))).toBe(offered);
});

test.each(["Real", "Int"])("over %s it agrees with z3, or owns its failure", (sort) => {
  const verdicts = new Set<string>();
  forSeeds(20, (random) => {
    const terms = random
      .shuffled(["x", "y", "1", "2", "(f x)", "(f y)", "(f 1)", "(f (+ x 1))", "(- (f y) x)"])
      .slice(0, 4);
    const literal = () =>
      `(${random.pick(["<=", "<=", "=", "distinct"])} ${random.shuffled(terms).slice(0, 2).join(" ")})`;
    const literals = ["(<= 1 (f x))", ...times(random.between(3, 6), literal)];
    const problem = problemOf(sort, literals);
    if (!suitsNelsonOppen(problem)) return;
    const { end } = run(taskFor(problem));
    const failure = end.kind === "sat" ? end.failure?.kind : undefined;
    expect(failure ? "unsat" : end.kind).toBe(z3Verdict(scriptOf(sort, literals)));
    if (failure) expect([sort, failure]).toEqual(["Int", "not convex"]);
    verdicts.add(end.kind);
  });
  expect([...verdicts].sort()).toEqual(["sat", "unsat"]);
});

test("the two-element procedure agrees with trying every assignment", () => {
  forSeeds(cases(150), (random) => {
    const table = new TermTable();
    const constants = [..."abxy"].map((name) => table.apply(name, [], "U"));
    const atoms = times(random.between(1, 4), () =>
      table.build("=", [random.pick(constants), random.pick(constants)]),
    );
    const literals = atoms.map((atom) => (random.chance(0.5) ? atom : table.build("not", [atom])));
    const rows = times(16, (row) => times(4, (id) => (row >> id) & 1));
    const isModel = (row: number[]) =>
      row.every((value) => value === row[0] || value === row[1]) &&
      atoms.every((atom, i) => (row[atom.args[0].id] === row[atom.args[1].id]) === (literals[i] === atom));
    expect(decideTwoElements(literals, table.terms) !== undefined).toBe(rows.some(isModel));
  });
});
