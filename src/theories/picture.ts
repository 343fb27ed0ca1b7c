import type { State } from "../kernel/state.ts";
import type { Step } from "../kernel/step.ts";
import type { Literal } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import type { Block, MenuBlock } from "../pictures/blocks.ts";
import type { Size } from "../pictures/geometry.ts";
import type { Colour, PictureChoices } from "../pictures/style.ts";
import type { Claim } from "./claim.ts";

/** All that a theory's picture may depend on. */
export interface TheoryScene {
  readonly problem: Problem;
  readonly state: State;
  readonly trail: readonly Literal[];
  /** The step that led here, and the literal that it added. */
  readonly last: Step | undefined;
  readonly latest: Literal | undefined;
  /** What to explain: the user's choice, or else `stepClaim`. */
  readonly claim: Claim | undefined;
  /** What this step is about. */
  readonly stepClaim: Claim | undefined;
  /** Chooses among the claims, where there is a choice. The picture gives it a place. */
  readonly claimMenu: MenuBlock | undefined;
  /** The run has ended with a model. */
  readonly isSatisfied: boolean;
  readonly room: Size;
  /** What the picture's actions have set, and the settings that pictures follow, such as `edges`. */
  readonly choices: PictureChoices;
  /** Nothing can be clicked, so nothing should wait behind a link. */
  readonly isExport: boolean;
}

/** The default export of a theory's picture.ts. It is pure, and its block's label is the export's title. */
export type TheoryPicture = (scene: TheoryScene) => Block;

/** A claim is red if it is a conflict, and violet otherwise. */
export const tonesOf = (claim: Claim | undefined): { tone: Colour; wash: Colour } =>
  claim?.kind === "inconsistent" || claim?.kind === "conflicting"
    ? { tone: "conflict-ink", wash: "conflict-wash" }
    : { tone: "theory", wash: "theory-wash" };
