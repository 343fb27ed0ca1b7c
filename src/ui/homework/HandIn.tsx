import { type ReactNode, useEffect, useState } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { writeDocument } from "../../derivation/write-document.ts";
import { assignmentOf, type Grade, grade } from "../../homework/grade.ts";
import { count } from "../../logic/print.ts";
import { report } from "../session/notices.ts";
import { current } from "../session/store.ts";
import { Cancelled } from "../workers/channel.ts";
import { Searcher } from "../workers/search.ts";
import { Delivery } from "./Delivery.tsx";
import { checkedBy } from "./student/checking.ts";

const searcher = new Searcher();

function describe({ legal, finished, steps }: Grade): string {
  if (!legal) return "Your work is not right yet. You can hand it in as it is.";
  if (finished) return `Your work is legal and finished, with ${count(steps, "step")}.`;
  return "Your work is not finished yet. You can hand it in as it is.";
}

async function check(derivation: Derivation): Promise<Grade> {
  const posed = await searcher.runTask(assignmentOf(derivation));
  return checkedBy(searcher, (run) => grade(posed, writeDocument(derivation), run));
}

/** The student sees what the lecturer's grading will say. */
export default function HandIn(): ReactNode {
  const [derivation] = useState(current);
  const [finding, setFinding] = useState("Checking your work…");
  useEffect(() => {
    check(derivation).then(
      (result) => setFinding(describe(result)),
      (error) => {
        if (!(error instanceof Cancelled))
          setFinding("Your work could not be checked. You can hand it in as it is.");
        report(error);
      },
    );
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
