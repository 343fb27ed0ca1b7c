import { createContext } from "react";
import type { Literal } from "../../logic/clause.ts";
import type { LiteralChoice } from "../../pictures/graph/picture.ts";

/** Literals that the student chooses among, in a list or in a picture. */
export interface Picking extends LiteralChoice {
  readonly toggle: (literal: Literal) => void;
}

export const PickingContext = createContext<Picking | undefined>(undefined);
