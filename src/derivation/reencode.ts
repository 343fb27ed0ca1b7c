import { type Encoded, type Encoding, encodeWith } from "../encoding/options.ts";
import { readInput } from "../input/read.ts";
import { atomOf, type Literal } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { BOOL } from "../logic/term.ts";
import type { Settings } from "../search/settings.ts";
import {
  defaultStrategy,
  fits,
  objectionTo,
  STRATEGIES,
  type StrategyName,
  systemFor,
} from "../search/strategies.ts";
import { theoryOf } from "../theories/registry.ts";
import type { ProblemSource, Setup } from "./derivation.ts";
import { withSolver } from "./solver-choice.ts";

const OPTIONS = ["preprocess", "ackermann", "eager", "cnf", "bySpelling", "counting"] as const;

const areSame = (a: Encoding, b: Encoding = {}): boolean =>
  OPTIONS.every((option) => (a[option] || false) === (b[option] || false));

/** What the settings say about the encoding. */
export const encodingFor = ({
  encoding,
  opposites,
  counting,
}: Pick<Settings, "encoding" | "opposites" | "counting">): Encoding => ({
  cnf: encoding === "compact" ? undefined : encoding,
  bySpelling: opposites === "two-atoms",
  counting: counting === "sequential" ? undefined : counting,
});

export function sourceOf(
  text: string,
  check: number | undefined,
  { encoding, added, compound }: Encoded,
): ProblemSource {
  const chosen = OPTIONS.filter((option) => encoding[option]);
  return {
    text,
    check: check || undefined,
    ...(chosen.length > 0 && {
      encoding: Object.fromEntries(chosen.map((option) => [option, encoding[option]])),
    }),
    ...(compound && { compound }),
    ...(added.length > 0 && { added }),
  };
}

/** A text's clauses under another encoding than it has, or undefined if that comes to the same. */
export function encodeAnew(
  text: string,
  { check, encoding: before }: Omit<ProblemSource, "text">,
  encoding: Encoding,
  solver: Problem["solver"],
): Reencoded | undefined {
  const encoded = encodeWith(readInput(text), check ?? 0, encoding);
  if (areSame(encoded.encoding, before)) return undefined;
  const { atomCount, definitions } = encoded.translated;
  return {
    problem: withSolver(encoded.problem, solver),
    source: sourceOf("", check, encoded),
    atomCount,
    madeUpAtoms: definitions.filter(({ constant }) => constant.sort === BOOL).length,
  };
}

interface Reencoded {
  readonly problem: Problem;
  /** Without its text. */
  readonly source: ProblemSource;
  /** These two are from before any reduction. */
  readonly atomCount: number;
  readonly madeUpAtoms: number;
}

export type Encoder = typeof encodeAnew;

let encoder: Encoder = encodeAnew;

/** While `work` runs, `withEncoding` gets its clauses from another encoder, such as a worker's answers. */
export function encodingBy<Result>(other: Encoder, work: () => Result): Result {
  encoder = other;
  try {
    return work();
  } finally {
    encoder = encodeAnew;
  }
}

/**
 * The same formula, encoded anew with these options. A setup that has them already, or has no source, keeps its
 * problem. Throws an InputError where the encoding does not apply or would grow too large.
 */
export function withEncoding(setup: Setup, change: Encoding): Setup {
  const { source, settings } = setup;
  const encoding = { ...source?.encoding, ...change };
  if (!source || areSame(encoding, source.encoding)) return setup;
  const { text, ...before } = source;
  const encoded = encoder(text, before, encoding, setup.problem.solver);
  if (!encoded) return setup;
  const { problem, atomCount, madeUpAtoms } = encoded;
  const theory = theoryOf(problem);
  const strategy = objectionTo(setup.strategy, theory) ? defaultStrategy(true) : setup.strategy;
  // Preprocessing and spelling number the input's atoms anew, and another encoding has other new atoms.
  const [old, now] = [source.encoding ?? {}, encoded.source.encoding ?? {}];
  const keepsNumbers = !now.preprocess === !old.preprocess && !now.bySpelling === !old.bySpelling;
  const renamed = now.cnf === old.cnf && now.counting === old.counting ? 0 : madeUpAtoms;
  const kept = (literals: readonly Literal[]): Literal[] =>
    literals.filter((literal) => keepsNumbers && atomOf(literal) <= atomCount - renamed);
  return {
    problem,
    strategy,
    system: systemFor(strategy, theory),
    settings: { ...settings, decide: kept(settings.decide), prefer: kept(settings.prefer) },
    title: setup.title,
    source: { ...encoded.source, text },
  };
}

/** The setup with the clauses that its settings ask for. Keeps its problem or throws, as `withEncoding` does. */
export function encodedAsSet(setup: Setup): Setup {
  const { problem, settings, source } = withEncoding(setup, encodingFor(setup.settings));
  return problem === setup.problem ? setup : { ...setup, problem, settings, source };
}

/**
 * The setup for the same formula under a strategy. `eager` compiles the problem, a strategy that knows a theory
 * goes back from that, and any other takes the clauses as they are. Throws an InputError as `withEncoding` does.
 */
export function setupUnder(setup: Setup, strategy: StrategyName): Setup {
  const { theory, system: needed } = STRATEGIES[strategy];
  const eager = strategy === "eager" || (!theory && setup.source?.encoding?.eager);
  const { problem, settings, title, source } = withEncoding({ ...setup, strategy }, { eager });
  const keepsSystem = problem === setup.problem && fits(strategy, setup.system) && needed !== "lazy";
  const system = keepsSystem ? setup.system : systemFor(strategy, theoryOf(problem));
  return { problem, system, strategy, settings, title, source };
}

/** Whether the formula has atoms of a theory, which its encoding may have compiled away. */
export const isTheoryProblem = ({ problem, source }: Pick<Setup, "problem" | "source">): boolean =>
  !!theoryOf(problem) || !!source?.encoding?.eager || !!source?.encoding?.ackermann;
