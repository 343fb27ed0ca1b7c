import { expect, test } from "vitest";
import { printPhrase } from "../../../src/logic/phrase.ts";
import { printClause, printLiteral } from "../../../src/logic/print.ts";
import type { Problem } from "../../../src/logic/problem.ts";
import { INT, REAL, type Term } from "../../../src/logic/term.ts";
import { chainsOf } from "../../../src/theories/arrays/chains.ts";
import { arraySort } from "../../../src/theories/arrays/signature.ts";
import type { CombinedCertificate } from "../../../src/theories/combination/certificate.ts";
import { originOf, overviewOf } from "../../../src/theories/combination/overview.ts";
import { theoryOf } from "../../../src/theories/registry.ts";
import { derive, equalitiesPassed, notation } from "./notation.ts";
import { setSort } from "./problems.ts";

const names = (terms: readonly Term[]) => terms.map(({ name }) => name).join(" ");

function originsOf(problem: Problem, splits: readonly { clause: readonly number[] }[]) {
  return splits.map(({ clause }) =>
    originOf(problem, clause, theoryOf(problem)?.certify(clause) as CombinedCertificate),
  );
}

test("CMU 4: each theory's part is satisfiable, and the whole is not", () => {
  const { table, constants, op, f, eq, ne, all } = notation();
  const [x, y] = constants("x y", REAL);
  const zero = table.number("0", REAL);
  const parts = [ne(f(x), f(y)), eq(op("+")(x, y), zero), eq(x, zero)];
  expect([parts.slice(0, 1), parts.slice(1), parts].map((each) => derive(all(...each)).verdict)).toEqual([
    "sat",
    "sat",
    "unsat",
  ]);
});

test.each([
  [INT, "unsat"],
  [REAL, "sat"],
])("CMU 5.1 over %s is %s, and needs a split", (sort, expected) => {
  const { table, constants, f, eq, ne, le, all } = notation();
  const [x, y, z] = constants("x y z", sort);
  const [one, two] = ["1", "2"].map((numeral) => table.number(numeral, sort));
  const bounds = [le(one, x), le(x, two)];
  expect(derive(all(...bounds, ne(f(x), f(one)), ne(f(x), f(two)))).verdict).toBe(expected);

  const problem = all(...bounds, eq(y, one), eq(z, two), ne(f(x), f(y)), ne(f(x), f(z)));
  const { verdict, splits, state } = derive(problem);
  expect(verdict).toBe(expected);
  expect(names(overviewOf(problem, state.trail).shared.map(({ term }) => term))).toBe("x y z");
  expect(printClause(problem, splits[0].clause)).toMatch(/^x = ([yz]) ∨ x < \1 ∨ x > \1$/);
  expect(originsOf(problem, splits)[0].title).toBe("difference logic");
  expect(printPhrase(problem, theoryOf(problem)?.explainSplit?.(splits[0].clause) ?? [])).toContain(
    "The theories share x and",
  );
});

test("SD Ex. 1 holds if i ≠ j or read(A, i) = v, and only then", () => {
  const { constants, eq, ne, read, write, all } = notation();
  const [A] = constants("A", arraySort("I", "E"));
  const [[i, j], [v]] = [constants("i j", "I"), constants("v", "E")];
  const cases = [[], [ne(i, j)], [eq(i, j)], [eq(i, j), ne(read(A, i), v)]];
  const verdicts = cases.map((more) => derive(all(eq(read(write(A, i, v), j), read(A, j)), ...more)).verdict);
  expect(verdicts).toEqual(["sat", "sat", "sat", "unsat"]);
});

test("a final check leaves the problem as it is, since the page makes one at every step", () => {
  const { constants, ne, read, write, all } = notation();
  const [a] = constants("a", arraySort("E", "E"));
  const [i, j, v] = constants("i j v", "E");
  const problem = all(ne(read(write(a, i, v), j), read(a, j)));
  const size = () => [problem.terms.length, problem.atomCount];
  const before = size();
  const solver = theoryOf(problem)?.createSolver();
  expect([solver?.setTrue(-1), solver?.finalCheck(), size()]).toEqual([true, true, before]);
  expect(solver?.splits?.()).toEqual([[2, 1]]);
});

test("Handbook of Model Checking, ch. 11, Ex. 6 splits on an atom that is not in the input", () => {
  const { constants, eq, ne, read, write, all } = notation();
  const [a, b] = constants("a b", arraySort("I", "E"));
  const [[i, j], [v, w]] = [constants("i j", "I"), constants("v w", "E")];
  const problem = all(eq(read(a, i), v), ne(read(b, i), v), ne(w, v), eq(a, write(b, j, w)));
  const { verdict, splits } = derive(problem);
  expect([theoryOf(problem)?.name, verdict]).toEqual(["array theory", "unsat"]);
  const origins = originsOf(problem, splits);
  expect(origins.map(({ instance }) => instance?.axiom)).toEqual(["read-over-write", "read-of-write"]);
  expect(origins[0].instance?.terms).toEqual({ a: b, i: j, v: w, j: i });
  expect(printLiteral(problem, splits[0].clause[0])).toBe("j = i");
});

