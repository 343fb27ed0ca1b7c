import { CONFLICT } from "../../analysis/graph.ts";
import { isDecision } from "../../kernel/trail.ts";
import type { Literal } from "../../logic/clause.ts";
import { clauseName } from "../../logic/clause-names.ts";
import { printClause } from "../../logic/print.ts";
import { ordinalUip } from "../../teaching/narration.ts";
import type { Scene } from "../../teaching/scene.ts";
import { reasonLabel, type Spelling, spell } from "../../teaching/spelling.ts";
import { type Typeface, widthOf } from "../metrics.ts";
import { type Measures, NODE_HEIGHT } from "./drawing.ts";
import { BUNDLE, type Folded } from "./fold.ts";

export const NODE_TYPE = 17;
export const SMALL_TYPE = 11;

/** What a node shows. */
export interface NodeLabel extends Measures, Spelling {
  readonly kind: "decision" | "implied" | "theory" | "conflict" | "bundle";
  /** 0 for the 1UIP. */
  readonly uip?: number;
  readonly level?: number;
  /** The name of its reason, for its incoming edges. */
  readonly label: string;
  /** Its edges come from the theory, not from a clause of the input. */
  readonly byTheory: boolean;
  /** The user may move it across the cut. */
  readonly movable: boolean;
  readonly description: string;
}

export const captionOf = ({ level, uip }: Pick<NodeLabel, "level" | "uip">): string =>
  level === undefined ? "" : `@${level}${uip === undefined ? "" : ` · ${ordinalUip(uip)}`}`;

function measured(face: Omit<NodeLabel, keyof Measures>): NodeLabel {
  const small = (text: string, typeface: Typeface): number =>
    (text && widthOf(text, SMALL_TYPE, typeface) + 2) || 0;
  const written = widthOf(face.text, NODE_TYPE, "math");
  const square = face.kind === "decision" || face.kind === "bundle";
  return {
    ...face,
    width: Math.max(NODE_HEIGHT, written + (written < 32 ? 8 : 16)),
    radius: square ? 5 : NODE_HEIGHT / 2,
    captionWidth: small(captionOf(face), face.uip === undefined ? "text" : "bold"),
    labelWidth: small(face.label, "text"),
  };
}

export function facesOf(
  { problem, derivation, state, conflict }: Scene,
  folded: Folded,
): Map<Literal, NodeLabel> {
  const faces = new Map<Literal, NodeLabel>();
  const uips = conflict?.cutting?.analysis.uips.map(({ literal }) => literal) ?? [];
  for (const entry of folded.entries) {
    const { literal, level, reason } = entry;
    const spelling = spell(problem, derivation.settings, literal, 24);
    const origin = reason
      ? `because of ${printClause(problem, reason.clause)}`
      : isDecision(entry)
        ? "a decision"
        : "a pure literal";
    const uip = uips.includes(literal) ? uips.indexOf(literal) : undefined;
    faces.set(
      literal,
      measured({
        ...spelling,
        kind: isDecision(entry) ? "decision" : entry.rule === "TheoryPropagate" ? "theory" : "implied",
        uip,
        level,
        label: reasonLabel(state.clauses, entry),
        byTheory: entry.rule === "TheoryPropagate" || reason?.kind === "theory",
        movable: !!conflict?.cutting && !!reason && folded.causes.has(literal),
        description: `${spelling.overlined ? "¬" : ""}${spelling.text} at level ${level}, ${origin}${uip === undefined ? "" : `; the ${ordinalUip(uip)}`}`,
      }),
    );
  }
  const plain = { overlined: false, byTheory: false, movable: false, label: "" };
  if (folded.bundled > 0) {
    const description = `${folded.bundled} older literals, folded into one node`;
    faces.set(BUNDLE, measured({ ...plain, kind: "bundle", text: `${folded.bundled} older`, description }));
  }
  if (conflict) {
    const { id, clause, proof } = conflict.member;
    const name = clauseName(problem, id);
    const whole = folded.absorbed === 0;
    const description = `the conflict: ${name}, ${printClause(problem, clause)}, is false`;
    faces.set(
      CONFLICT,
      measured({
        ...plain,
        kind: "conflict",
        text: whole ? "⊥" : `⊥ + ${folded.absorbed}`,
        label: whole ? name : "",
        byTheory: whole && proof.kind === "theory",
        description,
      }),
    );
  }
  return faces;
}
