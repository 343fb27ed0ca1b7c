import type { Setup } from "../../derivation/derivation.ts";
import { widthOf } from "../../pictures/metrics.ts";
import { isForeign } from "./characters.ts";
import { texText } from "./escape.ts";

export interface LatexOptions {
  /** Only what goes between \begin{document} and \end{document}. */
  readonly fragment?: boolean;
  /** Frames that uncover one step at a time. */
  readonly beamer?: boolean;
}

export const ARTICLE = ["\\documentclass{article}", "\\usepackage[a4paper,margin=2cm]{geometry}"];

/** The width of a line of that article, and about that of a slide in small type, in em. */
export const LINE = 47;

/** About how wide TeX will set this, in em. A wrong guess only breaks a line early. */
export const estimate = (plain: string): number =>
  1.12 * widthOf(plain, 1, "math") + 4 * [...plain].filter(isForeign).length + 0.2;

export const shareOfLine = (width: number): string => `${(width / LINE).toFixed(3)}\\linewidth`;

export const heading = ({ title }: Pick<Setup, "title">, { fragment }: LatexOptions): string[] =>
  title && !fragment ? [`\\section*{${texText(title)}}`] : [];

/** TeX reads a line into a buffer of fixed size. To TeX a line end is a space. */
const folded = (line: string): string =>
  line.length > 2000 ? line.replace(/(.{200}\S*) +(?=\S)/g, "$1\n") : line;

/** The body as a complete document, or as a fragment that names the packages it needs. */
export function* latexDocument(
  preamble: readonly string[],
  packages: string,
  body: Iterable<string>,
  { fragment }: LatexOptions,
): Generator<string> {
  const use = `\\usepackage{${packages}}`;
  yield* fragment ? [`% Needs ${use}`] : [...preamble, use, "\\begin{document}"];
  for (const line of body) yield folded(line);
  if (!fragment) yield "\\end{document}";
}
