import { type ReactNode, useEffect, useState } from "react";
import { writeDocument } from "../../derivation/write-document.ts";
import { count } from "../../logic/print.ts";
import { assignmentOf, type Grade, grade } from "../../teaching/practice/grade.ts";
import { report } from "../session/notices.ts";
import { current } from "../session/store.ts";
import { Searcher } from "../workers/search.ts";
import { Delivery } from "./Delivery.tsx";

const searcher = new Searcher();

function describe({ legal, finished, steps }: Grade): string {
  if (!legal) return "Your work is not right yet. You can hand it in as it is.";
  if (finished) return `Your work is legal and finished, with ${count(steps, "step")}.`;
  return "Your work is not finished yet. You can hand it in as it is.";
}

/** The student sees what the lecturer's grading will say. */
export default function HandIn(): ReactNode {
  const [derivation] = useState(current);
  const [result, setResult] = useState<Grade>();
  useEffect(() => {
    searcher
      .pursue(assignmentOf(derivation))
      .then((posed) => grade(posed, writeDocument(derivation), (inquiry) => searcher.pursue(inquiry)))
      .then(setResult, report);
    return () => searcher.interrupt();
  }, [derivation]);
  return (
    <>
      <p aria-live="polite">
        <strong>{result ? describe(result) : "Checking your work…"}</strong>
      </p>
      <p>
        Backjump sends nothing. Give the link or the file to your lecturer, in the way that your course asks.
        Neither holds your name.
      </p>
      <Delivery derivation={derivation} what="submission" />
    </>
  );
}
