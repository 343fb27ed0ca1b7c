import { describe, expect, test, vi } from "vitest";
import { judge } from "../../../src/derivation/judge.ts";
import { readInput } from "../../../src/input/read.ts";
import { evaluate } from "../../../src/logic/model.ts";
import { isConstant, subtermsOf } from "../../../src/logic/term.ts";
import { IncrementalSolver } from "../../../src/search/incremental.ts";
import { constantBits, constantOf } from "../../../src/theories/bitvectors/circuits.ts";
import { HIGH } from "../../../src/theories/bitvectors/gates.ts";
import { Netlist } from "../../../src/theories/bitvectors/solving/bits/netlist.ts";
import { product } from "../../../src/theories/bitvectors/solving/bits/products.ts";
import { coneOf, signalOf, simulate } from "../../../src/theories/bitvectors/solving/bits/simulation.ts";
import { Sweeper } from "../../../src/theories/bitvectors/solving/bits/sweeping.ts";
import { CircuitModel } from "../../../src/theories/bitvectors/solving/candidate.ts";
import { CircuitSearch } from "../../../src/theories/bitvectors/solving/circuit-search.ts";
import { WordBits } from "../../../src/theories/bitvectors/solving/word-bits.ts";
import { WordBuilder } from "../../../src/theories/bitvectors/solving/words/builder.ts";
import { fromTerms } from "../../../src/theories/bitvectors/solving/words/from-terms.ts";
import { partsFirst } from "../../../src/theories/bitvectors/solving/words/node.ts";
import { RULES } from "../../../src/theories/bitvectors/solving/words/rules.ts";
import { simplifyWords } from "../../../src/theories/bitvectors/solving/words/simplify.ts";
import { cases, forSeeds, times } from "../../support/random.ts";
import { z3Verdict } from "../../support/z3.ts";
import { type Shape, WordScript } from "./scripts.ts";

const refuse = (message: string): never => {
  throw new Error(message);
};

/** `judge` evaluates every model against the script. */
const answerTo = (script: string, strategy?: "cdcl") =>
  judge(readInput(`${script}(check-sat)`), 0, { strategy, shouldStop: () => false }).answer;

function translate(script: string) {
  const { assertions } = readInput(`${script}(check-sat)`).checks[0];
  const terms = subtermsOf(assertions);
  const w = new WordBuilder();
  const { words } = fromTerms(w, terms);
  return { w, terms, words, roots: assertions.map(({ id }) => words[id]) };
}

const declare = (names: string, sort: string) =>
  [...names].map((name) => `(declare-const ${name} ${sort})`).join("");

test("each gate has the truth table that was asked for, whichever rule applies", () => {
  forSeeds(cases(100), (random) => {
    const netlist = new Netlist(refuse);
    const columns = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];
    const inputs = columns.map((column) => [netlist.input(), column | 0]);
    const made = [[HIGH, -1], ...inputs];
    for (let i = 0; i < 60; i++) {
      const [[a, x], [b, y], [c, z]] = times(3, () => {
        const [wire, column] = random.pick(random.chance(0.5) ? made.slice(-3) : made.slice(0, 12));
        return random.chance(0.5) ? [wire, column] : [-wire, ~column];
      });
      const gates = [
        () => [netlist.and(a, b), x & y],
        () => [netlist.or(netlist.and(a, b), netlist.and(-a, c)), (x & y) | (~x & z)],
        () => [netlist.any([a, b, c]), x | y | z],
        () => [netlist.xor(a, b), x ^ y],
        () => [netlist.ite(a, b, c), (x & y) | (~x & z)],
        () => [netlist.majority(a, b, c), (x & y) | (x & z) | (y & z)],
      ];
      made.push(random.pick(gates)());
    }
    const signals = new Int32Array(netlist.size);
    for (const [wire, column] of inputs) signals[wire] = column;
    simulate(netlist, coneOf(netlist).inner, signals);
    expect(made.map(([wire]) => signalOf(signals, wire))).toEqual(made.map(([, column]) => column));
  });
});

test("the circuit of each rewritten term has the term's value, within its bounds, and every rule applies", () => {
  const spies = Object.keys(RULES).map((op) => [op, vi.spyOn(RULES, op as "ite")] as const);
  forSeeds(80, (random) => {
    const script = new WordScript(random, { width: random.between(2, 6), unknowns: 2 });
    const text = script.text(times(6, () => script.formula(4)));
    const { terms, words } = translate(text);
    const bits = new WordBits(new Netlist(refuse), partsFirst(terms.map(({ id }) => words[id])), new Set());
    for (let trial = 0; trial < 4; trial++) {
      const candidate = new CircuitModel(bits, () => random.chance([0.5, 0.2, 0.8][trial % 3]));
      const numberFor = (id: number) => candidate.valueOf(words[id]);
      const model = terms.filter(isConstant).map(({ id, name, sort }) => {
        const value = sort === "Bool" ? numberFor(id) === 1n : String(numberFor(id));
        return [name, { rows: [{ args: [], value }] }] as const;
      });
      const values = evaluate(terms, new Map(model));
      const wrong = terms.find(({ id }) => {
        const value = BigInt(values[id] as string);
        return value !== numberFor(id) || value < words[id].least || value > words[id].most;
      });
      expect(wrong?.name, text).toBeUndefined();
    }
  });
  const idle = spies.filter(([, spy]) => !spy.mock.results.some(({ value }) => value)).map(([op]) => op);
  vi.restoreAllMocks();
  expect(idle).toEqual(["select", "store"]);
}, 60_000);

