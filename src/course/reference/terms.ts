/**
 * The words that name each term, as a regular expression. An alternative may also begin with a capital.
 * Words that stand in nearly every sentence have none, and are reached from other entries.
 */
const WORDS = {
  UnitPropagate: "UnitPropagate",
  Decide: "Decide",
  Fail: "Fail",
  PureLiteral: "PureLiteral",
  Backtrack: "Backtrack",
  Backjump: "(?:T-)?Backjump(?! clause)",
  Learn: "(?:T-)?Learn",
  Forget: "(?:T-)?Forget",
  Restart: "Restart",
  TheoryPropagate: "T-Propagates?|TheoryPropagate|theory propagation",
  LazyTheoryLearn: "Lazy ?Theory ?Learn",
  VeryLazyTheoryLearn: "Very ?Lazy ?Theory ?Learn",
  ExtendedLearn: "Extended T-Learn|ExtendedLearn",
  // At the start of a sentence it is the everyday word.
  Conflict: "(?<=\\w )Conflict",
  Explain: "Explain",
  TheoryConflict: "T-Conflict|TheoryConflict",
  TheoryExplain: "T-Explain|TheoryExplain",
  Skip: "Skip",
  ResolveLast: undefined,
  BacktrackAndLearn: undefined,
  Resolve: undefined,
  Eliminate: "Eliminate|Davis–Putnam",
  Delete: "Delete",
  Block: "Block",
  Improve: "Improve",

  literal: undefined,
  clause: undefined,
  state: undefined,
  trail: "trail",
  decision: undefined,
  level: "decision levels?|levels?",
  unit: "unit(?: clauses?)?",
  conflict: undefined,
  model: undefined,
  satisfiable: "satisfiable|unsatisfiable",
  entailment: "entail(?:s|ed|ment)?",
  "counter-model": "counter-models?",
  derivation: undefined,
  system: undefined,
  strategy: "strategy",

  reason: "reasons?",
  "implication-graph": "implication graph|conflict graph",
  cut: undefined,
  resolution: "resol(?:ution|ving|ves?|vent)",
  uip: "(?:[2-9]|[1-9]\\d+)?UIPs?|unique implication points?",
  "first-uip": "1UIP|first UIP",
  "backjump-clause": "backjump clauses?",
  asserting: "assert(?:ing|ed literal)",
  "learned-clause": "learned clauses?",
  minimisation: "minimis(?:ed?|ing|ation)",
  "conflict-clause": "conflict clauses?",
  tautology: "tautolog(?:y|ies)",
  subsumption: "subsum(?:ption|e[sd]?)",
  refutation: "refutation|unsat(?:isfiable)? core",

  theory: undefined,
  abstraction: "abstraction|propositional models?",
  // Where the T is typeset as mathematics, the words begin at the hyphen.
  "t-consistent": "(?:T|^)-(?:in)?consistent|theory conflicts?",
  "t-model": "(?:T|^)-models?",
  lemma: "theory lemmas?|lemmas?",
  explanation: "explanations?",
  certificate: "certificates?",
  lazy: "lazy approach",
  split: "splits?|splitting on demand",
  "fresh-constant": "fresh (?:constant|index|element)s?",

  euf: "EUF|uninterpreted",
  "congruence-closure": "congruen(?:ce(?: closure| class(?:es)?)?|t)",
  offsets: "offsets?",
  arrays: "read-over-write|read-of-write|extensionality",
  sets: undefined,

  "difference-logic": "difference logic|constraint graph",
  "negative-cycle": "negative cycles?",
  simplex: "simplex",
  tableau: "tableau|slack variables?|basic variables?|non-basic",
  pivot: "pivot(?:s|ing)?|Bland’s rule",
  farkas: "Farkas(?:’ lemma)?|weighted sum",
  "branch-and-bound": "branch and bound",
  "cutting-plane": "cutting planes?|Gomory|gcd test",

  "nelson-oppen": "Nelson–Oppen",
  purification: "purif(?:ication|ied|y)",
  shared: "shared (?:constant|variable)s?",
  arrangement: "arrangements?",
  convex: "convex(?:ity)?",
  "stably-infinite": "stably infinite",

  tseitin: "Tseitin",
  "plaisted-greenbaum": "Plaisted–Greenbaum|polarity",
  distribution: "distribution|negation normal form|NNF",
  ackermann: "Ackermann",
  "watched-literal": "watched literals?|watches",
  activity: "activit(?:y|ies)|VSIDS|BerkMin",
  phase: "saved phases?",
  lbd: "LBD",
  termination: "termination",
  "bit-blasting": "bit-blasting",
} as const;

export type TermId = keyof typeof WORDS;

export const TERM_IDS = Object.keys(WORDS) as TermId[];

/** Two systems may give one name to different rules. */
const OWN_ENTRIES: Readonly<Record<string, TermId>> = {
  "skip-resolve Resolve": "ResolveLast",
  "skip-resolve Backtrack": "BacktrackAndLearn",
};

/** The entry that a term leads to in a system. */
export const termIn = (system: string | undefined, term: TermId): TermId =>
  OWN_ENTRIES[`${system} ${term}`] ?? term;

export type LinkedText = string | { readonly term: TermId; readonly text: string };

const LINKED = Object.entries(WORDS).flatMap(([term, words]) =>
  words ? [{ term: term as TermId, words }] : [],
);

const eitherCase = (words: string): string =>
  words.replace(/(?<=^|\|)[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

const MENTION = new RegExp(
  `(?<![\\w-])(?:${LINKED.map(({ words }) => `(${eitherCase(words)})`).join("|")})(?!\\w)`,
  "g",
);

/** The text in pieces, with the first mention of each term set apart. */
export function findTerms(text: string): LinkedText[] {
  const pieces: LinkedText[] = [];
  const seen = new Set<TermId>();
  let end = 0;
  for (const match of text.matchAll(MENTION)) {
    const { term } = LINKED[match.slice(1).findIndex(Boolean)];
    if (seen.has(term)) continue;
    seen.add(term);
    pieces.push(text.slice(end, match.index), { term, text: match[0] });
    end = match.index + match[0].length;
  }
  return [...pieces, text.slice(end)].filter((piece) => piece !== "");
}
