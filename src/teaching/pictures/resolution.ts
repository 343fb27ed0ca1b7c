import type { Setup } from "../../derivation/derivation.ts";
import { type Block, column, hint } from "../../pictures/blocks.ts";
import { SHEET_WIDTH } from "../../pictures/layout.ts";
import type { ProofGraph } from "../../pictures/proof/graph.ts";
import { proofFigure } from "../../pictures/proof/graph-picture.ts";
import { spellerFor } from "../speller.ts";

/** The graph for an export, which may be as high as it needs. */
export function resolutionPicture(setup: Pick<Setup, "problem" | "settings">, graph: ProofGraph): Block {
  const room = { width: SHEET_WIDTH, height: Number.POSITIVE_INFINITY };
  return column(
    [
      proofFigure({ graph, speller: spellerFor(setup), room }),
      graph.nodes.length === 0 && hint("No clause is left."),
      graph.isPartial &&
        hint("This is a part of the graph. A clause under … has premises that are not shown."),
    ],
    { cross: "center", gap: 6 },
  );
}
