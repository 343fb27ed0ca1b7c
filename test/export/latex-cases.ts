import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { SYMBOLS } from "../../src/export/latex/characters.ts";
import { drawnFor } from "../../src/export/picture/subjects.ts";
import { threeSat } from "../support/generators.ts";
import { Random } from "../support/random.ts";
import {
  annotated,
  atFirstConflict,
  atFirstLemma,
  awkward,
  derived,
  derivedExample,
  exportOf,
  PICTURE_SUBJECTS,
} from "./samples.ts";

function derivations() {
  const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
  const signs = (ascii + [...SYMBOLS.keys()].join("")).replace(/[|\\]/g, "").match(/.{1,16}/gu);
  const names = (settings = {}) => annotated(awkward(settings));
  return [
    ["names", names()],
    ["overline-bold", names({ negation: "overline", decisionMark: "bold", clauseSet: "F" })],
    ["abstract-bullet", names({ atoms: "abstract", decisionMark: "bullet" })],
    ["signs", { ...awkward({}, [...new Set(signs)]), title: ascii.replace(/.{16}/g, "$& ") }],
    ["empty", derived("p cnf 0 0")],
    ["long", runOn(startDerivation({ problem: threeSat(new Random(3), 40) }), 250)],
    ...GALLERY.map((example) => [example.id, derivedExample(example)]),
  ];
}

/** Each kind of export, of every sample, as a document and as a fragment. */
async function makeCases() {
  const samples = derivations();
  const kind = async (name, subject, format, options = {}) => {
    const cases = [];
    for (const [id, derivation] of samples) {
      const shown = (subject === "theory" ? atFirstLemma : atFirstConflict)(derivation);
      const drawn = await drawnFor(subject, shown);
      const [document, fragment] = [false, true].map((fragment) =>
        exportOf(shown, subject, format, { ...options, fragment }, drawn),
      );
      if (document.startsWith("\\documentclass")) cases.push({ id, document, fragment });
    }
    return { name, cases };
  };
  return Promise.all([
    kind("derivation", "derivation", "latex"),
    kind("trail", "trail", "latex"),
    kind("proof", "proof", "latex"),
    ...PICTURE_SUBJECTS.map((subject) => kind(`${subject}-picture`, subject, "tikz")),
    kind("beamer", "derivation", "latex", { beamer: true, soFar: true }),
  ]);
}

// Pictures load on demand, and the script's module runner closes once this file has been read.
const CASES = await makeCases();

/** For scripts/check-latex.mjs. */
export const latexCases = () => CASES;
