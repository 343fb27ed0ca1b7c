import { clauseOf } from "../../../src/logic/clause.ts";
import type { Problem } from "../../../src/logic/problem.ts";
import { elementSortOf, indexSortOf } from "../../../src/logic/sort.ts";
import {
  BOOL,
  INT,
  isNumeric,
  REAL,
  type Sort,
  subtermsOf,
  symbolsOf,
  type Term,
  TermTable,
} from "../../../src/logic/term.ts";
import { arraySort, isArraySort } from "../../../src/theories/arrays/signature.ts";
import { isSetSort } from "../../../src/theories/sets/signature.ts";
import { type Random, times } from "../../support/random.ts";

export const setSort = (element) => `(Set ${element})`;

export interface Logic {
  readonly sorts: readonly Sort[];
  readonly functions?: boolean;
  /** Only x − y ⋈ k and x + k. */
  readonly differences?: boolean;
}

const INTS = arraySort(INT, INT);
const BOOLS = arraySort(BOOL, BOOL);

export const LOGICS: Record<string, Logic> = {
  QF_AX: { sorts: ["I", "E", arraySort("I", "E")] },
  QF_UFIDL: { sorts: [INT], functions: true, differences: true },
  QF_UFLRA: { sorts: [REAL, "U"], functions: true },
  QF_UFLIA: { sorts: [INT], functions: true },
  QF_ALIA: { sorts: [INT, INTS] },
  QF_AUFLIA: { sorts: [INT, INTS], functions: true },
  "nested arrays": {
    sorts: [
      "I",
      arraySort("I", "I"),
      arraySort("I", arraySort("I", "I")),
      arraySort(arraySort("I", "I"), "I"),
    ],
  },
  "finite arrays": {
    sorts: [BOOL, BOOLS, arraySort(BOOLS, BOOL), "I", arraySort("I", BOOL)],
    functions: true,
  },
  sets: { sorts: ["E", setSort("E")] },
  "sets of numbers and of truth values": { sorts: [INT, setSort(INT), BOOL, setSort(BOOL)], functions: true },
};

/** Clauses of atoms and their `not`, with every Bool term below an atom as an atom too. */
export function problemOf(table: TermTable, clauses: readonly (readonly Term[])[]): Problem {
  const numbers = new Map<Term, number>();
  const literalOf = (term: Term): number => {
    if (term.op === "not") return -literalOf(term.args[0]);
    if (!numbers.has(term)) numbers.set(term, numbers.size + 1);
    return numbers.get(term) as number;
  };
  const numbered = clauses.map((clause) => clauseOf(clause.map(literalOf)));
  for (const term of subtermsOf(numbers.keys()))
    if (term.sort === BOOL && term.op !== "true" && term.op !== "false") literalOf(term);
  const atoms = new Map([...numbers].map(([term, atom]) => [atom, term]));
  return { atomCount: atoms.size, clauses: numbered, terms: table.terms, atoms, definitions: [] };
}

