import { expect, test } from "vitest";
import { readInput } from "../../src/input/read.ts";
import { printSmtTerm } from "../../src/input/smtlib/print.ts";
import { forSeeds, type Random } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";

const TEXTBOOK = "p, q : Bool; x, y : Int; g : Int → Int; m : Array(Int, Int)\n";
const SMTLIB = `(declare-sort U 0) (declare-const p Bool) (declare-const q Bool) (declare-const x Int)
  (declare-const y Int) (declare-const a U) (declare-const b U) (declare-fun f (U) U) (declare-fun g (Int) Int)
  (declare-fun P (U) Bool) (declare-const m (Array Int Int))`;

/** One expression in both notations, written without the project's printers. A higher `binding` is tighter. */
interface Written {
  text: string;
  smt: string;
  binding: number;
}

const TIGHTEST = 9;
const leaf = (text: string, smt = text): Written => ({ text, smt, binding: TIGHTEST });

function writer(random: Random) {
  /** Brackets where the usual precedence needs them, and now and then where it does not. */
  const within = ({ text, binding }: Written, least: number) =>
    binding < least || random.chance(0.1) ? `(${text})` : text;
  const infix = (op: string, signs: string, binding: number, left: Written, right: Written, groups = "") => ({
    text: [
      within(left, groups === "left" ? binding : binding + 1),
      random.pick(signs.split(" ")),
      within(right, groups === "right" ? binding : binding + 1),
    ].join(" "),
    smt: `(${op} ${left.smt} ${right.smt})`,
    binding,
  });
  const call = (name: string, ...args: Written[]) =>
    leaf(
      `${name}(${args.map(({ text }) => text).join(", ")})`,
      `(${name} ${args.map(({ smt }) => smt).join(" ")})`,
    );

  const element = (depth: number): Written =>
    depth > 0 && random.chance(0.5) ? call("f", element(depth - 1)) : leaf(random.pick(["a", "b"]));

  function number(depth: number): Written {
    if (depth <= 0) return leaf(random.pick(["x", "y", "x", "0", "1", "3"]));
    const [left, right] = [number(depth - 1), number(depth - random.between(1, 2))];
    return random.pick([
      () => infix("+", "+", 6, left, right, "left"),
      () => infix("-", "- −", 6, left, right, "left"),
      () => infix("*", "* · \\cdot", 7, leaf("2"), left),
      () => infix("mod", "mod \\bmod", 7, left, leaf("3")),
      () => ({ text: `-${within(left, TIGHTEST)}`, smt: `(- ${left.smt})`, binding: 6 }),
      () => leaf(`|${left.text}|`, `(abs ${left.smt})`),
      () => leaf(`m[${left.text}]`, `(select m ${left.smt})`),
      () => call("g", left),
      () => call("ite", formula(0), left, right),
    ])();
  }

  function formula(depth: number): Written {
    if (depth <= 0) {
      const compare = (op: string, signs: string) => () =>
        infix(op, signs, 5, number(random.between(0, depth + 2)), number(random.between(0, depth + 1)));
      return random.pick([
        () => leaf(random.pick(["p", "q"])),
        () => call("P", element(2)),
        () => infix("=", "= ==", 5, element(2), element(2)),
        () => infix("distinct", "≠ != \\neq", 5, element(2), element(2)),
        compare("<=", "≤ <= \\le"),
        compare(">=", "≥ >= \\geq"),
        compare("<", "<"),
        compare("=", "="),
      ])();
    }
    const [left, right] = [formula(depth - 1), formula(depth - random.between(1, 2))];
    return random.pick([
      () => ({
        text: random.pick(["¬", "~", "!", "not "]) + within(left, TIGHTEST),
        smt: `(not ${left.smt})`,
        binding: 5,
      }),
      () => infix("and", "∧ & && /\\ and \\land", 4, left, right, "left"),
      () => infix("or", "∨ \\/ or \\lor", 3, left, right, "left"),
      () => infix("=>", "→ -> => \\to", 2, left, right, "right"),
      () => infix("=", "↔ <-> <=>", 1, left, right),
    ])();
  }
  return formula;
}

test("z3 finds a random formula in textbook notation equivalent to what is read", () => {
  forSeeds(80, (random) => {
    const { text, smt } = writer(random)(random.between(0, 3));
    const read = readInput(TEXTBOOK + text).checks[0].assertions.map(printSmtTerm);
    expect(z3Verdict(`${SMTLIB} (assert (distinct ${smt} (and true ${read.join(" ")})))`), text).toBe(
      "unsat",
    );
  });
}, 600_000);
