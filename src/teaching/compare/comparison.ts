import { range } from "d3";
import { type Derivation, type Setup, startDerivation } from "../../derivation/derivation.ts";
import { derivationFrom } from "../../derivation/from-input.ts";
import { setupUnder } from "../../derivation/reencode.ts";
import { withoutNewAtoms } from "../../kernel/vocabulary.ts";
import {
  type Choices,
  SETTING_NAMES,
  SETTINGS,
  type SettingName,
  type Settings,
  TEACHING,
  TUNED_SETTINGS,
} from "../../search/settings.ts";
import { maySplit, STRATEGIES, STRATEGY_NAMES, type StrategyName } from "../../search/strategies.ts";
import { theoryOf } from "../../theories/registry.ts";
import { type GeneratorId, generatorOf } from "./generators.ts";

export const PRESETS = { textbook: "Textbook", tuned: "Tuned", page: "As on the page" } as const;

export interface Contender {
  readonly strategy: StrategyName;
  readonly preset: keyof typeof PRESETS;
  /** The settings in which it departs from the preset. */
  readonly changes: Partial<Choices>;
}

export interface Generated {
  readonly generator: GeneratorId;
  readonly size: number;
  readonly seed: number;
}

/** A problem as the page has it, or the recipe for one. */
export type ComparedProblem = Pick<Setup, "problem" | "source" | "title"> | Generated;

export const isGenerated = (subject: ComparedProblem): subject is Generated => "generator" in subject;

/** The settings that can change the cost of a run. */
export const SEARCH_SETTINGS = SETTING_NAMES.filter((name) =>
  ["Search", "Learning", "Theory"].includes(SETTINGS[name].group),
);

export function describeChange(name: SettingName, value: string): string {
  const { label, options } = SETTINGS[name];
  return `${label}: ${(options as Record<string, string>)[value]}`;
}

export const changesOf = ({ changes }: Contender): [SettingName, string][] =>
  SEARCH_SETTINGS.flatMap((name): [SettingName, string][] => (changes[name] ? [[name, changes[name]]] : []));

/** The strategy, the preset, and each change. */
export const traitsOf = (contender: Contender): string[] => [
  contender.strategy,
  PRESETS[contender.preset].toLowerCase(),
  ...changesOf(contender).map((change) => describeChange(...change)),
];

export const nameOf = (contender: Contender): string => traitsOf(contender).join(", ");

/** What sets each apart from the others, for a short label. */
export function distinctionsOf(contenders: readonly Contender[]): string[][] {
  const all = contenders.map(traitsOf);
  return all.map((traits) => {
    const own = traits.filter((trait) => !all.every((other) => other.includes(trait)));
    return own.length > 0 ? own : traits.slice(0, 2);
  });
}

export function titleOfSubject(subject: ComparedProblem, samples = 1): string {
  if (!isGenerated(subject)) return subject.title ?? "Your formula";
  const { title, unit, random } = generatorOf(subject.generator);
  const counted = subject.size === 1 ? unit.replace(/s$/, "") : unit;
  const { seed, size } = subject;
  const seeds = samples > 1 ? `, median of seeds ${seed}–${seed + samples - 1}` : `, seed ${seed}`;
  return `${title}, ${size} ${counted}${random ? seeds : ""}`;
}

/** ∅ ‖ N for the subject. Throws an InputError if `eager` cannot compile it. */
export function derivationOf(
  subject: ComparedProblem,
  settings?: Settings,
  strategy?: StrategyName,
): Derivation {
  if (!isGenerated(subject)) {
    const problem = maySplit(subject.problem) ? withoutNewAtoms(subject.problem) : subject.problem;
    const asGiven = startDerivation({
      problem,
      source: subject.source,
      title: subject.title,
      strategy,
      settings,
    });
    return strategy ? startDerivation(setupUnder(asGiven, strategy)) : asGiven;
  }
  const text = generatorOf(subject.generator).text(subject.size, subject.seed);
  return derivationFrom(text, { strategy, settings, title: titleOfSubject(subject) }).derivation;
}

