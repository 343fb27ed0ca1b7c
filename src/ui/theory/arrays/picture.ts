import type { Clause } from "../../../logic/clause.ts";

export interface PictureProps {
  /** The lemma being explained. Its terms are marked, and never folded away while there is room. */
  readonly lemma: Clause | undefined;
  /** How many indexes or elements fit side by side. */
  readonly columns: number;
}
