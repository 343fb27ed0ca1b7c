import { describe, expect, test } from "vitest";
import { judge } from "../../../src/derivation/judge.ts";
import { lowerInput } from "../../../src/encoding/lower.ts";
import { readInput } from "../../../src/input/read.ts";
import { evaluate } from "../../../src/logic/model.ts";
import { subscript } from "../../../src/logic/print.ts";
import { subtermsOf } from "../../../src/logic/term.ts";
import { WORD_OPERATORS, widthOf } from "../../../src/theories/bitvectors/signature.ts";
import { z3Verdict } from "../../support/z3.ts";

const range = (length: number) => Array.from({ length }, (_, i) => i);
const declare = (names: string, sort: string) =>
  [...names].map((name) => `(declare-const ${name} ${sort})`).join("");
const verdictOf = (script: string) =>
  judge(readInput(`${script}(check-sat)`), 0, { shouldStop: () => false } as never).answer.verdict;
const constants = (values: [string, string | boolean][]) =>
  new Map(values.map(([name, value]) => [name, { rows: [{ args: [], value }] }]));

function headsOf(name: string, indices: number, width: number) {
  if (indices === 2)
    return range(width).flatMap((high) => range(high + 1).map((low) => `(_ ${name} ${high} ${low})`));
  return indices ? [1, 2, 5].map((index) => `(_ ${name} ${index})`) : [name];
}

describe("at widths 1 to 4, on all arguments, circuit, meaning and z3 agree", () => {
  test.each(Object.entries(WORD_OPERATORS).filter(([name]) => name !== "int2bv"))("%s", (name, operator) => {
    const facts: string[] = [];
    for (const width of [1, 2, 3, 4]) {
      for (const head of headsOf(name, ("indices" in operator && operator.indices) || 0, width)) {
        const call = (x: string, y: string) => `(${head} ${x} ${operator.arity === 1 ? "" : y})`;
        const start = declare("xy", `(_ BitVec ${width})`);
        const { sort } = readInput(`${start}(assert (= ${call("x", "y")} ${call("x", "y")}))`).checks[0]
          .assertions[0].args[0];
        const size = widthOf(sort);
        const input = readInput(`${start}(declare-const r ${sort})(assert (not (= r ${call("x", "y")})))`);
        const term = input.checks[0].assertions[0].args[0].args[1];
        const [differs] = lowerInput(input, 0, []).checks[0].assertions;
        const circuit = subtermsOf([differs]);
        const bitsOf = (word: string, value: number, length: number) =>
          range(length).map((i): [string, boolean] => [word + subscript(i), Boolean((value >> i) & 1)]);
        for (const x of range(2 ** width)) {
          for (const y of range(operator.arity === 1 ? 1 : 2 ** width)) {
            const value = evaluate(
              input.terms,
              constants([
                ["x", `${x}`],
                ["y", `${y}`],
              ]),
            )[term.id] as string;
            const bits = constants([
              ...bitsOf("x", x, width),
              ...bitsOf("y", y, width),
              ...bitsOf("r", Number(value), size),
              ["r", value],
            ]);
            expect(evaluate(circuit, bits)[differs.id], `${head} ${x} ${y} at ${width}`).toBe(false);
            facts.push(
              `(= ${call(`(_ bv${x} ${width})`, `(_ bv${y} ${width})`)} ${size ? `(_ bv${value} ${size})` : value})`,
            );
          }
        }
      }
    }
    expect(z3Verdict(`(assert (not (and ${facts.join(" ")})))`)).toBe("unsat");
  });
});

