import type { Derivation } from "../derivation/derivation.ts";
import { linesOf } from "../kernel/proof.ts";
import { refutationOf } from "../kernel/resolution.ts";
import type { ExportFormat, ExportSubject } from "./formats.ts";
import type { Graph } from "./graph/marks.ts";
import { svgLines } from "./graph/svg.ts";
import { tikzLines } from "./graph/tikz.ts";
import { latexDerivation } from "./latex/derivation.ts";
import type { LatexOptions } from "./latex/document.ts";
import { latexTable } from "./latex/table.ts";
import { markdownDerivation, markdownTable } from "./markdown.ts";
import { dotLines } from "./picture/dot.ts";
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
export type Exported = { readonly lines: Iterable<string> } | { readonly refusal: string };

/** The trail and the graph are those at the derivation's position. The proof is that at its line's end. */
export function exported(derivation: Derivation, request: ExportRequest, graph?: Graph): Exported {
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
    case "trail":
      return tabled(trailTable(line.stateAt(position)));
    case "graph":
      if (!graph) return { refusal: "The trail is empty at this step, so there is no graph." };
      return {
        lines:
          format === "tikz"
            ? tikzLines(graph, request)
            : format === "dot"
              ? dotLines(graph)
              : svgLines(graph),
      };
    case "proof": {
      const end = line.stateAt(line.length);
      if (!end.failedOn) return { refusal: "There is no refutation: the derivation does not end in fail." };
      if (format !== "drat") return tabled(proofTable(end));
      const proof = linesOf(refutationOf(end));
      if (proof.some(({ kind }) => kind === "theory"))
        return {
          refusal: "This refutation uses theory lemmas, which DRAT cannot express. LaTeX and Markdown can.",
        };
      return { lines: dratLines(proof) };
    }
    case "problem":
      return { lines: format === "dimacs" ? dimacsLines(problem) : smtlibLines(problem) };
  }
}
