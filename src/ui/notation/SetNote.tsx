import { createElement, type ReactNode } from "react";
import type { FormulaPart, NoteFormula } from "../../export/note/formula.ts";
import { readNote } from "../../export/note/note.ts";
import { inOrder } from "./Sentence.tsx";
import "./note.css";

const set = (formula: NoteFormula): ReactNode => inOrder(formula.map(setPart));

function setPart(part: FormulaPart): ReactNode {
  switch (part.kind) {
    case "sign":
      return part.infix ? `\u00a0${part.sign} ` : part.sign === "," ? ", " : part.sign;
    case "text":
      return <span data-set="upright">{part.text}</span>;
    case "fraction":
      return (
        <span data-set="fraction">
          <span>{set(part.above)}</span>
          <span className="unseen"> over </span>
          <span>{set(part.below)}</span>
        </span>
      );
    case "root":
      return inOrder(["√", setPart({ kind: "overline", body: part.body })]);
    case "sub":
    case "sup":
      return createElement(part.kind, null, set(part.body));
    default:
      return <span data-set={part.kind}>{set(part.body)}</span>;
  }
}

/** A note with its formulas, in the type of the page's own. */
export default function SetNote({ note }: { readonly note: string }): ReactNode {
  const formula = (parts: NoteFormula): ReactNode => <span className="math note-formula">{set(parts)}</span>;
  return inOrder(readNote(note).map((part) => ("text" in part ? part.text : formula(part.formula))));
}
