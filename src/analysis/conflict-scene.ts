import type { Member } from "../kernel/clause-set.ts";
import type { Proof } from "../kernel/proof.ts";
import { effectsOf } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { AnyStep, Step } from "../kernel/step.ts";
import type { Trail } from "../kernel/trail.ts";
import { type Clause, isSubset, type Literal, sameClause } from "../logic/clause.ts";
import { type Analysis, analyse, backjumpWith, type Scheme, stageOf } from "./analysis.ts";
import { CONFLICT, type Cut, clauseOfCut, conflictGraph, cutAt, type ImplicationGraph } from "./graph.ts";

/** Where the cut through the conflict graph stands, and what it gives. */
export interface Cutting {
  readonly analysis: Analysis;
  readonly stage: number;
  /** The stage whose clause the derivation goes on with. */
  readonly target: number;
  /** The user placed the cut, so it need not be one of the chain's. */
  readonly own: boolean;
  /** The clause is part of the state, so only a step moves the cut, and `backjump` is only to be shown. */
  readonly held?: true;
  readonly cut: Cut;
  readonly clause: Clause;
  /** Present if the cut gives a backjump clause. */
  readonly backjump: Step<"Backjump"> | undefined;
}

export interface ConflictScene {
  readonly member: Member;
  readonly graph: ImplicationGraph;
  /** Absent where Backjump cannot follow: at level 0, or in the classical system. */
  readonly cutting: Cutting | undefined;
}

/** A conflict clause that is part of the state, with the resolutions that led to it. */
export interface HeldConflict {
  /** The clause that it began with, which M makes false. Its number is 0 if it is not in N. */
  readonly member: Member;
  /** M as it was then, in a system where it shrinks during the analysis. */
  readonly trail?: Trail;
  readonly explanations: readonly {
    /** Of M. */
    readonly literal: Literal;
    readonly reason: Proof;
    /** The resolvent. */
    readonly clause: Clause;
  }[];
  /** The step that takes a literal of M across the cut, or the nearest miss. */
  stepAcross?(literal: Literal): AnyStep | undefined;
}

let latest: { state: State; member: Member; graph: ImplicationGraph; analysis: Analysis } | undefined;

/** `next` is the step that the derivation takes from here, if that is known. */
export function conflictScene(
  state: State,
  member: Member,
  view: { readonly stage?: number; readonly cut?: readonly number[] },
  scheme: Scheme,
  next?: Step,
): ConflictScene {
  const { trail, calculus } = state;
  // The picture is laid out once for each graph object, so that must stay the same while the cut moves.
  if (latest?.state !== state || latest.member !== member) {
    latest = {
      state,
      member,
      graph: conflictGraph(trail, member.clause),
      analysis: analyse(trail, member.clause),
    };
  }
  const { graph, analysis } = latest;
  const mayJump = calculus.definition.rules.some((rule) => effectsOf(state, { rule }).addsLiteral === "jump");
  if (trail.level === 0 || !mayJump) return { member, graph, cutting: undefined };

  const planned =
    next && "conflict" in next && next.conflict && sameClause(next.conflict, member.clause)
      ? next
      : undefined;
  const target = targetOf(analysis, scheme, planned);
  const stage = Math.min(view.stage ?? target, analysis.stages.length - 1);
  const ownCut = view.cut && closedCut(graph, view.cut);
  const cut = ownCut ?? cutAt(analysis, stage);
  const clause = ownCut ? clauseOfCut(graph, ownCut) : analysis.stages[stage].clause;
  const backjump = (!ownCut && stage === target && planned) || backjumpWith(trail, member.clause, clause);
  return { member, graph, cutting: { analysis, stage, target, own: !!ownCut, cut, clause, backjump } };
}

function targetOf(analysis: Analysis, scheme: Scheme, planned: Step<"Backjump"> | undefined): number {
  const usual = stageOf(analysis, scheme);
  if (!planned || isSubset(planned.clause, analysis.stages[usual].clause)) return usual;
  const found = analysis.stages.findIndex(({ clause }) => sameClause(clause, planned.clause));
  return found < 0 ? usual : found;
}

/** A link may name any literals, so keep those that can be resolved on and add what follows from them. */
function closedCut({ nodes, causes }: ImplicationGraph, literals: readonly number[]): Cut {
  const named = new Set(literals);
  const cut = new Set([CONFLICT]);
  for (const { literal, reason } of nodes) {
    if (reason && (named.has(literal) || causes.get(literal)?.some((cause) => cut.has(cause))))
      cut.add(literal);
  }
  return cut;
}
