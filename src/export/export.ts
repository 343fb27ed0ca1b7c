import type { Derivation } from "../derivation/derivation.ts";
import { linesOf } from "../kernel/proof.ts";
import type { Block } from "../pictures/blocks.ts";
import { type GraphLayout, graphPicture } from "../pictures/graph/picture.ts";
import { type PictureSheet, SHEET_WIDTH, sheetOf } from "../pictures/layout.ts";
import { proofLines } from "../pictures/proof/lines.ts";
import { MAX_DRAWN_LINES, proofPicture } from "../pictures/proof/picture.ts";
import { definingVerb } from "../teaching/definitions.ts";
import { wholeRefutationOf } from "../teaching/refutation.ts";
import { spellerFor } from "../teaching/speller.ts";
import { clauseTableLines, clauseTablesPicture, objectionToTable } from "./clause-table.ts";
import type { ExportFormat, ExportSubject } from "./formats.ts";
import { latexDerivation } from "./latex/derivation.ts";
import type { LatexOptions } from "./latex/document.ts";
import { latexTable } from "./latex/table.ts";
import { markdownDerivation } from "./markdown.ts";
import { markdownTable } from "./markdown-table.ts";
import { dotLines } from "./picture/dot.ts";
import { svgLines } from "./picture/svg.ts";
import { tikzLines } from "./picture/tikz.ts";
import { dimacsLines, dratLines, smtlibLines } from "./problem.ts";
import { csvLines, proofTable, type Table, trailTable } from "./tables.ts";

export interface ExportRequest extends LatexOptions {
  readonly subject: ExportSubject;
  /** One of the subject's. For PNG the answer is the SVG to paint it from. */
  readonly format: ExportFormat;
  /** The derivation ends at its position, and not at the end of its line. */
  readonly soFar?: boolean;
}

/** Lines come without their ends and are made as they are read, once. */
export type Exported =
  { readonly lines: Iterable<string>; readonly sheet?: PictureSheet } | { readonly refusal: string };

const NO_PICTURE: Partial<Record<ExportSubject, string>> = {
  graph: "The trail is empty at this step, so there is no graph.",
  encoding: "The input is clauses already, so there is no encoding to show.",
  theory: "This problem has no theory with a picture.",
  "nelson-oppen": "Nelson–Oppen needs a conjunction of literals about functions and arithmetic.",
};

export function exportedPicture(
  derivation: Derivation,
  picture: Block,
  request: Omit<ExportRequest, "subject">,
): Exported {
  const sheet = sheetOf(picture, SHEET_WIDTH, spellerFor(derivation));
  return { sheet, lines: request.format === "tikz" ? tikzLines(sheet, request) : svgLines(sheet) };
}

function exportedTable(derivation: Derivation, request: ExportRequest): Exported {
  const { format, soFar } = request;
  const upTo = soFar ? derivation.position : derivation.line.length;
  const refusal = objectionToTable(derivation, upTo, format);
  if (refusal) return { refusal };
  if (format === "latex" || format === "markdown" || format === "csv")
    return { lines: clauseTableLines(derivation, upTo, format, request) };
  const picture = clauseTablesPicture(derivation, upTo);
  return picture
    ? exportedPicture(derivation, picture, request)
    : { refusal: "This table is too long for a picture. LaTeX and Markdown have all of it." };
}

/** The trail is that at the derivation's position, and the proof that at its line's end. The other pictures are given. */
export function exported(
  derivation: Derivation,
  request: ExportRequest,
  drawn?: Block | GraphLayout,
): Exported {
  const { problem, line, position } = derivation;
  const { subject, format } = request;
  const tabled = (table: Table): Exported => {
    if (format === "latex") return { lines: latexTable(derivation, table, request) };
    return { lines: (format === "csv" ? csvLines : markdownTable)(derivation, table) };
  };
  switch (subject) {
    case "derivation": {
      const upTo = request.soFar ? position : line.length;
      return {
        lines:
          format === "latex"
            ? latexDerivation(derivation, upTo, request)
            : markdownDerivation(derivation, upTo),
      };
    }
    case "table":
      return exportedTable(derivation, request);
    case "trail":
      return tabled(trailTable(line.stateAt(position)));
    case "proof": {
      const end = line.stateAt(line.length);
      if (!end.failedOn) return { refusal: "There is no refutation: the derivation does not end in fail." };
      if (format === "latex" || format === "markdown") return tabled(proofTable(end));
      if (format !== "drat") {
        const lines = proofLines(wholeRefutationOf(end));
        return lines.length > MAX_DRAWN_LINES
          ? { refusal: "This refutation is too long for a picture. LaTeX and Markdown have all of it." }
          : exportedPicture(derivation, proofPicture(end, lines), request);
      }
      if (end.clauses.exclusion)
        return {
          refusal:
            "The input is satisfiable: this refutation rests on blocking clauses or bounds, which DRAT cannot express. LaTeX and Markdown can.",
        };
      const proof = linesOf(wholeRefutationOf(end));
      if (proof.some(({ kind }) => kind === "theory"))
        return {
          refusal: "This refutation uses theory lemmas, which DRAT cannot express. LaTeX and Markdown can.",
        };
      return { lines: dratLines(proof) };
    }
    case "problem":
      return { lines: (format === "dimacs" ? dimacsLines : smtlibLines)(problem, definingVerb(derivation)) };
    default:
      if (!drawn) return { refusal: NO_PICTURE[subject] ?? "There is no such picture." };
      if ("kind" in drawn)
        return format === "dot"
          ? { refusal: "Only the conflict graph comes as DOT. Choose SVG, PNG or TikZ." }
          : exportedPicture(derivation, drawn, request);
      return format === "dot"
        ? { lines: dotLines(drawn) }
        : exportedPicture(derivation, graphPicture(drawn), request);
  }
}
