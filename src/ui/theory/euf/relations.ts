import { atomOf, type Literal } from "../../../logic/clause.ts";
import type { TermRef } from "../../../theories/euf/certificate.ts";
import type { Argument, ChainLink } from "./chain.ts";
import type { Story } from "./story.ts";
import { argumentsOf, keyOf, type Pair, refOf, sidesOf } from "./terms.ts";

/** A line between two terms. An equality is `supposed` or `denied` by a chain, where M does not say so. */
export interface Relation extends Pair {
  readonly kind: "violated" | "literal" | "congruence" | "supposed" | "denied" | "disequality" | "argument";
  /** The literal that states it. */
  readonly literal?: Literal;
  /** It is part of the chain on show. */
  readonly lit?: boolean;
  /** The latest step brought it. */
  readonly fresh?: boolean;
}

const linksOf = (cases: readonly Argument[]): ChainLink[] =>
  cases.flatMap(({ chains }) => chains.flatMap(({ links }) => links));

/** The terms that matter to this step, the most important first. Beside a chain, no others do. */
export function byRelevance(story: Story, cases: readonly Argument[]): TermRef[] {
  const { problem, merges, disequalities, violated, latest, classOf } = story;
  const atom = latest === undefined ? undefined : problem.atoms.get(atomOf(latest));
  if (cases.length > 0)
    return [...new Set([...cases.map(({ chains }) => chains[0]), ...linksOf(cases)].flatMap(sidesOf))];
  const pressing = [
    ...(violated ? sidesOf(violated) : []),
    ...merges.filter(({ fresh }) => fresh).flatMap(sidesOf),
    ...(atom ? (atom.op === "=" ? atom.args : [atom]).map(refOf) : []),
  ];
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
  return [...ranked].filter((term) => classOf.has(term));
}

function equalities(
  { merges, classOf }: Story,
  cases: readonly Argument[],
  isShown: (pair: Pair) => boolean,
): Relation[] {
  const byPair = new Map<string, Relation>();
  for (const { left, right, cause, literal, fresh } of merges.filter(isShown)) {
    const stated = cause === "literal" ? literal : undefined;
    byPair.set(keyOf({ left, right }), { left, right, kind: cause, literal: stated, fresh });
  }
  for (const link of linksOf(cases).filter(isShown)) {
    const { left, right, literal } = link;
    const holds = classOf.get(left) === classOf.get(right);
    const kind = !holds ? "supposed" : literal === undefined ? "congruence" : "literal";
    byPair.set(keyOf(link), { ...byPair.get(keyOf(link)), left, right, kind, literal, lit: true });
  }
  return [...byPair.values()];
}

/** One line says that two classes differ, however many literals do. */
function disequalities(
  story: Story,
  cases: readonly Argument[],
  isShown: (pair: Pair) => boolean,
): Relation[] {
  const contradicted = new Set(cases.flatMap(({ violated, direct }) => (direct ? [] : [violated])));
  const byClasses = new Map<string, Relation>();
  for (const { left, right, literal } of story.disequalities.filter(isShown)) {
    const [from, to] = [left, right].map((term) => story.classOf.get(term) as number);
    const key = keyOf({ left: from, right: to });
    const [lit, fresh] = [contradicted.has(literal), literal === story.latest];
    const known = byClasses.get(key);
    if (known && !lit && (known.lit || !fresh)) continue;
    const kind = from === to ? "violated" : "disequality";
    byClasses.set(key, { left, right, kind, literal: literal ?? undefined, lit, fresh });
  }
  const inTrail = new Set(story.disequalities.map(({ literal }) => literal));
  for (const {
    chains: [{ left, right }],
    violated,
    direct,
  } of cases) {
    if (direct || violated === null || inTrail.has(violated) || !isShown({ left, right })) continue;
    byClasses.set(`denied ${violated}`, { left, right, kind: "denied", literal: violated, lit: true });
  }
  return [...byClasses.values()];
}

/** The lines between the shown terms. The earlier ones get the better routes. */
export function relationsOf(
  story: Story,
  cases: readonly Argument[],
  shown: ReadonlySet<TermRef>,
): Relation[] {
  const isShown = ({ left, right }: Pair): boolean => shown.has(left) && shown.has(right);
  const arcs = [...shown].flatMap((left) =>
    [...new Set(argumentsOf(story.problem, left))].map(
      (right): Relation => ({ left, right, kind: "argument" }),
    ),
  );
  return [
    ...equalities(story, cases, isShown),
    ...disequalities(story, cases, isShown),
    ...arcs.filter(isShown),
  ];
}
