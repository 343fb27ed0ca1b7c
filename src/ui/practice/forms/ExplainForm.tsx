import type { ReactNode } from "react";
import { negateAll } from "../../../logic/clause.ts";
import { ClauseText } from "../../notation/ClauseText.tsx";
import { Lit } from "../../notation/Lit.tsx";
import { LiteralChoices, usePicking } from "./literals.tsx";
import { type FormProps, Sheet } from "./Sheet.tsx";

export function ExplainForm({ posed }: FormProps): ReactNode {
  const picking = usePicking(posed);
  const { literal } = posed.exercise;
  const lemma = [...negateAll(picking.picked), ...(literal ? [literal] : [])];
  const legend = literal ? (
    <>
      Tick the literals that explain <Lit literal={literal} />
    </>
  ) : (
    "Tick literals that cannot hold together"
  );
  return (
    <Sheet answer={{ literals: picking.picked }} legend={legend}>
      <LiteralChoices {...picking} />
      <p className="so-far">
        {picking.picked.length > 0 && (
          <>
            Your lemma: <ClauseText clause={lemma} />
          </>
        )}
      </p>
    </Sheet>
  );
}
