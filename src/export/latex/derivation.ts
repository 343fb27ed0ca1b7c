import type { Derivation } from "../../derivation/derivation.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import { clauseTableLines } from "../clause-table.ts";
import { printedFormOf } from "../forms.ts";
import { needsCommas, PLAIN, paragraphsOf, write } from "../markup.ts";
import { latexNote } from "../note/latex.ts";
import { outcomeAt } from "../outcome.ts";
import { type DerivationRow, legendOf, rowsOf, typesetName } from "../rows.ts";
import {
  ARTICLE,
  estimate,
  heading,
  type LatexOptions,
  LINE,
  latexDocument,
  shareOfLine,
} from "./document.ts";
import { LATEX, texMath, texText } from "./escape.ts";
import { CELL_MACRO, type TypesetRow, typesetRows } from "./rows.ts";
import { TABLE_PACKAGES } from "./table.ts";

const BEAMER = [
  "\\documentclass[aspectratio=169]{beamer}",
  "\\usefonttheme[onlymath]{serif}",
  "\\setbeamertemplate{navigation symbols}{}",
  "\\setbeamertemplate{frametitle continuation}{}",
];

/** A row is a paragraph and not part of a table, so it breaks across lines and pages, and takes \pause. */
const MACROS = String.raw`\providecommand{\dpllstate}[2]{\par\noindent
  \hangindent\dimexpr\dplltrailwidth+\dpllclauseswidth+4em\relax
  \parbox[b]{\dplltrailwidth}{\raggedleft\strut#1}%
  \makebox[1.5em]{\ifx\relax#2\relax\else$\parallel$\fi}%
  \parbox[t]{\dpllclauseswidth}{\raggedright\strut#2}}
\providecommand{\dpllrule}[1]{\makebox[2.5em]{$\Longrightarrow$}%
  \makebox[\dpllrulewidth][l]{(\textsf{#1})}\hspace{0pt}}`;
const NOTE_MACRO = String.raw`\providecommand{\dpllnote}[1]{\par{\leftskip2em\noindent\itshape#1\par}}`;

const LAYOUT = "\\raggedright\\setlength{\\parskip}{0.35em}";

/** The columns are as wide as this many rows need, up to these widths in em. */
const SAMPLE = 300;
const WIDEST = { trail: 21, clauses: 6.5 };

const LINES_ON_A_SLIDE = 12;

interface Widths {
  readonly trail: number;
  readonly clauses: number;
  readonly rule: number;
}

function widthsOf(derivation: Derivation, { trail, clauses = "", rule = "" }: DerivationRow): Widths {
  const gaps = (trail.length - 1) * (needsCommas(derivation, trail) ? 0.9 : 0.5);
  return {
    trail: estimate(write(PLAIN, derivation, trail)) + gaps,
    clauses: estimate(clauses),
    rule: 0.5 * rule.length + 1.3,
  };
}

function columnsFor(derivation: Derivation, upTo: number): Widths {
  const sample = Array.from(rowsOf(derivation, Math.min(upTo, SAMPLE)), (row) => widthsOf(derivation, row));
  const widest = (column: keyof Widths): number => Math.max(...sample.map((widths) => widths[column]));
  return {
    trail: Math.min(WIDEST.trail, widest("trail")),
    clauses: upTo > SAMPLE ? WIDEST.clauses : Math.min(WIDEST.clauses, widest("clauses")),
    rule: widest("rule"),
  };
}

const noteLines = (note: string | undefined): string[] =>
  paragraphsOf(note).map((text) => `\\dpllnote{${latexNote(text)}}`);

function* introduction(derivation: Derivation): Generator<string> {
  const { problem, settings, notes } = derivation;
  const written = (phrase: Phrase): string => write(LATEX, derivation, phrase);
  for (const paragraph of paragraphsOf(notes?.get("start"))) yield `\\noindent ${latexNote(paragraph)}\\par`;
  yield `\\noindent $${texMath(settings.clauseSet)}$ has ${problem.clauses.length > 0 ? "the clauses" : "no clauses."}\\par`;
  // Short clauses share a line. TeX holds a paragraph in memory, so there is a new one now and then.
  for (const [index, clause] of problem.clauses.entries()) {
    const end = index % 200 === 199 ? "\\par" : "\\qquad";
    yield `${written(say`${{ math: typesetName(problem, index + 1) }}:\u00a0${{ clause }}`)}${end}`;
  }
  yield "\\par";
  const legend = legendOf(derivation);
  if (legend.length > 0) yield "\\noindent where\\par";
  for (const entry of legend) yield `\\noindent\\hangindent2em ${written(entry)}\\par`;
}

/** TeX would break it at its relation, and it had better stay in one piece. */
const isShortRelation = (literal: string): boolean => literal.includes(" ") && estimate(literal) < 14;

function rowSource(derivation: Derivation, row: DerivationRow, pause: string): string {
  const { trail, clauses, rule, comment } = row;
  const written = (phrase: Phrase): string => write(LATEX, derivation, phrase);
  const literals = trail.map((part) =>
    isShortRelation(write(PLAIN, derivation, [part])) ? `\\mbox{${written([part])}}` : written([part]),
  );
  const joint = needsCommas(derivation, trail) ? ", \\ " : "\\hskip.5em ";
  const state = `\\dpllstate{${literals.join(joint)}}{${clauses ? written([{ math: clauses }]) : ""}}`;
  return rule ? `${state}${pause}\\dpllrule{${texText(rule)}}${written(comment)}\\par` : `${state}\\par`;
}

