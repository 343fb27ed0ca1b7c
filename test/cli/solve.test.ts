import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { satisfies } from "../../src/derivation/judge.ts";
import { readInput } from "../../src/input/read.ts";
import { bundledCommand, pigeonhole } from "./command.ts";

const { run, write } = bundledCommand();
const solve = (input, ...flags) => run(["solve", "-", ...flags], input);

const EUF = "g(a)=c, f(g(a))≠f(c) ∨ g(a)=d, c≠d";
const SORT = "(declare-sort U 0)\n";

describe.concurrent("DIMACS", () => {
  test("the v lines hold every variable, used or not", async () => {
    const { stdout, status } = await solve("p cnf 60 2\n-1 0\n1 3 0\n");
    const [verdict, ...lines] = stdout.trimEnd().split("\n");
    expect([verdict, status]).toEqual(["s SATISFIABLE", 10]);
    expect(lines.every((line) => line.startsWith("v ") && line.length <= 80)).toBe(true);
    const literals = lines.flatMap((line) => line.split(" ").slice(1).map(Number));
    expect(literals.map(Math.abs)).toEqual([...Array.from({ length: 60 }, (_, i) => i + 1), 0]);
    expect(literals).toEqual(expect.arrayContaining([-1, 3]));
  });

  test("statistics and warnings stay out of the answer", async () => {
    write("wrong header.cnf.gz", gzipSync("p cnf 1 5\n1 0\n-1 0\n"));
    const { stdout, stderr, status } = await run(["solve", "wrong header.cnf.gz", "--stats"]);
    expect([stdout, status]).toEqual(["s UNSATISFIABLE\n", 20]);
    expect(stderr).toMatch(/^wrong header\.cnf\.gz:1:1: warning: .*\nc decisions=0 .*conflicts=1 /);
  });

  test("a timeout gives no verdict", async () => {
    expect(await solve(pigeonhole(14), "--timeout", "0.05")).toMatchObject({
      stdout: "s UNKNOWN\n",
      status: 0,
    });
  });
});

describe.concurrent("textbook notation", () => {
  test("--model gives the user's symbols, and none of the encoding's", async () => {
    const { stdout } = await solve("(__proto__ ∧ f(a) = b) ∨ (q ∧ ¬q), ¬q, a ≠ b", "--model");
    expect(stdout.split("\n").sort()).toEqual(
      [
        "sat",
        "__proto__ = true",
        "q = false",
        "a = @0",
        "b = @1",
        "f(@0) = @1",
        "f(…) = @0 otherwise",
        "",
      ].sort(),
    );
  });

  test("a propositional strategy takes a theory's atoms only as their abstraction", async () => {
    expect(await solve(EUF)).toEqual({ stdout: "unsat\n", stderr: "", status: 0 });
    const refused = await solve(EUF, "--strategy", "dpll");
    expect(refused).toMatchObject({ stdout: "", status: 2 });
    expect(refused.stderr).toMatch(/^<stdin>:1:1: .*dpll.*g\(a\) = c.*--abstraction/);
    const { stdout } = await solve(EUF, "--strategy", "dpll", "--abstraction", "--model");
    expect(stdout).toMatch(/^sat\nP₁ = true {2}\(g\(a\) = c\)\n/);
  });
});

describe.concurrent("SMT-LIB", () => {
  test("each command is answered in order, and a question without an answer stops nothing", async () => {
    const { stdout, status } = await solve(`(declare-const p Bool) (declare-const q Bool)
      (get-model) (assert (or p q)) (echo "a ""b""")
      (check-sat-assuming ((not p))) (get-value (p (and q ; why\n q))) (get-unsat-core)
      (push) (assert (! (not p) :named A)) (assert (! (or q p) :named B)) (assert (! (not q) :named |C c|))
      (check-sat) (get-unsat-core) (get-model) (pop)
      (check-sat-assuming ((not p) true (not q))) (get-unsat-assumptions)`);
    const error = expect.stringMatching(/^\(error "line \d+: .*"\)$/);
    expect(stdout.trimEnd().split("\n")).toEqual([
      ...[error, '"a ""b"""'],
      ...["sat", "((p false) ((and q q) true))", error],
      ...["unsat", "(A |C c|)", error],
      ...["unsat", "((not p) (not q))"],
    ]);
    expect(status).toBe(0);
  });

  test("a printed model, read back as definitions, makes the assertions true", async () => {
    const assertions = `(assert (distinct a (f a true) (f (f a true) p)))
      (assert (xor (|is good| a) (|is good| (f a true))))`;
    const { stdout } = await solve(`${SORT}(declare-const a U) (declare-const p Bool) (declare-const unused U)
      (declare-fun f (U Bool) U) (declare-fun |is good| (U) Bool) ${assertions} (check-sat) (get-model)`);
    expect(stdout).toContain("(define-fun unused () U (as @U_0 U))");
    const definitions = stdout.replace(/^sat\n\(|\)\n$/g, "").replace(/\(as @(U_\d+) U\)/g, "$1");
    const elements = [...new Set(definitions.match(/U_\d+/g))];
    const universe = `${elements.map((it) => `(declare-const ${it} U)`).join("")} (assert (distinct ${elements.join(" ")}))`;
    const negation = `(assert (not (and ${assertions.replaceAll("(assert", "(and true")})))`;
    const again = await solve(`${SORT}${universe}${definitions} (check-sat) ${negation} (check-sat)`);
    expect(again.stdout).toBe("sat\nunsat\n");
  });

  test("a name can neither control the terminal nor pass for a verdict", async () => {
    const name = "|\u001b[2J\u009b\nunsat\n|";
    const { stdout } = await solve(`(declare-const ${name} Bool) (assert ${name}) (check-sat)`, "--model");
    expect(stdout).toBe("sat\n(\n  (define-fun |\\u001b[2J\\u009b\\u000aunsat\\u000a| () Bool true)\n)\n");
  });

  test("what is not supported is refused by name, at its place", async () => {
    const { stderr, status } = await solve(`${SORT}(assert (forall ((x U)) (= x x)))`);
    expect(stderr).toMatch(/^<stdin>:2:\d+: Quantifiers .* \[unsupported: quantifiers\]\n$/);
    expect(status).toBe(2);
  });
});

test("a model is judged by the input, not by the engine's word", () => {
  const { checks, terms } = readInput("a ≠ b");
  const constant = (value) => ({ rows: [{ args: [], value }] });
  const witness = (b) => ({
    literals: [-1],
    model: new Map(Object.entries({ a: constant(0), b: constant(b) })),
  });
  expect([0, 1].map((b) => satisfies(witness(b), checks[0], terms))).toEqual([false, true]);

  const question = { assertions: [], clauses: [[1, 2], [-3]] };
  const judged = [[2], [-1, -2], [1, 3]].map((literals) =>
    satisfies({ literals, model: new Map() }, question, []),
  );
  expect(judged).toEqual([true, false, false]);
});
