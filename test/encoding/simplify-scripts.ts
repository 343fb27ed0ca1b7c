import { type Random, times } from "../support/random.ts";

export const LOGICS = [
  "uf",
  "idl",
  "lia",
  "lra",
  "mixed",
  "uflia",
  "arrays",
  "reads",
  "equal",
  "counter",
] as const;

const DECLARATIONS = [
  "(declare-sort U 0) (declare-fun f (U) U) (declare-fun g (U Bool) U) (declare-fun P (U) Bool)",
  "(declare-fun h (Int) Int) (declare-fun Q (Int Int) Bool)",
  ...Object.entries({ p: "Bool", u: "U", i: "Int", r: "Real", a: "(Array Int Int)" }).flatMap(
    ([letter, sort]) => times(4, (index) => `(declare-const ${letter}${index} ${sort})`),
  ),
].join("\n");

/** A script with shared terms, definitions, and `ite` terms of every kind, so that each pass finds work in some. */
export function randomScript(random: Random, logic: (typeof LOGICS)[number]) {
  const made = new Map<string, string[]>();
  const name = (letter: string) => `${letter}${random.below(4)}`;
  const whole = (low = -3) => String(random.between(low, 4)).replace(/-(\d)/, "(- $1)");
  const shared = (sort: string, choices: (() => string)[]) => {
    const earlier = made.get(sort) ?? [];
    if (earlier.length > 0 && random.chance(0.25)) return random.pick(earlier);
    const text = random.pick(choices)();
    made.set(sort, text.length < 300 ? [...earlier, text] : earlier);
    return text;
  };
  const choice = (of: (depth: number) => string, depth: number) =>
    `(ite ${formula(depth - 1)} ${of(depth - 1)} ${of(depth - 1)})`;

  const element = (depth: number): string =>
    depth <= 0
      ? name("u")
      : shared("U", [
          () => name("u"),
          () => `(f ${element(depth - 1)})`,
          () => `(g ${element(depth - 1)} ${formula(depth - 1)})`,
          () => choice(element, depth),
        ]);
  const array = (depth: number): string =>
    depth <= 0
      ? name("a")
      : shared("Array", [
          () => `(store ${array(depth - 1)} ${integer(depth - 1)} ${integer(depth - 1)})`,
          () => `(store ${array(depth - 1)} (+ i0 ${whole()}) ${integer(0)})`,
          () => choice(array, depth),
        ]);
  /** As a program counter: tests of one term against numbers, and that term where none holds. */
  const counter = (depth: number): string => {
    if (depth <= 0) return random.chance(0.2) ? name("i") : `(ite ${name("p")} ${whole(0)} ${whole(0)})`;
    const before = counter(depth - 1);
    const target = () => random.pick([whole(0), `(ite ${name("p")} ${whole(0)} s)`, `(+ s 1)`]);
    const tests = times(3, () => (random.chance(0.8) ? `(= s ${whole(0)})` : name("p")));
    return `(let ((s ${before})) ${tests.reduce((rest, test) => `(ite ${test} ${target()} ${rest})`, "s")})`;
  };
  const integer = (depth: number): string => {
    if (depth <= 0) return random.chance(0.65) ? name("i") : whole();
    if (logic === "counter") return counter(depth);
    const part = () => integer(depth - 1);
    if (logic === "equal")
      return shared("Int", [() => integer(0), () => `(h ${part()})`, () => choice(integer, depth)]);
    const choices = [() => integer(0), () => `(+ ${part()} ${whole()})`, () => choice(integer, depth)];
    if (logic === "uflia")
      choices.push(
        () => `(h ${part()})`,
        () => `(h (h ${part()}))`,
      );
    if (logic === "arrays" || logic === "reads")
      choices.push(
        () => `(select ${array(depth)} ${part()})`,
        () => `(select ${array(depth)} (+ i0 ${whole()}))`,
      );
    if (logic === "mixed") choices.push(() => `(to_int ${real(depth - 1)})`);
    if (logic === "lia")
      choices.push(
        () => `(- ${part()} (* ${whole()} ${part()}))`,
        () => `(${random.pick(["div", "mod"])} ${part()} ${random.pick(["2", "3", "(- 2)"])})`,
        () => `(abs ${part()})`,
        () => `(+ ${times(3, (index) => `(ite p${index} ${whole(0)} 0)`).join(" ")})`,
      );
    return shared("Int", choices);
  };
  const real = (depth: number): string => {
    if (depth <= 0) return random.chance(0.65) ? name("r") : `(/ ${whole()} 2)`;
    const part = () => real(depth - 1);
    return shared("Real", [
      () => (logic === "mixed" ? `(to_real ${integer(depth - 1)})` : `(- ${part()})`),
      () => `(+ ${part()} (* ${whole()} ${part()}))`,
      () => choice(real, depth),
    ]);
  };
  const sorts = {
    uf: { u: element },
    lra: { r: real },
    mixed: { r: real, i: integer },
    arrays: { i: integer, a: array },
  }[logic as string] ?? { i: integer };
  const atom = (depth: number): string => {
    const [letter, term] = random.pick(Object.entries(sorts));
    if (letter === "u" && random.chance(0.2)) return `(P ${term(depth)})`;
    if (logic === "uflia" && random.chance(0.2)) return `(Q ${term(depth)} ${term(0)})`;
    const relations =
      "ir".includes(letter) && logic !== "equal" ? ["=", "=", "<=", "<", ">=", ">", "distinct"] : ["="];
    return `(${random.pick(relations)} ${term(depth)} ${term(random.below(depth + 1))})`;
  };
  const formula = (depth: number): string => {
    if (depth <= 0) return random.chance(0.5) ? name("p") : atom(0);
    const part = () => formula(depth - 1);
    return shared("Bool", [
      () => atom(depth),
      () => atom(depth),
      () => `(not ${part()})`,
      () => `(${random.pick(["and", "or", "or", "=>", "xor", "="])} ${part()} ${part()})`,
      () => choice(formula, depth),
    ]);
  };
  const assertion = () => {
    const [letter, term] = random.pick(Object.entries({ ...sorts, p: formula }));
    const [x, y, z, w] = random.shuffled(times(4, (index) => letter + index));
    if (logic === "lia" && random.chance(0.2)) {
      const choices = times(4, () => `(ite ${formula(0)} ${whole()} ${whole()})`);
      return `(${random.pick(["<=", "=", ">"])} (+ ${choices.join(" ")}) ${whole()})`;
    }
    if (logic === "reads" && random.chance(0.2)) return `(distinct ${array(2)} ${array(2)})`;
    if (random.chance(0.3)) return `(= ${x} ${term(random.below(3))})`;
    if (random.chance(0.05))
      return `(or (and (= ${x} ${y}) (= ${y} ${z})) (and (= ${x} ${w}) (= ${w} ${z})))`;
    return formula(random.between(1, 3));
  };
  const symmetric = ["(distinct u0 u1)", "(or (= (f u2) u0) (= (f u2) u1))", "(or (= u3 u0) (= u3 u1))"];
  const assertions =
    logic === "uf" && random.chance(0.3)
      ? [...symmetric, random.pick(["(distinct u3 (f u2))", "(= (P u3) (not (P (f u2))))"])]
      : times(random.between(2, 7), assertion);
  return `${DECLARATIONS}\n${assertions.map((each) => `(assert ${each})`).join("\n")}\n(check-sat)`;
}
