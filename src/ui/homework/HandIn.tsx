import { type ReactNode, useEffect, useState } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { writeDocument } from "../../derivation/write-document.ts";
import { assignmentOf, grade } from "../../homework/grade.ts";
import { previewOf } from "../../homework/preview.ts";
import { report } from "../session/notices.ts";
import { current } from "../session/store.ts";
import { Cancelled } from "../workers/channel.ts";
import { Searcher } from "../workers/search.ts";
import { Delivery } from "./Delivery.tsx";
import { checkedBy } from "./student/checking.ts";

const searcher = new Searcher();

async function check(derivation: Derivation): Promise<string> {
  const posed = await searcher.runTask(assignmentOf(derivation));
  const result = await checkedBy(searcher, (run) => grade(posed, writeDocument(derivation), run));
  return previewOf(posed.exercise, result);
}

/** The student sees what the lecturer's grading will say. */
export default function HandIn(): ReactNode {
  const [derivation] = useState(current);
  const [finding, setFinding] = useState("Checking your work…");
  useEffect(() => {
    check(derivation).then(setFinding, (error) => {
      if (!(error instanceof Cancelled))
        setFinding("Your work could not be checked. You can hand it in as it is.");
      report(error);
    });
    return () => searcher.interrupt();
  }, [derivation]);
  return (
    <>
      <p aria-live="polite">
        <strong>{finding}</strong>
      </p>
      <p>
        Backjump sends nothing. Give the link or the file to your lecturer, in the way that your course asks.
        Neither holds your name.
      </p>
      <Delivery derivation={derivation} what="submission" />
    </>
  );
}
