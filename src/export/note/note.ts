import { type NoteFormula, readFormula } from "./formula.ts";

/** A `fault` says why text between dollar signs is no formula. */
export type NotePart = { readonly text: string; readonly fault?: string } | { readonly formula: NoteFormula };

const BETWEEN_DOLLARS = /(?<![\\\d])(\$\$?)((?:\\.|[^\\$])+)\1(?!\d)/suy;

/** Prices have a space at one end, as in "$5 and $x$". Spaces at both ends need a sign of mathematics. */
function looksLikeFormula(source: string): boolean {
  if (/\n\s*\n/.test(source)) return false;
  const [before, after] = [/^\s/.test(source), /\s$/.test(source)];
  return before === after && (!before || /[\\_^\p{Sm}]|^\s+\p{L}\s+$/u.test(source));
}

/** The text and the formulas of a note, in order. */
export function readNote(note: string): NotePart[] {
  const parts: NotePart[] = [];
  let done = 0;
  const textUpTo = (end: number): unknown => end > done && parts.push({ text: note.slice(done, end) });
  for (let at = note.indexOf("$"); at >= 0; at = note.indexOf("$", Math.max(done, at + 1))) {
    BETWEEN_DOLLARS.lastIndex = at;
    const found = BETWEEN_DOLLARS.exec(note);
    if (!found || !looksLikeFormula(found[2])) continue;
    const read = readFormula(found[2]);
    textUpTo(at);
    parts.push("fault" in read ? { text: found[0], fault: read.fault } : read);
    done = at + found[0].length;
  }
  textUpTo(note.length);
  return parts;
}