test("arrays that are arguments get a witness, whose name is not in use", () => {
  const { constants, f, ne, read, write, all } = notation();
  const [a] = constants("a", arraySort("I", "E"));
  const [i] = constants("k1", "I");
  const problem = all(ne(f(a), f(write(a, i, read(a, i)))));
  const { verdict, splits } = derive(problem);
  expect(verdict).toBe("unsat");
  expect(originsOf(problem, splits)[0].instance).toMatchObject({
    axiom: "extensionality",
    terms: { k: { name: "k₂" } },
  });
});

test("a disequality of sets brings a fresh element", () => {
  const { constants, op, ne, all } = notation();
  const [A, B, C] = constants("A B C", setSort("E"));
  const [union, inter] = [op("set.union"), op("set.inter")];
  const problem = all(ne(inter(A, union(B, C)), union(inter(A, B), inter(A, C))));
  const { verdict, splits } = derive(problem);
  expect([theoryOf(problem)?.name, verdict]).toEqual(["set theory", "unsat"]);
  const witnessed = originsOf(problem, splits).filter(({ instance }) => instance?.witness);
  expect(witnessed.map(({ instance }) => instance?.axiom)).toEqual(["set-extensionality"]);
});

test("a chain lists its writes in order, each with its equals and its reads", () => {
  const { constants, eq, ne, read, write, all } = notation();
  const [a, b] = constants("a b", arraySort("I", "I"));
  const [i, j, k, v] = constants("i j k v", "I");
  const [first, second] = [write(a, i, v), write(write(a, i, v), j, v)];
  const problem = all(ne(read(second, k), v), eq(b, first), ne(j, k), eq(i, k));
  const [chain, other] = chainsOf(problem, [2]);
  expect(chain.map(({ term, write, equals, reads }) => [term, write?.from, equals, reads])).toEqual([
    [a, undefined, [], []],
    [first, a, [b], []],
    [second, first, [], [read(second, k)]],
  ]);
  expect(other.map(({ term }) => term)).toEqual([b]);
});

function passedIn(problem: Problem) {
  const { verdict, splits, line } = derive(problem);
  const { trail } = line.stateAt(line.length - 1);
  return { verdict, splits, passed: equalitiesPassed(problem, trail), trail };
}

test("CMU Ex. 7 passes the equalities that the notes list", () => {
  const { table, constants, op, f, eq, ne, le, all } = notation();
  const [v3, x, y, z, v1, v2] = constants("v3 x y z v1 v2", REAL);
  const euf = [eq(v1, f(x)), eq(v2, f(y)), ne(f(v3), f(z))];
  const problem = all(
    ...euf,
    eq(v3, op("-")(v1, v2)),
    le(x, y),
    le(op("+")(y, z), x),
    le(table.number("0", REAL), z),
  );
  const { trail, ...run } = passedIn(problem);
  const overview = overviewOf(problem, trail);
  expect(run).toEqual({
    verdict: "unsat",
    splits: [],
    passed: ["arithmetic: x = y", "euf: v1 = v2", "arithmetic: v3 = z"],
  });
  expect(overview.components).toEqual([
    { component: "euf", title: "EUF", literals: [1, 2, -3, 8, 9, 10] },
    { component: "arithmetic", title: "linear arithmetic", literals: [4, 5, 6, 7, 8, 9, 10] },
  ]);
  expect(trail.entryOf(8).reason.clause.toSorted((a, b) => a - b)).toEqual([-7, -6, -5, 8]);
  expect(overview.arrangement.classes.map(names)).toEqual(["v3 z", "x y", "v1 v2"]);
});

test("SD Ex. 2: EUF passes c₁ = c₂, which arithmetic refutes", () => {
  const { table, constants, op, f, eq, le, all } = notation();
  const [a, b, c, c1, c2] = constants("a b c c1 c2", INT);
  const [three, four] = ["3", "4"].map((numeral) => table.number(numeral, INT));
  const bounds = (first: Term, second: Term) => [le(op("-")(first, c), three), le(four, op("-")(second, c))];
  const pure = all(eq(a, b), eq(c1, f(a)), eq(c2, f(b)), ...bounds(c1, c2));
  expect(passedIn(pure)).toMatchObject({ verdict: "unsat", splits: [], passed: ["euf: c1 = c2"] });
  const mixed = all(eq(a, b), ...bounds(f(a), f(b)));
  expect(passedIn(mixed)).toMatchObject({ verdict: "unsat", splits: [], passed: ["euf: f(a) = f(b)"] });
});

test("the Bologna notes' example begins by passing e2 = e3 and e1 = e4", () => {
  const { table, constants, op, f, eq, all } = notation();
  const [x, y, a, e1, e2, e3, e4, e5] = constants("x y a e1 e2 e3 e4 e5", REAL);
  const [zero, two] = ["0", "2"].map((numeral) => table.number(numeral, REAL));
  const arithmetic = [eq(e1, op("-")(e2, e3)), eq(e4, zero), eq(e5, op("+")(a, two))];
  const { verdict, passed } = passedIn(
    all(...arithmetic, eq(f(e1), a), eq(e2, f(x)), eq(e3, f(y)), eq(f(e4), e5), eq(x, y)),
  );
  expect([verdict, ...passed]).toEqual(["unsat", "euf: e2 = e3", "arithmetic: e1 = e4", "euf: a = e5"]);
});