/** The page's notation stays under every preset. Its listed decisions belong to its problem, and go with that. */
export function settingsOf(
  { preset, changes }: Omit<Contender, "strategy">,
  page: Settings,
  subject: ComparedProblem,
): Settings {
  const base = { textbook: TEACHING, tuned: TUNED_SETTINGS, page }[preset];
  const notation = SETTING_NAMES.filter((name) => SETTINGS[name].group === "Notation");
  const { decide, prefer } = isGenerated(subject) ? TEACHING : page;
  return {
    ...base,
    ...Object.fromEntries(notation.map((name) => [name, page[name]])),
    ...changes,
    decide,
    prefer,
  };
}

/** Without a theory, the strategies for one would only repeat `cdcl`. `eager` needs the text of a problem in EUF. */
export function strategiesFor({ problem, source }: Pick<Setup, "problem" | "source">): StrategyName[] {
  const theory = theoryOf(problem);
  const isCompiled = !!source?.encoding?.eager;
  const compiles = isCompiled || (!!source && theory?.id === "euf");
  return STRATEGY_NAMES.filter((name) =>
    name === "eager" ? compiles : !!STRATEGIES[name].theory === (isCompiled || !!theory),
  );
}

const POINTS = 10;

/** The sizes of a plot, evenly spaced and ending at the subject's own. */
export function sizesUpTo({ generator, size }: Generated): number[] {
  const { least } = generatorOf(generator).sizes;
  return range(size, least - 1, -Math.ceil((size - least + 1) / POINTS)).reverse();
}

/** All that the form asks for. */
export interface Contest {
  readonly subject: ComparedProblem;
  /** How many seeds are run, from the subject's own on. It is odd, so that a median is the cost of a real run. */
  readonly samples: number;
  readonly contenders: readonly Contender[];
  readonly stepLimit: number;
}

export const samplesOf = (subject: ComparedProblem, samples: number): ComparedProblem[] =>
  isGenerated(subject) && generatorOf(subject.generator).random
    ? range(samples).map((offset) => ({ ...subject, seed: subject.seed + offset }))
    : [subject];

/** Opening a run may copy or compile its problem, so one that was read from a text is known by that. */
function sameSubject(a: ComparedProblem, b: ComparedProblem): boolean {
  if (isGenerated(a) || isGenerated(b))
    return isGenerated(a) && isGenerated(b) && titleOfSubject(a) === titleOfSubject(b);
  if (!a.source || !b.source) return a.problem === b.problem;
  return (
    a.source.text === b.source.text &&
    a.source.check === b.source.check &&
    !a.source.encoding?.preprocess === !b.source.encoding?.preprocess &&
    !a.source.encoding?.ackermann === !b.source.encoding?.ackermann &&
    a.source.encoding?.cnf === b.source.encoding?.cnf &&
    a.source.encoding?.counting === b.source.encoding?.counting &&
    !a.source.encoding?.bySpelling === !b.source.encoding?.bySpelling &&
    a.problem.solver === b.problem.solver
  );
}

/** Whether two contests, each under the page's settings of its time, make the same runs. */
export function sameRuns([a, pageOfA]: [Contest, Settings], [b, pageOfB]: [Contest, Settings]): boolean {
  const recipe = ({ subject, samples, contenders, stepLimit }: Contest, page: Settings): string => {
    const rows = contenders.map((contender) => {
      const settings = settingsOf(contender, page, subject);
      return [
        nameOf(contender),
        settings.decide,
        settings.prefer,
        SEARCH_SETTINGS.map((name) => settings[name]),
      ];
    });
    return JSON.stringify([samplesOf(subject, samples).length, stepLimit, rows]);
  };
  return sameSubject(a.subject, b.subject) && recipe(a, pageOfA) === recipe(b, pageOfB);
}
