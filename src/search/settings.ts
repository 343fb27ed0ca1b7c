import type { SystemName } from "../systems/listing.ts";
import type { StrategyName } from "./strategies.ts";

interface Setting {
  readonly group: "Search" | "Learning" | "Theory" | "Rules" | "Encoding" | "Notation";
  readonly label: string;
  /** Value to label. The first is the teaching default: what a student would do on paper. */
  readonly options: Readonly<Record<string, string>>;
}

/** Everything in which courses differ. The page's menu, the document format and the docs follow this table. */
export const SETTINGS = {
  order: {
    group: "Search",
    label: "Decision order",
    options: {
      lowest: "Lowest atom first",
      vsids: "VSIDS",
      berkmin: "BerkMin",
      dlis: "DLIS",
      moms: "MOMS",
      "jeroslow-wang": "Jeroslow–Wang",
    },
  },
  phase: {
    group: "Search",
    label: "Phase",
    options: {
      true: "True first",
      false: "False first",
      saved: "Saved",
      walk: "Saved, or a model from local search",
      target: "Saved, or as in the longest trail",
    },
  },
  units: {
    group: "Search",
    label: "Unit clauses",
    options: {
      "in-order": "First in N",
      "as-found": "As the watches find them",
      oldest: "Oldest",
      lowest: "Lowest atom",
    },
  },
  falseClause: { group: "Search", label: "False clause", options: { first: "First", last: "Last" } },
  pure: {
    group: "Search",
    label: "Pure literals",
    options: { dpll: "In dpll only", off: "Off", first: "First", "after-units": "After unit clauses" },
  },
  restarts: {
    group: "Search",
    label: "Restarts",
    options: {
      never: "Never",
      luby: "Luby",
      geometric: "Geometric",
      alternating: "By LBD and seldom, in turns",
    },
  },
  resolveBy: {
    group: "Search",
    label: "Resolution goes by",
    options: { elimination: "Davis–Putnam elimination", conflicts: "The conflicts of CDCL" },
  },
  scheme: {
    group: "Learning",
    label: "Backjump clause",
    options: { "first-uip": "1UIP", "last-uip": "Last UIP", decisions: "Decisions only" },
  },
  minimise: { group: "Learning", label: "Minimise it", options: { no: "No", yes: "Yes" } },
  levelZero: { group: "Learning", label: "Level-0 literals", options: { keep: "Keep", drop: "Drop" } },
  learn: {
    group: "Learning",
    label: "Learn",
    options: { after: "After the jump", before: "Before the jump" },
  },
  afterLearning: {
    group: "Learning",
    label: "After learning",
    options: { jump: "Jump", restart: "Start again" },
  },
  beforeFail: {
    group: "Learning",
    label: "Explain before Fail",
    options: {
      never: "Never",
      "each-once": "Once for each literal of the false clause",
      "to-empty": "Down to the empty clause",
    },
  },
  forgetting: {
    group: "Learning",
    label: "Forgetting",
    options: {
      never: "Never",
      activity: "By activity, after a restart",
      lbd: "By LBD, at intervals",
      tiers: "By LBD and recent use",
    },
  },
  blocking: {
    group: "Theory",
    label: "Lemma of naive-lazy",
    options: { model: "The whole model", explanation: "An explanation" },
  },
  blockedModel: {
    group: "Theory",
    label: "Model of naive-lazy",
    options: { complete: "Complete", partial: "Partial" },
  },
  theoryPropagation: {
    group: "Theory",
    label: "Cheap theory propagation",
    options: { always: "Always", adaptive: "While it pays" },
  },
  pureIn: {
    group: "Rules",
    label: "PureLiteral looks at",
    options: { all: "All of N", "not-yet-true": "Clauses not yet true" },
  },
  backjumpWhen: {
    group: "Rules",
    label: "Backjump applies",
    options: { conflict: "At a conflict", "any-time": "At any time" },
  },
  propagateWhen: {
    group: "Rules",
    label: "With a conflict clause, Propagate and Decide apply",
    options: { "any-time": "Whatever C is", "no-conflict": "Only when C = no" },
  },
  learnWhat: {
    group: "Rules",
    label: "With a conflict clause, Learn takes",
    options: { entailed: "Any clause that follows", conflict: "Only C" },
  },
  encoding: {
    group: "Encoding",
    label: "Formula to clauses",
    options: {
      compact: "Compact",
      tseitin: "Tseitin",
      "tseitin-negations": "Tseitin, naming negations",
      "plaisted-greenbaum": "Plaisted–Greenbaum",
      distribution: "NNF and distribution",
    },
  },
  opposites: {
    group: "Encoding",
    label: "y ≥ 1 and y < 1",
    options: { "one-atom": "One atom", "two-atoms": "Two atoms" },
  },
  counting: {
    group: "Encoding",
    label: "Counts to clauses",
    options: { sequential: "Sequential", totaliser: "Totaliser", pairwise: "Pairwise" },
  },
  negation: { group: "Notation", label: "Negation", options: { sign: "¬p", overline: "Overline" } },
  decisionMark: {
    group: "Notation",
    label: "Decisions",
    options: {
      d: "Raised d",
      bold: "Bold",
      bullet: "Bullet",
      D: "Raised D",
      separator: "1 2 • 3 4",
      none: "No mark",
    },
  },
  clauseSet: { group: "Notation", label: "The clause set", options: { N: "N", F: "F", Δ: "Δ" } },
  clauseForm: { group: "Notation", label: "Clauses", options: { disjunction: "p ∨ q", set: "{p, q}" } },
  clauseNames: {
    group: "Notation",
    label: "Clauses without a label",
    options: { C1: "C1, C2, …", c0: "c0, c1, …" },
  },
  stateForm: {
    group: "Notation",
    label: "States",
    options: { system: "As the system has them", angles: "⟨M, N, C⟩", "decision-set": "(M, N, D, K)" },
  },
  printed: {
    group: "Notation",
    label: "Printed derivation",
    options: {
      transitions: "Transitions",
      table: "A table of states",
      levels: "The trail by levels",
      simplified: "Simplified clauses",
    },
  },
  nodes: {
    group: "Notation",
    label: "Graph nodes",
    options: { literal: "¬x, above its level", at: "¬x@1", value: "x=0" },
  },
  conflictNode: {
    group: "Notation",
    label: "The graph’s conflict",
    options: { bottom: "⊥", kappa: "κ", opposite: "Two opposite nodes" },
  },
  conflictAs: {
    group: "Notation",
    label: "The conflict C",
    options: { clause: "A false clause", literals: "The true literals that clash" },
  },
  edges: {
    group: "Notation",
    label: "The edge for x − y ≤ k",
    options: { "minuend-first": "From x to y", "subtrahend-first": "From y to x" },
  },
  atoms: { group: "Notation", label: "Atoms", options: { written: "As written", abstract: "P₁, P₂, …" } },
} as const satisfies Record<string, Setting>;

