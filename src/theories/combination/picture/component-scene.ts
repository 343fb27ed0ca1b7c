import type { Literal } from "../../../logic/clause.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { Term } from "../../../logic/term.ts";
import type { Block } from "../../../pictures/blocks.ts";
import type { Colour, PictureChoices } from "../../../pictures/style.ts";
import type { TermClasses } from "./classes.ts";

/** What the picture of a component, such as arrays, is given. */
export interface ComponentScene {
  readonly problem: Problem;
  readonly trail: readonly Literal[];
  readonly classes: TermClasses;
  /** The terms of the lemma being explained. They are marked in `tone`, and are never folded away. */
  readonly focus: ReadonlySet<Term>;
  readonly choices: PictureChoices;
  readonly tone: Colour;
  /** How many indexes or elements fit side by side. */
  readonly columns: number;
  readonly isNarrow: boolean;
  /** A long chain under the picture needs the height. */
  readonly isLow: boolean;
}

/** Blocks that stand side by side as far as they fit. */
export type ComponentPicture = (scene: ComponentScene) => Block[];
