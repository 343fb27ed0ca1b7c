import type { Feature } from "../source.ts";

/** The spellings of each kind of token. Words are in lower case here, and are read in any case. */
const SPELLINGS = {
  not: "¬ ￢ ⌐ ~ ∼ ˜ ～ ! ¯ ‾ not \\neg \\lnot \\sim \\not",
  bar: "\\bar \\overline \\widebar \\ol",
  and: "∧ ⋀ & && ＆ /\\ ^ ˄ and \\wedge \\land \\& \\bigwedge",
  or: "∨ ⋁ | || ∣ ｜ \\/ ˅ or \\vee \\lor \\mid \\bigvee",
  xor: "⊕ ⊻ ↮ ⇎ ≢ xor \\oplus \\veebar",
  nand: "↑ ⊼ nand \\uparrow",
  nor: "↓ ⊽ nor \\downarrow",
  implies:
    "→ ⇒ ⟶ ⟹ ⊃ ➔ -> --> => ==> =⇒ −→ −> –> implies \\to \\rightarrow \\Rightarrow \\longrightarrow \\Longrightarrow \\implies \\supset",
  follows: "← ⇐ ⟵ ⟸ <- <-- <== \\leftarrow \\Leftarrow \\gets \\impliedby",
  iff: "↔ ⇔ ⟷ ⟺ ≡ <-> <--> <=> <==> ⇐⇒ ←→ iff xnor \\leftrightarrow \\Leftrightarrow \\longleftrightarrow \\Longleftrightarrow \\iff \\equiv",
  equal: "= == ＝ ≈ ≃ ≐ \\approx \\simeq \\doteq",
  unequal: "≠ != /= =/= <> ~= ¬= ≉ ≄ =\u0338 \u0338= \\neq \\ne \\not= \\not\\approx \\not\\simeq",
  compare: "< > <= >= =< ≤ ≥ ⩽ ⩾ \\le \\leq \\ge \\geq \\lt \\gt \\leqslant \\geqslant",
  plus: "+",
  minus: "- − – ‐ ‑ －",
  times: "* · ⋅ ∙ × ∗ \\cdot \\times",
  divide: "/ ÷ \\div",
  true: "⊤ true \\top",
  false: "⊥ ⟂ □ ◻ ☐ ▢ false \\bot \\perp \\Box \\square",
  empty: "∅ \\emptyset \\varnothing",
  open: "( [ { \\{ \\lbrace （",
  close: ") ] } \\} \\rbrace ）",
  comma: ", ; ， ； 、",
  colon: ": := ::= ≔ ≜ ： \\coloneqq \\colon",
  entails: "⊨ ⊢ ⊧ |= |- \\models \\vdash \\vDash",
};

export type TokenKind = keyof typeof SPELLINGS | "name" | "number" | "newline" | "end";

const REFUSED: Partial<Record<Feature, string>> = {
  quantifiers: "∀ ∃ ∄ forall exists \\forall \\exists",
  sets: "∈ ∉ ∪ ∩ ⊆ ⊂ ⊇ ∖ \\in \\notin \\cup \\cap \\subseteq \\subset \\setminus",
  strings: '" “ ”',
  "bit-vectors": "<< >>",
  arithmetic: "\\frac \\mathbb",
};

const bySpelling = <Kind extends string>(table: Partial<Record<Kind, string>>): Map<string, Kind> =>
  new Map(
    (Object.entries(table) as [Kind, string][]).flatMap(([kind, spellings]) =>
      spellings.split(" ").map((spelling) => [spelling, kind] as const),
    ),
  );

export const KINDS: ReadonlyMap<string, TokenKind> = bySpelling(SPELLINGS);

export const FEATURES: ReadonlyMap<string, Feature> = bySpelling(REFUSED);

/** Matches the longest spelling that is not a word. A LaTeX command ends where its letters end. */
export const SIGN = new RegExp(
  [...KINDS.keys(), ...FEATURES.keys()]
    .filter((spelling) => !/^[a-z]/.test(spelling))
    .sort((a, b) => b.length - a.length)
    .map((spelling) => spelling.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&").replace(/[a-z]$/, "$&(?![a-zA-Z])"))
    .join("|"),
  "y",
);