describe("random problems", () => {
  function agree(shape: Shape, expected: (text: string) => string) {
    const verdicts = new Set<string>();
    forSeeds(cases(40), (random) => {
      const script = new WordScript(random, shape);
      const text = script.text(
        times(random.between(2, 4 + shape.unknowns), () =>
          random.chance(0.4) ? script.fact() : script.formula(3),
        ),
      );
      const { verdict } = answerTo(text);
      expect(verdict, text).toBe(expected(text));
      verdicts.add(verdict);
    });
    expect(verdicts.size).toBe(2);
  }

  test.each<Shape>([
    { width: 4, unknowns: 4 },
    { width: 12, unknowns: 2 },
    { width: 3, unknowns: 3, tables: 2, hasElements: true },
  ])("%o agree with z3", (shape) => agree(shape, z3Verdict), 60_000);

  test.each([1, 2])(
    "with constant arrays over %i bits get the verdict of the stepper's clauses",
    (tables) =>
      agree(
        { width: tables, unknowns: 2, tables, hasConstantArrays: true },
        (text) => answerTo(text, "cdcl").verdict,
      ),
    60_000,
  );
});

describe("words alone settle", () => {
  const start = `${declare("xyz", "(_ BitVec 32)")}${declare("pq", "Bool")}${declare("a", "(Array (_ BitVec 32) (_ BitVec 32))")}`;
  const one = "#x00000001";
  test.each([
    ["a ring identity", "unsat", "(distinct (bvmul x (bvadd y z)) (bvadd (bvmul z x) (bvmul y x)))"],
    [
      "operands of ⊕ in another order",
      "unsat",
      "(distinct (bvxor x y z (bvmul x y)) (bvxor (bvmul x y) y x z))",
    ],
    ["a shift as a product", "unsat", `(distinct (bvshl (bvmul x y) ${one}) (bvmul x (bvadd y y)))`],
    ["a remainder", "unsat", "(distinct x (bvadd (bvmul y (bvudiv x y)) (bvurem x y)))"],
    ["opposite comparisons", "unsat", "(and (bvsle (bvmul x x) y) (or (bvsgt (bvmul x x) y) (bvult y y)))"],
    ["a linear equation", "unsat", "(and (= (bvadd x y) (bvmul z z)) (bvult (bvsub (bvmul z z) y) x))"],
    ["slices", "unsat", "(and (= ((_ extract 7 0) x) #x05) (= ((_ extract 3 0) (bvand x x)) #x6))"],
    [
      "a counter's range",
      "unsat",
      `(bvugt (bvadd (ite p ${one} #x00000000) (ite q ${one} #x00000000)) #x00000002)`,
    ],
    ["a read past a write", "unsat", `(distinct (select (store a (bvadd x ${one}) y) x) (select a x))`],
    ["unconstrained terms", "sat", "(distinct (bvadd x (bvmul y y)) (bvudiv y (select a z)))"],
  ])("%s", (_, verdict, formula) => {
    const script = `${start}(assert ${formula})`;
    const { w, roots } = translate(script);
    expect(simplifyWords(w, roots).assertions).toEqual(verdict === "sat" ? [] : [w.truth(false)]);
    expect(answerTo(script).verdict).toBe(verdict);
  });
});

test("an unknown between bounds keeps only the bits that it needs", () => {
  const bounds = "(assert (bvsle #xfffffffe x))(assert (bvslt x #x00000004))(assert (bvult y #x00000011))";
  const { w, roots } = translate(`${declare("xy", "(_ BitVec 32)")}${bounds}(assert (bvult (bvmul x y) y))`);
  const unknowns = partsFirst(simplifyWords(w, roots).assertions).filter(({ op }) => op === "unknown");
  expect(unknowns.map(({ width }) => width).sort()).toEqual([3, 5]);
});

test("a declared sort has as many elements as its terms need", () => {
  const start = `(declare-sort U 0)${declare("abcde", "U")}(declare-fun f (U) (_ BitVec 2))`;
  expect(answerTo(`${start}(assert (and (distinct a b c d e) (= (f a) (f e))))`).verdict).toBe("sat");
  expect(answerTo(`${start}(assert (distinct (f a) (f b) (f c) (f d) (f e)))`).verdict).toBe("unsat");
});

