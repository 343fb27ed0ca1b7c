import type { ReactNode } from "react";
import { create } from "zustand";
import { findTerms, type TermId, termIn } from "../../course/reference/terms.ts";
import type { Part, Phrase } from "../../logic/phrase.ts";
import { session, update } from "../session/store.ts";

/** The entry that the reference has open. */
export const useLookedUp = create<{ term: TermId | undefined }>(() => ({ term: undefined }));

function lookUp(term: TermId): void {
  const { derivation, dialog } = session();
  // Within the reference, a link means the entry that it names.
  useLookedUp.setState({ term: dialog === "reference" ? term : termIn(derivation?.system, term) });
  update({ dialog: "reference" });
}

/** Words that lead to their entry in the reference. */
export function Term({ term, children }: { readonly term: TermId; readonly children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/useSemanticElements: the address holds the derivation, so an anchor has nowhere to point
    <span
      role="link"
      tabIndex={0}
      className="term"
      title="Look it up"
      onClick={() => lookUp(term)}
      onKeyDown={(event) => {
        if (event.key !== "Enter") return;
        // Or the key would also press what the dialog puts in focus.
        event.preventDefault();
        lookUp(term);
      }}
    >
      {children}
    </span>
  );
}

/** The parts of a sentence, with the first mention of each term as a link. */
export function withLinks(phrase: Phrase, typeset: (part: Part) => ReactNode): ReactNode[] {
  const seen = new Set<TermId>();
  return phrase.flatMap((part) =>
    typeof part !== "string"
      ? [typeset(part)]
      : findTerms(part).map((piece) => {
          if (typeof piece === "string") return piece;
          if (seen.has(piece.term)) return piece.text;
          seen.add(piece.term);
          return (
            <Term key={piece.term} term={piece.term}>
              {piece.text}
            </Term>
          );
        }),
  );
}
