import { range } from "d3";
import { printTerm } from "../../logic/print.ts";
import { type Term, TermTable } from "../../logic/term.ts";
import { type Candidate, conjunction, type Fact, type Level, negated, realise } from "../generate/draft.ts";
import { CONSTANTS, equation } from "../generate/inferences.ts";
import { firstKept, type SeededRandom } from "../generate/random.ts";

type Pair = readonly Term[];

const SIZES = {
  1: { constants: 5, applications: 2, equations: 4 },
  2: { constants: 5, applications: 3, equations: 4 },
  3: { constants: 5, applications: 5, equations: 5 },
} as const;

/** Merges the equations, and then in rounds all applications that are congruent by then. */
function close(terms: readonly Term[], equations: readonly Pair[]): { classOf: number[]; rounds: number } {
  let classOf = range(terms.length);
  let [pending, rounds] = [equations, -1];
  const applications = terms.filter(({ args }) => args.length > 0);
  const isNews = (one: Term, other: Term): boolean =>
    classOf[one.id] < classOf[other.id] &&
    one.name === other.name &&
    classOf[one.args[0].id] === classOf[other.args[0].id];
  for (; pending.length > 0; rounds++) {
    for (const [one, other] of pending) {
      const [kept, gone] = [classOf[one.id], classOf[other.id]];
      classOf = classOf.map((each) => (each === gone ? kept : each));
    }
    pending = applications.flatMap((one) =>
      applications.filter((other) => isNews(one, other)).map((other) => [one, other]),
    );
  }
  return { classOf, rounds };
}

function drawTerms(random: SeededRandom, level: Level): Term[] {
  const { constants, applications } = SIZES[level];
  const table = new TermTable();
  for (const name of CONSTANTS.slice(0, constants)) table.apply(name, [], "U");
  const symbols = level === 3 ? ["f", "f", "g"] : ["f"];
  const mostDepth = level === 3 ? 1 : 0;
  while (table.terms.length < constants + applications) {
    const shallow = table.terms.filter(({ args }) => args.length <= mostDepth && !args[0]?.args.length);
    table.apply(random.oneOf(symbols), [random.oneOf(shallow)], "U");
  }
  return table.terms;
}

function drawFacts(random: SeededRandom, level: Level, terms: readonly Term[]): Fact[] | undefined {
  // The outermost terms are dealt out first, so that every term occurs.
  const outermost = terms.filter((term) => !terms.some(({ args }) => args[0] === term));
  const amount = SIZES[level].equations;
  const sides = [...outermost];
  while (sides.length < 2 * amount + 2) sides.push(random.oneOf(terms.slice(0, SIZES[level].constants)));
  const dealt = random.shuffled(sides);
  const [apart, ...equations] = range(amount + 1).map((pair) => dealt.slice(2 * pair, 2 * pair + 2));
  if (equations.some(([one, other]) => one === other)) return undefined;

  const { classOf, rounds } = close(terms, equations);
  const classes = new Set(classOf).size;
  const shared = new Set(classOf.filter((each, id) => classOf.indexOf(each) !== id)).size;
  const showsPoint = rounds === level - 1 && shared >= 2 && classes <= terms.length - amount - rounds;
  if (!showsPoint || classOf[apart[0].id] === classOf[apart[1].id]) return undefined;
  const write = ([one, other]: Pair): Fact => equation(printTerm(one), printTerm(other));
  return [...equations.map(write), negated(write(apart))];
}

/** The closure takes one round of congruence fewer than the level, and leaves at least two classes to be found. */
export function findClasses(random: SeededRandom, level: Level): Candidate {
  return firstKept(() => {
    const facts = drawFacts(random, level, drawTerms(random, level));
    const derivation = facts && realise(conjunction(facts), "propagate");
    return derivation && { derivation };
  });
}
