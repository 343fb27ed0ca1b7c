import type { FormulaPart, NoteFormula } from "./formula.ts";
import { readNote } from "./note.ts";

const operand = (formula: NoteFormula): string => written(formula).replace(/^.{2,}$/su, "($&)");

function writtenPart(part: FormulaPart): string {
  switch (part.kind) {
    case "sign":
      return part.infix ? ` ${part.sign} ` : part.sign === "," ? ", " : part.sign;
    case "text":
      return part.text;
    case "fraction":
      return `${operand(part.above)}/${operand(part.below)}`;
    case "overline":
      return written(part.body).replace(/./gu, "$&\u0305");
    case "root":
      return `√${operand(part.body)}`;
    case "sup":
      return `^${operand(part.body)}`;
    case "sub":
      return /^\d+$/.test(written(part.body))
        ? written(part.body).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)])
        : `_${operand(part.body)}`;
    default:
      return written(part.body);
  }
}

const written = (formula: NoteFormula): string => formula.map(writtenPart).join("");

/** For where no markup can stand, as in a tooltip. */
export const plainNote = (note: string): string =>
  readNote(note)
    .map((part) => ("text" in part ? part.text : written(part.formula)))
    .join("");
