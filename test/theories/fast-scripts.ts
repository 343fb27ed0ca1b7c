import { type Random, times } from "../support/random.ts";

const declare = (names, sort, domain = "") =>
  names.map((name) => `(declare-fun ${name} (${domain}) ${sort})`).join("");

/**
 * Two runs of one program over a register file, of which the second tests for hazards in another order. They agree,
 * unless `isFaulty` makes the second forget a write. Proofs are exponential without new equalities.
 */
export function pipelineScript(random: Random, sort, length, isFaulty) {
  const definitions = [];
  const define = (body) =>
    `t${definitions.push(`(define-fun t${definitions.length} () ${sort} ${body})`) - 1}`;
  const forgotten = isFaulty ? random.below(length) : -1;
  const next = random.pick(sort === "Int" ? ["(next pc)", "(+ pc 1)"] : ["(next pc)"]);
  const run = (isSecond) => {
    const writes = [];
    const read = (place) =>
      writes.reduce((older, [guard, target, value], i) => {
        const later = writes.slice(i + 1).map(([other, at]) => `(not (and ${other} (= ${at} ${place})))`);
        return define(
          `(ite (and ${guard} (= ${target} ${place}) ${isSecond ? later.join(" ") : ""}) ${value} ${older})`,
        );
      }, `(file ${place})`);
    let pc = "start";
    for (let step = 0; step < length; step++) {
      const [a, b] = [read(`(left ${pc})`), read(`(right ${pc})`)];
      if (!isSecond || step !== forgotten)
        writes.push([`(writes ${pc})`, `(target ${pc})`, `(alu ${a} ${b})`]);
      pc = define(`(ite (writes ${a}) (alu ${pc} ${b}) ${next.replace("pc", pc)})`);
    }
    return read("place");
  };
  const claim = `(distinct ${run(false)} ${run(true)})`;
  const order = sort === "Int" && random.chance(0.5) ? "(assert (< start place))" : "";
  return `(declare-sort U 0) ${declare(["start", "place"], sort)} ${declare(["writes"], "Bool", sort)}
    ${declare(["file", "left", "right", "target", "next"], sort, sort)} ${declare(["alu"], sort, `${sort} ${sort}`)}
    ${definitions.join("")} ${order} (assert ${claim}) (check-sat)`;
}

/** Tasks on shared machines before a deadline. No negation of an ordering occurs. */
export function scheduleScript(random: Random, sort) {
  const tasks = times(7, (i) => ({ start: `s${i}`, length: random.between(1, 4), machine: random.below(2) }));
  const deadline = random.between(8, 13);
  const before = (a, b) => `(<= (+ ${a.start} ${a.length}) ${b.start})`;
  const constraints = tasks.flatMap((a, i) => [
    `(<= 0 ${a.start} ${deadline - a.length})`,
    ...tasks.slice(0, i).map((b) => (a.machine === b.machine ? `(or ${before(a, b)} ${before(b, a)})` : "")),
  ]);
  const starts = tasks.map(({ start }) => start);
  return `${declare(starts, sort)} (assert (and ${constraints.join(" ")})) (check-sat)`;
}

/** Clauses over reads, writes, functions and bounds, with so few values that terms are often equal. */
export function crowdedScript(random: Random, hasSums) {
  const numbers = times(6, (i) => `x${i}`);
  const arrays = ["a", "b"];
  const constants = declare(numbers, "Int") + declare(arrays, "(Array Int Int)");
  const number = () => random.pick(numbers);
  for (let i = 0; i < 11; i++) {
    if (i % 3 === 0) arrays.push(`(store ${random.pick(arrays)} ${number()} ${number()})`);
    const sum = `(+ ${number()} ${hasSums ? number() : 1})`;
    numbers.push(random.pick([`(f ${number()})`, `(select ${random.pick(arrays)} ${number()})`, sum]));
  }
  const atom = () =>
    random.chance(0.1)
      ? `(= ${random.pick(arrays)} ${random.pick(arrays)})`
      : random.pick([`(= ${number()} ${number()})`, `(< ${number()} ${number()})`, `(p ${number()})`]);
  const literal = () => (random.chance(0.5) ? atom() : `(not ${atom()})`);
  const clauses = times(
    30 + random.below(60),
    () => `(assert (or ${times(2 + random.below(2), literal).join(" ")}))`,
  );
  const bounds = numbers.map((term) => (random.chance(0.6) ? `(assert (<= 0 ${term} 3))` : ""));
  return `${constants} ${declare(["f"], "Int", "Int")} ${declare(["p"], "Bool", "Int")}
    ${bounds.join("")} ${clauses.join("")} (check-sat)`;
}