export type SettingName = keyof typeof SETTINGS;

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export type Choices = { readonly [Name in SettingName]: keyof (typeof SETTINGS)[Name]["options"] };

/** A course's way of doing and writing things. docs/profiles.md describes each field. */
export interface Profile {
  readonly name: string;
  readonly system?: SystemName;
  readonly strategy?: StrategyName;
  readonly theoryStrategy?: StrategyName;
  readonly encoding?: string;
  readonly settings: Partial<Choices>;
  readonly rules: Readonly<Record<string, string>>;
}

export interface Settings extends Choices {
  /** The profile that was chosen, by value. */
  readonly profile?: Profile;
  /** The first decisions, each used once. One whose atom already has a value is passed over. */
  readonly decide: readonly number[];
  /** Literals to decide, whenever one is undefined, before `order` is consulted. */
  readonly prefer: readonly number[];
}

export const TEACHING: Settings = {
  ...(Object.fromEntries(
    SETTING_NAMES.map((name) => [name, Object.keys(SETTINGS[name].options)[0]]),
  ) as Choices),
  decide: [],
  prefer: [],
};

/** The preset for real benchmarks. */
export const TUNED = {
  order: "vsids",
  phase: "target",
  units: "as-found",
  restarts: "alternating",
  scheme: "first-uip",
  minimise: "yes",
  levelZero: "drop",
  learn: "after",
  forgetting: "tiers",
  blocking: "explanation",
  theoryPropagation: "adaptive",
} as const satisfies Partial<Settings>;

export const TUNED_SETTINGS: Settings = { ...TEACHING, ...TUNED };
