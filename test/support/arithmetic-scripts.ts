import { type Random, times } from "./random.ts";

export const LOGICS = ["QF_IDL", "QF_RDL", "QF_LRA", "QF_LIA"] as const;

/** A small script. Tight bounds and many disequalities make splits common; the bounds also make each search end. */
export function arithmeticScript(random: Random, logic: (typeof LOGICS)[number]) {
  const integers = logic === "QF_IDL" || logic === "QF_LIA";
  const names = [..."xyzw"].slice(0, random.between(2, 4));
  const numeral = (value: number) => (value < 0 ? `(- ${-value})` : `${value}`);
  const sum = () => {
    const [a, b] = random.shuffled(names);
    if (logic.endsWith("DL")) return random.chance(0.3) ? a : `(- ${a} ${random.chance(0.05) ? a : b})`;
    return `(+ (* ${random.between(1, 4)} ${a}) (* ${numeral(random.between(-4, 4))} ${b}))`;
  };
  const atom = () =>
    random.chance(0.35)
      ? `(distinct ${random.pick(names)} ${random.chance(0.7) ? random.pick(names.slice(1)) : random.below(2)})`
      : `(${random.pick(["<=", "<", ">=", ">", "=", "distinct"])} ${sum()} ${numeral(random.between(-2, 3))})`;
  const literal = () => (random.chance(0.1) ? random.pick(["p", "(not p)"]) : atom());
  return [
    `(set-logic ${logic})(declare-const p Bool)`,
    ...names.map((name) => `(declare-const ${name} ${integers ? "Int" : "Real"})`),
    ...names.map((name) => `(assert (<= 0 ${name} ${random.between(1, 3)}))`),
    ...times(
      random.between(2, 6),
      () => `(assert (or false ${times(random.between(1, 2), literal).join(" ")}))`,
    ),
    "(check-sat)",
  ].join("\n");
}

/** Different integers, with one value too few for them. From about fifteen on, no search by cases ends in a lifetime. */
export function tooManyIntegers(amount: number) {
  const names = times(amount, (i) => `x${i}`);
  return [
    `${names.join(", ")} : Int`,
    ...names.map((name) => `1 ≤ ${name} ≤ ${amount - 1}`),
    ...names.flatMap((name, i) => names.slice(0, i).map((other) => `${other} ≠ ${name}`)),
  ].join("\n");
}
