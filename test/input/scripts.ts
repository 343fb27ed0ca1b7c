import { type Random, times } from "../support/random.ts";

/** Few names, so that they are declared again and shadowed. The last are those that the encoding makes up. */
const NAMES = ["a", "b", "c", "m", "|x y|", "|t₁|", "|p₁|", "|c₁|"];
const SORTS = ["Bool", "Bool", "Int", "Int", "Real", "U", "(Array Int Int)", "(Array U Bool)"];

interface Declared {
  name: string;
  domain: string[];
  range: string;
}

/** What is in force at one point. `text` declares and defines all of it, and asserts nothing. */
interface Level {
  symbols: Declared[];
  text: string[];
  assertions: { text: string; name?: string }[];
}

/** A check, with all that is needed to put it to a solver that knows no push, pop or reset. */
export interface Asked extends Level {
  assumptions: string[];
  /** The terms of its get-value. */
  values: string[];
}

function termOf(random: Random, symbols: Declared[], sort: string, depth: number): string {
  const below = (wanted: string) => termOf(random, symbols, wanted, depth - 1);
  const call =
    (head: string, ...sorts: string[]) =>
    () =>
      `(${head} ${sorts.map(below).join(" ")})`;
  const some = (head: string, wanted: string) => call(head, ...times(random.between(2, 3), () => wanted));
  const own = symbols.filter(({ range, domain }) => range === sort && (depth > 0 || domain.length === 0));
  const literals = {
    Bool: ["true", "false"],
    Int: ["0", "1", "2", "(- 3)"],
    Real: ["0.5", "2.0", "(/ 1.0 3.0)"],
  };
  if (depth <= 0 || random.chance(0.3)) {
    if (own.length === 0 || (literals[sort] && random.chance(0.15))) return random.pick(literals[sort]);
    const { name, domain } = random.pick(own);
    return domain.length > 0 ? call(name, ...domain)() : name;
  }
  const bind = () => {
    const locals = random
      .shuffled(NAMES)
      .slice(0, 2)
      .map((name) => ({ name, domain: [], range: random.pick(SORTS) }));
    const bindings = locals.map(({ name, range }) => `(${name} ${below(range)})`);
    return `(let (${bindings.join(" ")}) ${termOf(random, shadowed(symbols, locals), sort, depth - 1)})`;
  };
  const forms = {
    Bool: [
      call("not", "Bool"),
      ...["and", "or", "=>", "xor"].map((op) => some(op, "Bool")),
      ...["implies", "iff"].map((op) => call(op, "Bool", "Bool")),
      ...["=", "=", "distinct"].map((op) => some(op, random.pick(SORTS))),
      ...["<", "<=", ">", ">="].map((op) => some(op, random.pick(["Int", "Real"]))),
      call("select", "(Array U Bool)", "U"),
    ],
    Int: [
      some("+", "Int"),
      some("-", "Int"),
      call("* 2", "Int"),
      call("abs", "Int"),
      () => `(${random.pick(["div", "mod"])} ${below("Int")} ${random.pick(["2", "(- 3)"])})`,
      call("select", "(Array Int Int)", "Int"),
    ],
    Real: [some("+", "Real"), call("-", "Real"), call("* 1.5", "Real"), call("to_real", "Int")],
    U: [],
    "(Array Int Int)": [call("store", sort, "Int", "Int")],
    "(Array U Bool)": [call("store", sort, "U", "Bool")],
  };
  return random.pick([...forms[sort], call(random.pick(["ite", "if"]), "Bool", sort, sort), bind])();
}

const shadowed = (symbols: Declared[], locals: Declared[]) => [
  ...symbols.filter(({ name }) => !locals.some((local) => local.name === name)),
  ...locals,
];

/** A constant of each sort that has no literals. */
function firstLevel(): Level {
  const symbols = SORTS.slice(5).map((range, i) => ({ name: `k${i}`, domain: [], range }));
  const text = [
    "(declare-sort U 0)",
    ...symbols.map(({ name, range }) => `(declare-const ${name} ${range})`),
  ];
  return { symbols, text, assertions: [] };
}

/** A script that asks for a model, values and cores after each check. It keeps its own account of the levels. */
export function randomScript(random: Random) {
  let level = firstLevel();
  let stack: Level[] = [];
  const lines = [...level.text];
  const checks: Asked[] = [];
  const term = (sort: string, depth = 2) => termOf(random, level.symbols, sort, depth);
  const freeName = () => random.shuffled(NAMES).find((name) => level.symbols.every((it) => it.name !== name));
  const add = (symbol: Declared, text: string) => {
    level = { ...level, symbols: [...level.symbols, symbol], text: [...level.text, text] };
    return text;
  };
  const declare = () => {
    const name = freeName();
    if (!name) return "";
    const domain = times(random.pick([0, 0, 0, 1, 2]), () => random.pick(SORTS));
    const range = random.pick(SORTS);
    if (random.chance(0.7))
      return add({ name, domain, range }, `(declare-fun ${name} (${domain.join(" ")}) ${range})`);
    const locals = domain.map((sort, i) => ({ name: NAMES[i], domain: [], range: sort }));
    const body = termOf(random, shadowed(level.symbols, locals), range, 2);
    const list = locals.map((local) => `(${local.name} ${local.range})`).join(" ");
    return add({ name, domain, range }, `(define-fun ${name} (${list}) ${range} ${body})`);
  };
  const assert = () => {
    const text = term("Bool");
    const name = random.chance(0.3) ? freeName() : undefined;
    level = { ...level, assertions: [...level.assertions, { text, name }] };
    if (!name) return `(assert ${text})`;
    add({ name, domain: [], range: "Bool" }, `(define-fun ${name} () Bool ${text})`);
    return `(assert (! ${text} :named ${name}))`;
  };
  const push = () => {
    const amount = random.between(0, 2);
    stack.push(...times(amount, () => level));
    return `(push ${amount})`;
  };
  const pop = () => {
    const amount = random.between(Math.min(1, stack.length), stack.length);
    level = stack.splice(stack.length - amount)[0] ?? level;
    return `(pop ${amount})`;
  };
  const reset = () => {
    [level, stack] = [firstLevel(), []];
    return `(${random.pick(["reset", "reset-assertions"])}) ${level.text.join(" ")}`;
  };
  const check = () => {
    const assumptions = times(random.pick([0, 0, 1, 3]), () => term("Bool", 1));
    const ask = assumptions.length > 0 ? `(check-sat-assuming (${assumptions.join(" ")}))` : "(check-sat)";
    const late = random.chance(0.2) ? declare() : "";
    const values = times(2, () => term(random.pick(["Bool", "Int", "Real"])));
    checks.push({ ...level, assumptions, values });
    return `${ask} ${late} (get-model) (get-value (${values.join(" ")})) (get-unsat-core) (get-unsat-assumptions)`;
  };
  for (let round = 0; round < 4; round++) {
    lines.push(
      push(),
      ...times(random.between(1, 4), declare),
      ...times(random.between(1, 3), assert),
      check(),
    );
    lines.push(random.pick([pop, pop, pop, reset, push])());
  }
  return { script: lines.join("\n"), checks };
}
