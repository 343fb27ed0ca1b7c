import type { Relation } from "../../logic/term.ts";
import type { Feature } from "../source.ts";

const COMPARISONS: Record<Relation, string> = {
  "<=": "<= =< \\[LessEqual] ≤ ⩽ ≦ ≯ \\le \\leq \\leqq \\leqslant \\ngtr \\not>",
  "<": "< ＜ ≱ \\lt \\ngeq \\not\\ge \\not\\geq",
  ">=": ">= \\[GreaterEqual] ≥ ⩾ ≧ ≮ \\ge \\geq \\geqq \\geqslant \\nless \\not<",
  ">": "> ＞ ≰ \\gt \\nleq \\not\\le \\not\\leq",
};

/** The spellings of each kind of token. Words are in lower case here, and are read in any case. */
const SPELLINGS = {
  not: "¬ ￢ ⌐ ~ ∼ ˜ ～ ! ¯ ‾ not \\neg \\lnot \\sim \\not \\[Not]",
  bar: "\\bar \\overline \\widebar \\ol",
  and: "∧ ⋀ & && ＆ /\\ ^ ˄ and \\wedge \\land \\& \\bigwedge \\[And]",
  or: "∨ ⋁ | || ∣ ｜ \\/ ˅ or \\vee \\lor \\mid \\bigvee \\[Or]",
  xor: "⊕ ⊻ ↮ ⇎ ≢ xor \\oplus \\veebar \\[Xor]",
  nand: "↑ ⊼ nand \\uparrow \\[Nand]",
  nor: "↓ ⊽ nor \\downarrow \\[Nor]",
  implies:
    "→ ⇒ ⟶ ⟹ ⊃ ➔ -> --> => ==> =⇒ −→ −> –> implies \\to \\rightarrow \\Rightarrow \\longrightarrow \\Longrightarrow \\implies \\supset \\[Implies] \uf523",
  follows: "← ⇐ ⟵ ⟸ <- <-- <== \\leftarrow \\Leftarrow \\gets \\impliedby",
  iff: "↔ ⇔ ⟷ ⟺ ≡ <-> <--> <=> <==> ⇐⇒ ←→ iff xnor \\leftrightarrow \\Leftrightarrow \\longleftrightarrow \\Longleftrightarrow \\iff \\equiv ⧦ \\[Equivalent]",
  equal: "= == === \\[Equal] ⩵ \uf431 ＝ ≈ ≃ ≐ \\approx \\simeq \\doteq",
  unequal:
    "≠ != !== =!= \\[NotEqual] /= =/= <> ~= ¬= ≉ ≄ =\u0338 \u0338= \\neq \\ne \\not= \\not\\approx \\not\\simeq",
  compare: Object.values(COMPARISONS).join(" "),
  plus: "+ ＋",
  minus: "- − – ‐ ‑ －",
  times: "* · ⋅ ∙ × ∗ \\cdot \\times",
  divide: "/ ÷ \\div",
  mod: "\\bmod \\mod \\pmod",
  fraction: "\\frac \\dfrac \\tfrac",
  member: "∈ \\[Element] ∊ \\in",
  nonmember: "∉ ∈\u0338 \u0338∈ /∈ \\notin \\not\\in",
  subset: "⊆ \\subseteq \\subseteqq",
  nonsubset: "⊈ ⊆\u0338 \u0338⊆ \\nsubseteq \\not\\subseteq",
  superset: "⊇ \\supseteq \\supseteqq",
  nonsuperset: "⊉ ⊇\u0338 \u0338⊇ \\nsupseteq \\not\\supseteq",
  /** Books use it for ⊆ as well as for ⊊, so it is an error. */
  inclusion: "⊂ \\subset",
  union: "∪ ⋃ \\cup",
  intersection: "∩ ⋂ \\cap",
  difference: "∖ ⧵ \\setminus \\smallsetminus \\backslash",
  /** SymPy's implications, which bind more tightly than ∧. */
  shift: ">> <<",
  prime: "' ′ ’",
  update: "↦ ◁ ⊲ ◃ \\triangleleft \\lhd \\mapsto",
  true: "⊤ true \\top",
  false: "⊥ ⟂ □ ◻ ☐ ▢ false \\bot \\perp \\Box \\square",
  empty: "∅ \\emptyset \\varnothing",
  open: "( [ { \\{ \\lbrace （ ⌊ \\lfloor ⌈ \\lceil ⟨ \u2329 〈 \\langle",
  close: ") ] } \\} \\rbrace ） ⌋ \\rfloor ⌉ \\rceil ⟩ \u232a 〉 \\rangle",
  comma: ", ; ， ； 、",
  colon: ": := ::= ≔ ≜ ： \\coloneqq \\colon",
  entails: "∴ \\therefore ⊨ ⊢ ⊧ |= |- \\models \\vdash \\vDash",
};

export type TokenKind = keyof typeof SPELLINGS | "name" | "number" | "newline" | "end";

const REFUSED: Partial<Record<Feature, string>> = {
  quantifiers: "∀ ∃ ∄ forall exists \\forall \\exists \\[ForAll] \\[Exists]",
  "set-operators": "⊊ ⊋ △ ∁ \\subsetneq \\supsetneq \\triangle \\complement",
  strings: '" “ ”',
};

const bySpelling = <Kind extends string>(table: Partial<Record<Kind, string>>): Map<string, Kind> =>
  new Map(
    (Object.entries(table) as [Kind, string][]).flatMap(([kind, spellings]) =>
      spellings.split(" ").map((spelling) => [spelling, kind] as const),
    ),
  );

export const KINDS: ReadonlyMap<string, TokenKind> = bySpelling(SPELLINGS);

export const RELATIONS: ReadonlyMap<string, Relation> = bySpelling(COMPARISONS);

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
