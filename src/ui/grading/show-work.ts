import { looksLikeDocument } from "../../derivation/recognise.ts";
import { describeIllegal } from "../../derivation/replay.ts";
import { labelOf, rounded } from "../../homework/class/marked.ts";
import type { Occurrence } from "../../homework/class/overview.ts";
import { verdictOf } from "../../homework/gradebooks/feedback.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import { theoryOf } from "../../theories/registry.ts";
import { notify } from "../session/notices.ts";
import { faultOf, openText } from "../session/opening.ts";
import { cancelOpening } from "../session/progress.ts";
import { readStored } from "../session/reading.ts";
import { replaceWith } from "../session/replacing.ts";
import { goTo } from "../session/stepping.ts";
import { current, update } from "../session/store.ts";
import { useGrading } from "./grading.ts";

/** Shows a student's work on one task, with a way back to the table. It joins none of the browser's own work. */
export async function showWork({ row, task, step }: Occurrence, mistake?: string): Promise<void> {
  const mark = row.tasks[task];
  const text = mark.document ?? "";
  const whose = `${labelOf(row)}${row.tasks.length > 1 ? `, task ${task + 1}` : ""}`;
  const review = { whose, score: `${rounded(mark.score)} of ${mark.maxScore}`, verdict: verdictOf(mark) };
  let stop: Phrase = [];
  cancelOpening();
  const fault = await (looksLikeDocument(text)
    ? faultOf(async () => {
        const { derivation, illegal } = await readStored(text);
        replaceWith({ ...derivation, review });
        if (illegal)
          stop = say`Opened up to an illegal step: ${describeIllegal(illegal, !!theoryOf(derivation.problem))}.`;
      })
    : openText(text));
  if (fault) throw fault;
  if (step !== undefined) await goTo(Math.min(step, current().line.length));
  useGrading.setState({ seen: current().problem });
  // The panel of an exercise has the name and the way back.
  const hasPanel = current().exercise && current().review;
  if (hasPanel && !mistake && stop.length === 0) return;
  const what = mistake ? `, step ${step}: ${mistake}. ` : ", as it was handed in. ";
  const back = { label: "Back to the grades", run: () => update({ dialog: "grading", notice: undefined }) };
  notify(stop.length > 0 ? "error" : "info", [whose + what, ...stop], hasPanel ? undefined : back);
}
