import { type Marked, rounded } from "../class/marked.ts";
import type { TaskGrade } from "../sheet/grade-hand-in.ts";

export const verdictOf = ({ fault, finished, attempted }: TaskGrade): string =>
  fault || (finished ? "finished" : attempted ? "not finished" : "not begun");

const escaped = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A paragraph that `feedbackAsHtml` wrote. */
export const EARLIER_FEEDBACK = /<p>Backjump: .*?<\/p>/gs;

export function feedbackAsHtml({ score = 0, maxScore, tasks, fault }: Marked): string {
  const lines = tasks.map(
    (task, i) => `Task ${i + 1}, ${rounded(task.score)} of ${task.maxScore}: ${verdictOf(task)}`,
  );
  const all = [`Backjump: ${rounded(score)} of ${maxScore}`, ...(lines.length > 0 ? lines : [fault])];
  return `<p>${all.map(escaped).join("<br>")}</p>`;
}
