import { type Marked, rounded, type TaskMark } from "../class/marked.ts";

export const verdictOf = ({ grade, work }: TaskMark): string =>
  grade.fault || (grade.finished ? "finished" : work ? "not finished" : "not begun");

const escaped = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A paragraph that `feedbackAsHtml` wrote. */
export const EARLIER_FEEDBACK = /<p>Backjump: .*?<\/p>/gs;

export function feedbackAsHtml({ score = 0, maxScore, tasks, fault }: Marked): string {
  const lines = tasks.map((task, i) => `Task ${i + 1}, scored ${rounded(task.score)}: ${verdictOf(task)}`);
  const all = [`Backjump: ${rounded(score)} of ${maxScore}`, ...(lines.length > 0 ? lines : [fault])];
  return `<p>${all.map(escaped).join("<br>")}</p>`;
}
