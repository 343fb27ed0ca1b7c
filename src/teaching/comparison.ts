import { range } from "d3";
import { withoutNewAtoms } from "../calculus/vocabulary.ts";
import { type Derivation, type Setup, startDerivation } from "../derivation/derivation.ts";
import { derivationFrom } from "../derivation/from-input.ts";
import type { Problem } from "../logic/problem.ts";
import { SETTING_NAMES, SETTINGS, type Settings, TEACHING, TUNED_SETTINGS } from "../search/settings.ts";
import {
  maySplit,
  objectionTo,
  STRATEGIES,
  STRATEGY_NAMES,
  type StrategyName,
} from "../search/strategies.ts";
import { theoryOf } from "../theories/registry.ts";
import { type GeneratorId, generatorOf } from "./generators.ts";

export const PRESETS = { textbook: "Textbook", tuned: "Tuned", page: "As on the page" } as const;

export interface Contender {
  readonly strategy: StrategyName;
  readonly preset: keyof typeof PRESETS;
}

export interface Generated {
  readonly generator: GeneratorId;
  readonly size: number;
  readonly seed: number;
}

/** A problem as the page has it, or the recipe for one. */
export type Subject = Pick<Setup, "problem" | "source" | "title"> | Generated;

export const isGenerated = (subject: Subject): subject is Generated => "generator" in subject;

export const nameOf = ({ strategy, preset }: Contender): string =>
  `${strategy}, ${PRESETS[preset].toLowerCase()}`;

export function titleOfSubject(subject: Subject): string {
  if (!isGenerated(subject)) return subject.title ?? "Your formula";
  const { title, unit, random } = generatorOf(subject.generator);
  const counted = subject.size === 1 ? unit.replace(/s$/, "") : unit;
  return `${title}, ${subject.size} ${counted}${random ? `, seed ${subject.seed}` : ""}`;
}

/** ∅ ‖ N for the subject. */
export function derivationOf(subject: Subject, settings?: Settings, strategy?: StrategyName): Derivation {
  if (!isGenerated(subject)) {
    const problem = maySplit(subject.problem) ? withoutNewAtoms(subject.problem) : subject.problem;
    return startDerivation({ ...subject, problem, strategy, settings });
  }
  const text = generatorOf(subject.generator).text(subject.size, subject.seed);
  return derivationFrom(text, { strategy, settings, title: titleOfSubject(subject) }).derivation;
}

/** The page's notation stays under every preset. Its listed decisions mean nothing in another problem. */
export function settingsOf(preset: Contender["preset"], page: Settings, subject: Subject): Settings {
  if (preset === "page") return isGenerated(subject) ? { ...page, decide: [], prefer: [] } : page;
  const notation = SETTING_NAMES.filter((name) => SETTINGS[name].group === "Notation");
  return {
    ...(preset === "tuned" ? TUNED_SETTINGS : TEACHING),
    ...Object.fromEntries(notation.map((name) => [name, page[name]])),
  };
}

/** Without a theory, the strategies for one would only repeat `cdcl`. */
export function strategiesFor(problem: Problem): StrategyName[] {
  const theory = theoryOf(problem);
  return STRATEGY_NAMES.filter((name) => !objectionTo(name, theory) && (theory || !STRATEGIES[name].theory));
}

const POINTS = 10;

/** The sizes of a plot, evenly spaced and ending at the subject's own. */
export function sizesUpTo({ generator, size }: Generated): number[] {
  const { least } = generatorOf(generator).sizes;
  return range(size, least - 1, -Math.ceil((size - least + 1) / POINTS)).reverse();
}

export interface ReadyComparison {
  readonly title: string;
  /** What to see in the result. */
  readonly point: string;
  readonly subject: Generated;
  readonly contenders: readonly Contender[];
}

const each = (preset: Contender["preset"], ...strategies: StrategyName[]): Contender[] =>
  strategies.map((strategy) => ({ strategy, preset }));

export const READY_COMPARISONS: readonly ReadyComparison[] = [
  {
    title: "Learning pays",
    point:
      "dpll meets the same dead end again and again. Backjumping skips the decisions that played no part in it, and learning remembers it.",
    subject: { generator: "colouring", size: 40, seed: 1 },
    contenders: each("textbook", "dpll", "backjump", "cdcl"),
  },
  {
    title: "Ask the theory early",
    point:
      "naive-lazy builds a whole model before each question, and starts again after it. propagate hears of a contradiction as soon as it arises.",
    subject: { generator: "diamonds", size: 8, seed: 1 },
    contenders: [
      ...each("textbook", "naive-lazy"),
      ...each("tuned", "naive-lazy"),
      ...each("textbook", "propagate"),
    ],
  },
  {
    title: "Theory propagation pays",
    point:
      "online learns that two tasks cannot go in some order only by trying it and meeting a conflict. propagate reads that off the constraint graph.",
    subject: { generator: "job-shop", size: 7, seed: 1 },
    contenders: each("textbook", "online", "propagate"),
  },
  {
    title: "Heuristics matter",
    point:
      "The rules are the same. The tuned settings decide the atoms of recent conflicts first, and learn shorter clauses.",
    subject: { generator: "3-sat", size: 100, seed: 1 },
    contenders: [...each("textbook", "cdcl"), ...each("tuned", "cdcl")],
  },
  {
    title: "Hard for all",
    point:
      "Every resolution proof of the pigeonhole principle is exponentially long, so even learning only lowers the slope.",
    subject: { generator: "pigeonhole", size: 7, seed: 1 },
    contenders: each("textbook", "dpll", "cdcl"),
  },
];
