import type { SystemName } from "../../systems/listing.ts";
import type { TermId } from "./terms.ts";

/** What the reference says about one rule or term. */
export interface ReferenceEntry {
  readonly id: TermId;
  readonly title: string;
  readonly group: string;
  /** Paragraphs, with mathematics between `$`. */
  readonly text: readonly string[];
  /** With mathematics between `$`. */
  readonly example?: string;
  readonly rule?: string;
  /** The system that has the rule, unless Abstract DPLL does. */
  readonly system?: SystemName;
  readonly see: readonly TermId[];
  /** The id of the lesson that teaches it. */
  readonly lesson?: string;
  readonly credit?: string;
}

export type Ungrouped = Omit<ReferenceEntry, "group">;
