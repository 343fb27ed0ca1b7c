import { texMath, texText } from "../latex/escape.ts";
import type { Decoration, FormulaPart, NoteFormula } from "./formula.ts";
import { readNote } from "./note.ts";
import { TEX_OF_SIGN } from "./signs.ts";

const COMMANDS: Readonly<Record<Decoration, string>> = {
  sub: "_",
  sup: "^",
  overline: "\\overline",
  underline: "\\underline",
  root: "\\sqrt",
  bold: "\\boldsymbol",
  upright: "\\mathrm",
  script: "\\mathcal",
};

function texPart(part: FormulaPart): string {
  if (part.kind === "text") return `\\text{${texText(part.text)}}`;
  if (part.kind === "fraction") return `\\frac{${tex(part.above)}}{${tex(part.below)}}`;
  if (part.kind === "sign") {
    const written = TEX_OF_SIGN.get(part.sign) ?? texMath(part.sign);
    return part.infix ? ` ${written} ` : written.replace(/\\[a-zA-Z]+$/, "$& ");
  }
  return `${COMMANDS[part.kind]}{${tex(part.body)}}`;
}

/** TeX stops at a second subscript or superscript on one base, so that gets an empty base. */
function tex(formula: NoteFormula): string {
  let taken = "";
  const written = formula.map((part) => {
    const source = texPart(part);
    const script = /^(\{\})?([_^])/.exec(source);
    const needsBase = !!script && !script[1] && taken.includes(script[2]);
    taken = script ? (script[1] || needsBase ? "" : taken) + script[2] : "";
    return needsBase ? `{}${source}` : source;
  });
  return written.join("").replace(/ +/g, " ");
}

export const latexNote = (note: string): string =>
  readNote(note)
    .map((part) => ("text" in part ? texText(part.text) : `$${tex(part.formula).trim() || "{}"}$`))
    .join("");
