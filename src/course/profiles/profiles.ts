import type { Profile } from "../../search/settings.ts";

export interface ShippedProfile {
  /** For `--profile` and `&profile=`. The first is the usual one. */
  readonly ids: readonly string[];
  /** Courses that write this way. */
  readonly courses: string;
  readonly profile: Profile;
}

const IOWA_NOTATION = {
  clauseSet: "Δ",
  clauseForm: "set",
  decisionMark: "separator",
  stateForm: "angles",
  printed: "table",
} as const;
const IOWA_RULES = { UnitPropagate: "Propagate", PureLiteral: "Pure" };

const UPC_NOTATION = {
  clauseSet: "F",
  negation: "overline",
  decisionMark: "D",
  nodes: "at",
  conflictNode: "kappa",
} as const;

export const PROFILES: readonly ShippedProfile[] = [
  {
    ids: ["upc"],
    courses: "UPC, ITMO",
    profile: {
      name: "Combinatorial Problem Solving",
      strategy: "dpll",
      settings: { ...UPC_NOTATION, pure: "off" },
      rules: { UnitPropagate: "UnitProp" },
    },
  },
  {
    ids: ["bologna"],
    courses: "Bologna, after a student’s notes",
    profile: {
      name: "Combinatorial Decision Making and Optimization",
      strategy: "cdcl",
      settings: { ...UPC_NOTATION, units: "oldest" },
      rules: {},
    },
  },
  {
    ids: ["tinelli-barrett", "iowa", "ufmg"],
    courses: "Iowa, UFMG",
    profile: {
      name: "Tinelli and Barrett: CDCL",
      system: "conflict-clause",
      strategy: "backjump",
      settings: IOWA_NOTATION,
      rules: IOWA_RULES,
    },
  },
  {
    ids: ["tinelli-barrett-dpll", "iowa-dpll"],
    courses: "Iowa, UFMG",
    profile: {
      name: "Tinelli and Barrett: DPLL",
      strategy: "dpll",
      settings: { ...IOWA_NOTATION, pure: "after-units" },
      rules: IOWA_RULES,
    },
  },
  {
    ids: ["krstic-goel"],
    courses: "FroCoS 2007",
    profile: {
      name: "Krstić and Goel",
      system: "conflict-clause",
      strategy: "cdcl",
      settings: { conflictAs: "literals" },
      rules: {},
    },
  },
  {
    ids: ["berger"],
    courses: "Automated Reasoning Course",
    profile: {
      name: "Berger",
      system: "conflict-clause",
      strategy: "cdcl",
      settings: {
        propagateWhen: "no-conflict",
        learnWhat: "conflict",
        beforeFail: "each-once",
        clauseSet: "F",
        decisionMark: "none",
        stateForm: "decision-set",
      },
      rules: { UnitPropagate: "Unit Propagate" },
    },
  },
  {
    ids: ["weidenbach", "saarland"],
    courses: "Saarland",
    profile: {
      name: "Weidenbach: Automated Reasoning",
      system: "skip-resolve",
      strategy: "cdcl",
      settings: {},
      rules: {},
    },
  },
  {
    ids: ["graz"],
    courses: "Graz",
    profile: {
      name: "Logic and Computability",
      strategy: "cdcl",
      theoryStrategy: "naive-lazy",
      settings: {
        pure: "after-units",
        pureIn: "not-yet-true",
        units: "lowest",
        phase: "false",
        scheme: "decisions",
        afterLearning: "restart",
        blockedModel: "partial",
        printed: "simplified",
      },
      rules: { UnitPropagate: "BCP", PureLiteral: "PL", Decide: "Decision" },
    },
  },
  {
    ids: ["avigad-heule-nawrocki", "lamr", "itmo"],
    courses: "Avigad, Heule and Nawrocki; ITMO (2026)",
    profile: {
      name: "Logic and Mechanized Reasoning",
      strategy: "dpll",
      settings: { pure: "off", printed: "simplified" },
      rules: {},
    },
  },
  {
    ids: ["rwth"],
    courses: "RWTH",
    profile: {
      name: "Satisfiability Checking",
      strategy: "cdcl",
      settings: { phase: "false", clauseNames: "c0", printed: "levels" },
      rules: {},
    },
  },
  {
    ids: ["kit"],
    courses: "KIT",
    profile: {
      name: "Practical SAT Solving",
      strategy: "cdcl",
      theoryStrategy: "naive-lazy",
      settings: {
        blockedModel: "partial",
        opposites: "two-atoms",
        encoding: "tseitin",
        nodes: "value",
        printed: "levels",
      },
      rules: {},
    },
  },
  {
    ids: ["heule"],
    courses: "Read at UFMG",
    profile: {
      name: "Heule: State-of-the-art SAT Solving",
      strategy: "cdcl",
      settings: { nodes: "value", conflictNode: "opposite", printed: "levels" },
      rules: {},
    },
  },
  {
    ids: ["bruttomesso", "milan"],
    courses: "Milan",
    profile: {
      name: "Bruttomesso: SMT course",
      strategy: "cdcl",
      theoryStrategy: "online",
      settings: { nodes: "value" },
      rules: { UnitPropagate: "BCP" },
    },
  },
  {
    ids: ["davis-putnam"],
    courses: "Iowa, UFMG",
    profile: {
      name: "Resolution and Davis–Putnam",
      system: "resolution",
      settings: { clauseSet: "Δ", clauseForm: "set" },
      rules: {},
    },
  },
];

export const PROFILE_IDS: readonly string[] = PROFILES.flatMap(({ ids }) => ids);

export const profileNamed = (id: string): Profile | undefined =>
  PROFILES.find(({ ids }) => ids.includes(id.toLowerCase()))?.profile;