/** About how many lines of a slide the row takes. */
function heightOf(derivation: Derivation, row: DerivationRow, columns: Widths): number {
  const { trail, clauses, rule } = widthsOf(derivation, row);
  const lines = (width: number, room: number): number => Math.ceil(width / room);
  const room = LINE - columns.trail - columns.clauses - 7;
  const comment = lines(1.15 * (rule + estimate(write(PLAIN, derivation, row.comment))), room);
  const wrapped = trail > 0.9 * columns.trail ? lines(1.2 * trail, columns.trail) : 1;
  return wrapped + lines(clauses, columns.clauses) + comment - 2;
}

/** The definitions that the rows need, and what stands above them on each slide. */
interface Typeset {
  readonly macros: readonly string[];
  readonly head: readonly string[];
  readonly rows: Iterable<TypesetRow>;
}

function asInThePapers(derivation: Derivation, upTo: number, pause: string): Typeset {
  const columns = columnsFor(derivation, upTo);
  function* rows(): Generator<TypesetRow> {
    for (const row of rowsOf(derivation, upTo))
      yield {
        source: rowSource(derivation, row, pause),
        height: heightOf(derivation, row, columns),
        note: row.note,
      };
  }
  const macros = [
    `${MACROS}\n${NOTE_MACRO}`,
    `\\def\\dplltrailwidth{${shareOfLine(columns.trail)}}`,
    `\\def\\dpllclauseswidth{${shareOfLine(columns.clauses)}}`,
    `\\def\\dpllrulewidth{${columns.rule.toFixed(1)}em}`,
  ];
  return { macros, head: [], rows: rows() };
}

/** A longtable cannot stand in a frame, so each becomes a tabular that fills a slide. */
const asSlides = (longtables: string): TypesetRow[] =>
  Array.from(longtables.matchAll(/\\begin\{longtable\}\[l\](.*?)\\end\{longtable\}/gs), ([, table]) => ({
    source: `\\begin{tabular}${table.replace(/\\endhead|\\bottomrule \\endfoot/g, "")}\\bottomrule\\end{tabular}\\par`,
    height: LINES_ON_A_SLIDE,
  }));

function typeset(derivation: Derivation, upTo: number, pause: string): Typeset {
  const form = printedFormOf(derivation);
  if (form === "papers") return asInThePapers(derivation, upTo, pause);
  if (form === "simplified") {
    const source = [...clauseTableLines(derivation, upTo, "latex", { fragment: true })].join("\n");
    const rows = pause ? asSlides(source) : [{ source, height: 0 }];
    return { macros: [], head: [], rows };
  }
  const { head, rows } = typesetRows(derivation, upTo);
  function* paused(): Generator<TypesetRow> {
    for (const row of rows) yield { ...row, source: row.source + pause };
  }
  return { macros: [CELL_MACRO, NOTE_MACRO], head, rows: paused() };
}

function* frames(derivation: Derivation, { head, rows }: Typeset, ending: string): Generator<string> {
  const begin = (options: string): string =>
    `\\begin{frame}[${options}]{${texText(derivation.title ?? "Derivation")}}${LAYOUT}`;
  yield* [begin("t,allowframebreaks"), ...introduction(derivation), "\\end{frame}"];
  const isWhole = printedFormOf(derivation) === "simplified";
  const opening = [`${begin(isWhole ? "t,shrink" : "t")}\\footnotesize`, ...head];
  yield* opening;
  let used = 0;
  for (const { source, note, height: own } of rows) {
    const height = paragraphsOf(note).reduce(
      (sum, text) => sum + Math.ceil(estimate(text) / (LINE - 5)),
      own,
    );
    if (used > 0 && used + height + head.length > LINES_ON_A_SLIDE) {
      yield* ["\\end{frame}", ...opening];
      used = 0;
    }
    used += height;
    yield* [source, ...noteLines(note)];
  }
  yield* [ending, "\\end{frame}"];
}

function* body(derivation: Derivation, upTo: number, options: LatexOptions): Generator<string> {
  const set = typeset(derivation, upTo, options.beamer ? "\\pause" : "");
  const ending = `\\medskip\\noindent ${write(LATEX, derivation, outcomeAt(derivation, upTo))}\\par`;
  yield* set.macros;
  if (options.beamer) return yield* frames(derivation, set, ending);
  yield* heading(derivation, options);
  yield `\\begingroup${LAYOUT}`;
  yield* introduction(derivation);
  yield* ["\\medskip", ...set.head];
  for (const { source, note } of set.rows) yield* [source, ...noteLines(note)];
  yield* [ending, "\\endgroup"];
}

/** The main line up to a position, in the form that its settings name. */
export const latexDerivation = (
  derivation: Derivation,
  upTo: number,
  options: LatexOptions,
): Iterable<string> =>
  latexDocument(
    options.beamer ? BEAMER : ARTICLE,
    printedFormOf(derivation) === "simplified" ? TABLE_PACKAGES : "amsmath,amssymb",
    body(derivation, upTo, options),
    options,
  );
