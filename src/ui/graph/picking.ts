import { createContext } from "react";
import type { Literal } from "../../logic/clause.ts";

/** Literals that the student chooses among, in a list or in a picture. */
export interface Picking {
  readonly choices: readonly Literal[];
  readonly picked: readonly Literal[];
  readonly toggle: (literal: Literal) => void;
}

export const PickingContext = createContext<Picking | undefined>(undefined);