test("sweeping keeps what each wire computes, and merges two adders", () => {
  const sweep = (netlist: Netlist, wires: number[], work: number) =>
    new Sweeper(netlist, wires, new IncrementalSolver(false), { work, conflicts: 100 }).run();
  const circuitOf = (text: string) => {
    const { roots } = translate(text);
    const bits = new WordBits(new Netlist(refuse), partsFirst(roots), new Set());
    return { netlist: bits.netlist, wires: roots.map((root) => bits.of(root)[0]) };
  };
  forSeeds(cases(40), (random) => {
    // Wide enough that random inputs leave unequal gates alike.
    const script = new WordScript(random, { width: 14, unknowns: 2 });
    const { netlist, wires } = circuitOf(script.text(times(3, () => script.formula(3))));
    const differences = sweep(netlist, wires, 5000).map((wire, i) => netlist.xor(wire, wires[i]));
    const search = new CircuitSearch(netlist, new IncrementalSolver(false));
    expect(typeof search.satisfy([netlist.any(differences)], 500)).not.toBe("function");
  });
  const claim = "(= (bvadd x y) (bvadd (bvand x y) (bvor x y)))";
  const { netlist, wires } = circuitOf(`${declare("xy", "(_ BitVec 16)")}(assert ${claim})`);
  expect(wires).not.toEqual([HIGH]);
  expect(sweep(netlist, wires, 50_000)).toEqual([HIGH]);
});

test("a product with any literal of 6 bits is right for all values", () => {
  const netlist = new Netlist(refuse);
  const pairs = times(64 * 64, (i) => [BigInt(i >> 6), BigInt(i & 63)]);
  const wrong = pairs.filter(
    ([a, b]) => constantOf(product(netlist, constantBits(a, 6), constantBits(b, 6))) !== (a * b) % 64n,
  );
  expect(wrong).toEqual([]);
});

test.each([
  ["a remainder is less than its divisor", "(distinct y #x00000000) (bvuge (bvurem x y) y)"],
  ["equal factors have equal products", "(bvule x y) (bvule y x) (distinct (bvmul x z) (bvmul z y))"],
])("%s, without a long search", (_, conjuncts) => {
  const { verdict, statistics } = answerTo(`${declare("xyz", "(_ BitVec 32)")}(assert (and ${conjuncts}))`);
  expect(verdict).toBe("unsat");
  expect(statistics.conflicts).toBeLessThan(2000);
});

test("a multiplier that is past the limit does no harm if the verdict does not need it", () => {
  const start = `${declare("xyz", "(_ BitVec 2048)")}(assert (bvult (bvmul x x) (bvmul y y)))`;
  const bit = (word: string) => `((_ extract 0 0) ${word})`;
  const clash = `(assert (bvult ${bit("x")} ${bit("y")}))(assert (bvult ${bit("y")} ${bit("z")}))`;
  expect(answerTo(start + clash).verdict).toBe("unsat");
});

test("a postponed product is built where the model needs it", () => {
  const small = (word: string) => `(assert (bvult #x0001 ${word}))(assert (bvult ${word} #x0100))`;
  const script = `${declare("xy", "(_ BitVec 16)")}${small("x")}${small("y")}`;
  expect(answerTo(`${script}(assert (= (bvmul x y) (_ bv10403 16)))`).verdict).toBe("sat");
  expect(answerTo(`${script}(assert (= (bvmul x y) (_ bv101 16)))`).verdict).toBe("unsat");
});

test("a circuit with few inputs is settled by its truth table", () => {
  const claim = "(= (bvudiv (bvudiv x y) z) (bvudiv (bvudiv x z) y))";
  const nonzero = "(assert (distinct y #x0))(assert (distinct z #x0))";
  const answer = answerTo(`${declare("xyz", "(_ BitVec 4)")}${nonzero}(assert (not ${claim}))`);
  expect(answer).toMatchObject({ verdict: "unsat", statistics: { conflicts: 0 } });
});

test.each([undefined, "cdcl"] as const)("constant arrays over words, with strategy %s", (strategy) => {
  const filled = (bits: number, held: string) => `((as const (Array (_ BitVec ${bits}) Bool)) ${held})`;
  const verdictFor = (bits: number) => {
    const written = `(store (store ${filled(bits, "false")} i true) j true)`;
    const script = `${declare("ij", `(_ BitVec ${bits})`)}(assert (= ${written} ${filled(bits, "true")}))`;
    return answerTo(script, strategy).verdict;
  };
  expect([1, 2, 32].map(verdictFor)).toEqual(["sat", "unsat", "unsat"]);
  const array = `(declare-const a (Array (_ BitVec 32) Bool))(declare-const p Bool)(assert (not (select a #x00000007)))`;
  expect(
    answerTo(
      `${array}(assert (or p (= a (store ${filled(32, "true")} #x00000007 p))))(assert (not p))`,
      strategy,
    ).verdict,
  ).toBe("sat");
});

test.each(["x, y : BitVec(2); x + y = 1", "p : Bool; x, y : BitVec(2);\np; x + y = 1;; // x; y"])(
  "semicolons part the statements of %j",
  (text) => {
    const { answer } = judge(readInput(text), 0, { shouldStop: () => false });
    const [x, y] = ["x", "y"].map((name) =>
      Number(answer.verdict === "sat" && answer.witness.model.get(name)?.rows[0].value),
    );
    expect((x + y) % 4).toBe(1);
  },
);