/** With few constants, so that about half are unsatisfiable. Half of the problems are purified. */
export function randomProblem(random: Random, { sorts, functions, differences }: Logic): Problem {
  const table = new TermTable();
  const isPure = random.chance(0.5);
  const definitions = new Map<Term, Term>();
  const named = (term: Term) => {
    if (!isPure || !isNumeric(term.sort) || (term.op === "apply" && term.args.length === 0)) return term;
    if (!definitions.has(term)) definitions.set(term, table.apply(`v${definitions.size}`, [], term.sort));
    return definitions.get(term) as Term;
  };
  const number = (sort: Sort) => table.number(`${random.between(-1, 2)}`, sort);

  const termOf = (sort: Sort, depth: number): Term => {
    const below = (of: Sort) => named(termOf(of, depth - 1));
    const ways: (() => Term)[] = [
      () => table.apply(`${random.pick(["a", "b", "c"])}${sorts.indexOf(sort)}`, [], sort),
    ];
    if (depth <= 0) return ways[0]();
    if (functions) {
      const domain = random.pick(sorts);
      const name = `${sorts.indexOf(domain)}_${sorts.indexOf(sort)}`;
      ways.push(() =>
        random.chance(0.8)
          ? table.apply(`f${name}`, [below(domain)], sort)
          : table.apply(`g${name}`, [below(domain), below(domain)], sort),
      );
    }
    for (const array of sorts.filter((each) => isArraySort(each) && elementSortOf(each) === sort))
      ways.push(() => table.build("select", [below(array), below(indexSortOf(array))]));
    if (isArraySort(sort)) {
      const write = () =>
        table.build("store", [below(sort), below(indexSortOf(sort)), below(elementSortOf(sort))]);
      ways.push(write, write);
    }
    if (isSetSort(sort)) {
      const operation = () =>
        table.build(random.pick(["set.union", "set.inter", "set.minus"] as const), [
          below(sort),
          below(sort),
        ]);
      ways.push(operation, () => (random.chance(0.3) ? table.constant("set.empty", sort) : operation()));
    }
    if (sort === BOOL) ways.push(() => table.build(random.pick(["true", "false"] as const)));
    if (isNumeric(sort)) {
      ways.push(() => (random.chance(0.5) ? number(sort) : table.build("+", [below(sort), number(sort)])));
      if (!differences)
        ways.push(() =>
          table.build(random.pick(["+", "-"] as const), [
            table.build("*", [number(sort), below(sort)]),
            below(sort),
          ]),
        );
    }
    return random.pick(ways)();
  };

  const atom = () => {
    const sort = random.pick(sorts);
    const side = (of = sort) => named(termOf(of, random.between(0, 2)));
    if (sort === BOOL) return table.build("=", [side(), side()]);
    if (isNumeric(sort) && random.chance(0.5))
      return table.build(random.pick(["<=", "<", ">="] as const), [side(), side()]);
    if (isSetSort(sort) && random.chance(0.7))
      return random.chance(0.5)
        ? table.build("set.subset", [side(), side()])
        : table.build("set.member", [side(elementSortOf(sort)), side()]);
    return table.build("=", [side(), side()]);
  };
  const literal = () => {
    let term = atom();
    while (term.args[0] === term.args[1] && random.chance(0.95)) term = atom();
    return random.chance(0.4) ? table.build("not", [term]) : term;
  };
  const clauses = times(random.between(5, 16) + 8 * Math.max(0, sorts.length - 3), () =>
    times(random.pick([1, 1, 2]), literal),
  );
  return problemOf(table, [
    ...clauses,
    ...[...definitions].map(([term, name]) => [table.build("=", [name, term])]),
  ]);
}

const Z3_NAMES: Partial<Record<Term["op"], string>> = {
  "set.union": "union",
  "set.inter": "intersection",
  "set.minus": "setminus",
  "set.subset": "subset",
};

/** For z3, to which a set is an array to Bool. Written without the project's own printer. */
export function scriptOf({ atoms, clauses }: Problem) {
  const print = ({ op, name, args, sort }: Term): string => {
    if (op === "number") return name[0] === "-" ? `(- ${name.slice(1)})` : name;
    if (op === "set.empty") return `((as const ${sort}) false)`;
    if (op === "const") return `((as const ${sort}) ${print(args[0])})`;
    if (op === "set.singleton") return `(store ((as const ${sort}) false) ${print(args[0])} true)`;
    if (op === "set.member") return `(select ${print(args[1])} ${print(args[0])})`;
    const head = op === "apply" ? `|${name}|` : (Z3_NAMES[op] ?? op);
    return args.length === 0 ? head : `(${head} ${args.map(print).join(" ")})`;
  };
  const printLiteral = (literal: number): string =>
    literal < 0 ? `(not ${printLiteral(-literal)})` : print(atoms.get(literal) as Term);
  return [
    ...["I", "E", "U"].map((sort) => `(declare-sort ${sort} 0)`),
    ...symbolsOf(subtermsOf(atoms.values())).map(
      ({ name, domain, range }) => `(declare-fun |${name}| (${domain.join(" ")}) ${range})`,
    ),
    ...clauses.map((clause) => `(assert (or false ${clause.map(printLiteral).join(" ")}))`),
  ].join("\n");
}
