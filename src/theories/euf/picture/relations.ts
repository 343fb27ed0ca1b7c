import { atomOf, type Literal } from "../../../logic/clause.ts";
import type { TermRef } from "../certificate.ts";
import type { Argument, ChainLink } from "./chain.ts";
import { argumentsOf, keyOf, refOf, sidesOf, type TermPair } from "./terms.ts";
import type { EufViewModel } from "./view-model.ts";

/** A line between two terms. An equality is `supposed` or `denied` by a chain, where M does not say so. */
export interface TermRelation extends TermPair {
  readonly kind: "violated" | "literal" | "congruence" | "supposed" | "denied" | "disequality" | "argument";
  /** The literal that states it. */
  readonly literal?: Literal;
  /** It is part of the chain on show. */
  readonly lit?: boolean;
  /** The latest step brought it. */
  readonly fresh?: boolean;
}

const linksOf = (argument: Argument | undefined): ChainLink[] =>
  argument?.chains.flatMap(({ links }) => links) ?? [];

/** The terms that this step uses: those of its chain, or else those that it merges or finds in conflict. */
export function termsUsed(model: EufViewModel, argument: Argument | undefined): TermRef[] {
  const { problem, merges, violated, latest, classOf } = model;
  const atom = latest === undefined ? undefined : problem.atoms.get(atomOf(latest));
  if (argument) return [...new Set([argument.chains[0], ...linksOf(argument)].flatMap(sidesOf))];
  const used = [
    ...(violated ? sidesOf(violated) : []),
    ...merges.filter(({ fresh }) => fresh).flatMap(sidesOf),
    ...(atom ? (atom.op === "=" ? atom.args : [atom]).map(refOf) : []),
  ];
  return [...new Set(used)].filter((term) => classOf.has(term));
}

/** All terms, from those that the step uses to those that matter least. */
export function byRelevance(model: EufViewModel, pressing: readonly TermRef[]): TermRef[] {
  const { problem, merges, disequalities, classOf } = model;
  const touched = new Set(pressing.map((term) => classOf.get(term)));
  const recent = merges.toReversed();
  const ranked = new Set([
    ...pressing,
    ...pressing.flatMap((term) => argumentsOf(problem, term)),
    ...recent.filter(({ left }) => touched.has(classOf.get(left))).flatMap(sidesOf),
    ...recent.flatMap(sidesOf),
    ...disequalities.toReversed().flatMap(sidesOf),
    ...classOf.keys(),
  ]);
  return [...ranked].filter((term, place) => place < pressing.length || classOf.has(term));
}

function equalities(
  { merges, classOf }: EufViewModel,
  argument: Argument | undefined,
  isShown: (pair: TermPair) => boolean,
): TermRelation[] {
  const byPair = new Map<string, TermRelation>();
  for (const { left, right, cause, literal, fresh } of merges.filter(isShown)) {
    const stated = cause === "literal" ? literal : undefined;
    byPair.set(keyOf({ left, right }), { left, right, kind: cause, literal: stated, fresh });
  }
  for (const link of linksOf(argument).filter(isShown)) {
    const { left, right, literal } = link;
    const holds = classOf.get(left) === classOf.get(right);
    const kind = !holds ? "supposed" : literal === undefined ? "congruence" : "literal";
    byPair.set(keyOf(link), { ...byPair.get(keyOf(link)), left, right, kind, literal, lit: true });
  }
  return [...byPair.values()];
}

/** One line says that two classes differ, however many literals do. */
function disequalities(
  model: EufViewModel,
  argument: Argument | undefined,
  isShown: (pair: TermPair) => boolean,
): TermRelation[] {
  const contradicted = argument?.direct ? undefined : argument?.violated;
  const byClasses = new Map<string, TermRelation>();
  for (const { left, right, literal } of model.disequalities.filter(isShown)) {
    const [from, to] = [left, right].map((term) => model.classOf.get(term) as number);
    const key = keyOf({ left: from, right: to });
    const [lit, fresh] = [literal === contradicted, literal === model.latest];
    const known = byClasses.get(key);
    if (known && !lit && (known.lit || !fresh)) continue;
    const kind = from === to ? "violated" : "disequality";
    byClasses.set(key, { left, right, kind, literal: literal ?? undefined, lit, fresh });
  }
  if (argument && contradicted && !model.disequalities.some(({ literal }) => literal === contradicted)) {
    const { left, right } = argument.chains[0];
    byClasses.set("denied", { left, right, kind: "denied", literal: contradicted, lit: true });
  }
  return [...byClasses.values()].filter(isShown);
}

/** The lines between the shown terms. The earlier ones get the better routes. */
export function relationsOf(
  model: EufViewModel,
  argument: Argument | undefined,
  shown: ReadonlySet<TermRef>,
): TermRelation[] {
  const isShown = ({ left, right }: TermPair): boolean => shown.has(left) && shown.has(right);
  const arcs = [...shown].flatMap((left) =>
    [...new Set(argumentsOf(model.problem, left))].map(
      (right): TermRelation => ({ left, right, kind: "argument" }),
    ),
  );
  return [
    ...equalities(model, argument, isShown),
    ...disequalities(model, argument, isShown),
    ...arcs.filter(isShown),
  ];
}
