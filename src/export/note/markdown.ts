import { escaped } from "../markdown-table.ts";
import type { FormulaPart, NoteFormula } from "./formula.ts";
import { readNote } from "./note.ts";

const operand = (formula: NoteFormula): string =>
  /^[\p{L}\p{N}]+$/u.test(written(formula)) ? written(formula) : `(${written(formula)})`;

function writtenPart(part: FormulaPart): string {
  switch (part.kind) {
    case "sign":
      return part.infix ? ` ${escaped(`${part.sign} `)}` : part.sign === "," ? ", " : inert(part.sign);
    case "text":
      return escaped(part.text);
    case "fraction":
      return `${operand(part.above)}/${operand(part.below)}`;
    case "root":
      return `√${operand(part.body)}`;
    case "overline":
      return written(part.body).replace(/(<\/?[a-z]+>)|\\?./gu, (found, tag) => tag ?? `${found}\u0305`);
    case "upright":
    case "script":
      return written(part.body);
    default: {
      const tag = part.kind === "bold" ? "b" : part.kind === "underline" ? "ins" : part.kind;
      return `<${tag}>${written(part.body)}</${tag}>`;
    }
  }
}

/** Alone, a colon would not be escaped, though the next sign could make it a link or an emoji. */
const inert = (sign: string): string => (sign === ":" ? "\\:" : escaped(sign));

const written = (formula: NoteFormula): string => formula.map(writtenPart).join("");

/** Formulas are Unicode, as in the rest of the Markdown. */
export const markdownNote = (note: string): string =>
  readNote(note)
    .map((part) => ("text" in part ? escaped(part.text) : written(part.formula)))
    .join("");