function randomScript(seed: number) {
  let state = seed * 7919 + 1;
  const below = (limit: number) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = (words: string) => words.split(" ")[below(words.split(" ").length)];
  // Arrays with indexes of 7 bits are too long to be listed.
  const width = seed % 8 === 0 ? 7 : 1 + below(4);
  const sort = `(_ BitVec ${width})`;
  const hasTables = seed % 2 === 0;
  const array = (depth: number): string =>
    depth <= 0 || below(2)
      ? pick("a b")
      : below(4)
        ? `(store ${array(depth - 1)} ${word(depth - 1)} ${word(depth - 1)})`
        : `(ite ${atom(0)} a b)`;
  function word(depth: number): string {
    if (depth <= 0) return below(3) ? pick("x y z") : `(_ bv${below(2 ** width)} ${width})`;
    const next = () => word(depth - 1 - below(2));
    const kind = below(hasTables ? 9 : 6);
    if (kind < 2) return `(${pick("bvadd bvsub bvmul bvshl")} ${next()} ${next()})`;
    if (kind < 4)
      return `(${pick("bvand bvor bvxor bvudiv bvurem bvsdiv bvsrem bvsmod bvlshr bvashr")} ${next()} ${next()})`;
    if (kind === 4) return `(${pick("bvnot bvneg")} ${next()})`;
    if (kind === 5) return `(ite ${atom(depth - 1)} ${next()} ${next()})`;
    return kind === 6 ? `(f ${next()})` : `(select ${array(depth - 1)} ${next()})`;
  }
  function atom(depth: number): string {
    const sign = pick("= = distinct");
    if (hasTables && depth > 0 && below(4) === 0) return `(${sign} ${array(2)} ${array(2)})`;
    return `(${below(2) ? sign : pick("bvult bvule bvsgt bvsge")} ${word(below(depth + 1))} ${word(depth)})`;
  }
  const assertions = range(2 + below(4)).map(() => `(assert ${atom(3)})`);
  return `${declare("xyz", sort)}${declare("ab", `(Array ${sort} ${sort})`)}(declare-fun f (${sort}) ${sort})${assertions.join("")}`;
}

test("random problems, with functions and arrays, agree with z3 and their models satisfy them", () => {
  const verdicts = range(80).map((seed) => {
    const script = randomScript(seed);
    const verdict = verdictOf(script);
    expect(verdict, script).toBe(z3Verdict(script));
    return verdict;
  });
  for (const kind of ["sat", "unsat"])
    expect(verdicts.filter((it) => it === kind).length).toBeGreaterThan(10);
}, 60_000);

test("int2bv wraps every integer", () => {
  for (const width of [1, 2, 3, 4])
    for (const n of range(2 ** width + 2)) {
      const claim = `(= ((_ int2bv ${width}) (- n 1)) (bvsub (_ bv${n} ${width}) (_ bv1 ${width})))`;
      expect(verdictOf(`(declare-const n Int)(assert (= n ${n}))(assert (not ${claim}))`)).toBe("unsat");
    }
});

test("ring identities need no search", () => {
  const claim = "(= (bvmul x (bvadd y z)) (bvadd (bvmul z x) (bvmul y x)))";
  const input = readInput(`${declare("xyz", "(_ BitVec 32)")}(assert ${claim})`);
  expect(lowerInput(input, 0, []).checks[0].assertions[0].op).toBe("true");
});

test("a bit's name does not capture the user's", () => {
  expect(
    verdictOf("(declare-const x (_ BitVec 1))(declare-const |x₀| Bool)(assert (and |x₀| (= x #b0)))"),
  ).toBe("sat");
});

test.each([
  ["(declare-const w (_ BitVec 16385))", "16384 bits at most"],
  ["(declare-const w (_ BitVec 0))", "at least 1 bit"],
  ["(assert (= x ((_ repeat 99999999) x)))", "16384 bits at most"],
  ["(assert (= x (bvadd x #b1)))", "4 and 1 bits"],
  ["(assert (= x ((_ extract 4 1) x)))", "from 3 down to 0"],
  ["(assert (= x #b12))", "binary digits"],
  ["(declare-const w (_ BitVec 4096))(assert (bvult (bvmul w w) w))", "1,000,000 gates"],
])("%s is refused", (text, message) => {
  expect(() => verdictOf(`(declare-const x (_ BitVec 4))${text}`)).toThrow(message);
});
