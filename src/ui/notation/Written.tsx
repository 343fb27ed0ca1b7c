import type { ReactNode } from "react";
import type { Pieces, PrintedPart } from "../../export/markup.ts";
import { ClauseText } from "./ClauseText.tsx";
import { Lit } from "./Lit.tsx";
import { inOrder } from "./Sentence.tsx";

function typeset(piece: PrintedPart): ReactNode {
  if (typeof piece === "string") return piece;
  if ("gap" in piece) return "\u2002";
  if ("clause" in piece) return <ClauseText clause={piece.clause} atMost={60} />;
  if ("math" in piece) return <span className="math">{piece.math}</span>;
  return (
    <>
      <Lit literal={piece.literal} decision={piece.decision} />
      {"reason" in piece && piece.reason && <sup className="math">{piece.reason}</sup>}
    </>
  );
}

/** Part of a printed derivation. Unlike a schema's, its mathematics may hold the user's names, and stays as it is. */
export function Written({ pieces }: { readonly pieces: Pieces }): ReactNode {
  return inOrder(pieces.map(typeset));
}
