import type { Literal } from "../../logic/clause.ts";
import { type Typeface, widthOf } from "../metrics.ts";
import { type Measures, NODE_HEIGHT } from "./drawing.ts";
import type { Fold } from "./fold.ts";

export const NODE_TYPE = 17;
export const SMALL_TYPE = 11;

/** What a node shows. */
export interface NodeLabel extends Measures {
  readonly text: string;
  readonly overlined: boolean;
  /** Follows the text, and has no overline: the @1 of x@1. */
  readonly suffix?: string;
  /** For a conflict that is drawn as a literal: the node of its negation. */
  readonly opposite?: Literal;
  readonly kind: "decision" | "implied" | "theory" | "conflict" | "bundle";
  /** Its name, if it is a UIP. */
  readonly uip?: string;
  /** Unless the suffix has it. */
  readonly level?: number;
  /** The name of its reason, for its incoming edges. */
  readonly label: string;
  /** Its edges come from the theory, not from a clause of the input. */
  readonly byTheory: boolean;
  /** The user may move it across the cut. */
  readonly movable: boolean;
  /** What a click on it opens. */
  readonly opens?: Fold;
  /** For screen readers, which would not speak an overline. */
  readonly description: string;
  /** The same in the course's notation, if it names a literal. */
  readonly tooltip?: string;
}

export const captionOf = ({ level, uip }: Pick<NodeLabel, "level" | "uip">): string =>
  [level !== undefined && `@${level}`, uip].filter(Boolean).join(" · ");

export function measured(face: Omit<NodeLabel, keyof Measures>): NodeLabel {
  const small = (text: string, typeface: Typeface): number =>
    (text && widthOf(text, SMALL_TYPE, typeface) + 2) || 0;
  const written = widthOf(face.text + (face.suffix ?? ""), NODE_TYPE, "math");
  const square = face.kind === "decision" || face.kind === "bundle";
  return {
    ...face,
    width: Math.max(NODE_HEIGHT, written + (written < 32 ? 8 : 16)),
    radius: square ? 5 : NODE_HEIGHT / 2,
    captionWidth: small(captionOf(face), face.uip === undefined ? "text" : "bold"),
    labelWidth: small(face.label, "text"),
  };
}
