import type { Posed } from "../../derivation/exercise.ts";
import { kindOf } from "../../exercises/registry.ts";
import type { Sheet } from "../../homework/sheet/sheet.ts";
import { variantOf } from "../../homework/sheet/variant.ts";
import { InputError } from "../../input/error.ts";
import { count } from "../../logic/print.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { ARTICLE, latexDocument } from "../latex/document.ts";
import { texText } from "../latex/escape.ts";
import { questionLines, solutionLines } from "./task.ts";

export const MOST_PAPERS = 1000;

export interface ExamOptions {
  /** Without it, all the papers come first, and then all the solutions. */
  readonly part?: "papers" | "solutions";
}

const PACKAGES = "amsmath,amssymb,array,booktabs,longtable";
const LAYOUT = "\\raggedright\\setlength{\\parskip}{0.35em}";
const NAME_LINE = "Name: \\rule{0.45\\linewidth}{0.4pt}\\hfill Id: \\rule{0.3\\linewidth}{0.4pt}\\par";

const opening = ({ title }: Sheet, subtitle: string): string[] => [
  "\\clearpage\\setcounter{page}{1}",
  `\\section*{${texText(title ? `${title}: ${subtitle}` : subtitle)}}`,
];

const taskHeading = ({ exercise }: Posed, index: number, points: number): string =>
  `\\subsection*{${texText(`${index + 1}. ${kindOf(exercise).title} (${count(points, "point")})`)}}`;

/** In lines. A longer task may as well be split. */
const MOST_KEPT_TOGETHER = 26;

/** Starts a page unless the task is likely to fit. TeX's own \filbreak loses text beside a longtable. */
function keptTogether(heading: string, body: readonly string[]): string[] {
  const rows = body.filter((line) => /\\par$|\\\\|\\toprule/.test(line)).length;
  const room = Math.min(Math.ceil(1.3 * rows) + 7, MOST_KEPT_TOGETHER);
  const test = `\\ifdim\\dimexpr\\pagegoal-\\pagetotal\\relax<${room}\\baselineskip\\newpage\\fi`;
  return [`\\par${test}`, heading, ...body];
}

/**
 * One LaTeX document with a paper for each id. A number n stands for the ids 1 to n.
 * Throws an InputError if a task does not open, or has no solution of a sensible length.
 */
export function* examLatex(
  sheet: Sheet,
  copies: number | readonly string[],
  { part }: ExamOptions = {},
): ProofTask<string> {
  const amount = typeof copies === "number" ? copies : copies.length;
  if (!Number.isInteger(amount) || amount < 1 || amount > MOST_PAPERS)
    throw new InputError(`an exam has from 1 to ${count(MOST_PAPERS, "variant")}`);
  const ids = typeof copies === "number" ? Array.from({ length: copies }, (_, i) => `${i + 1}`) : copies;
  const [papers, solutions]: string[][] = [[], []];
  for (const id of ids) {
    papers.push(...opening(sheet, `Variant ${id}`), NAME_LINE);
    solutions.push(...opening(sheet, `Solutions of variant ${id}`));
    for (const [index, task] of sheet.tasks.entries()) {
      yield undefined;
      try {
        const posed = yield* variantOf(task, id);
        const heading = taskHeading(posed, index, task.points);
        papers.push(...keptTogether(heading, [...questionLines(posed)]));
        if (part !== "papers") solutions.push(...keptTogether(heading, yield* solutionLines(posed)));
      } catch (error) {
        throw error instanceof InputError ? new InputError(`task ${index + 1}: ${error.message}`) : error;
      }
    }
  }
  const body = [LAYOUT, ...(part === "solutions" ? [] : papers), ...(part === "papers" ? [] : solutions)];
  return `${[...latexDocument(ARTICLE, PACKAGES, body, {})].join("\n")}\n`;
}
