import { flagsOf } from "../class/flags.ts";
import { bestOf } from "../class/mark.ts";
import { type Marked, rounded } from "../class/marked.ts";
import { verdictOf } from "./feedback.ts";

/** Gradescope's results.json for one student's files, of which the best counts. */
export function gradescopeResults(rows: readonly Marked[]): string {
  const row = bestOf(rows);
  const { score, maxScore, id, fault } = row;
  const lines = [
    score === undefined
      ? "Your work could not be read, so it was not graded."
      : `${rounded(score)} of ${maxScore}`,
    ...(id ? [`Id: ${id}`] : []),
    ...(row.tasks.length === 0 ? [fault] : []),
    ...flagsOf([row]).map(({ text }) => text),
  ];
  const results = {
    score: rounded(score ?? 0),
    output: lines.join("\n"),
    // The default format would render a student's text as HTML.
    output_format: "text",
    test_output_format: "text",
    test_name_format: "text",
    tests: row.tasks.map((task, i) => ({
      number: String(i + 1),
      name: task.title,
      score: rounded(task.score),
      max_score: task.maxScore,
      output: verdictOf(task),
    })),
    extra_data: { id, unreadable: score === undefined },
  };
  return `${JSON.stringify(results, undefined, 2)}\n`;
}
