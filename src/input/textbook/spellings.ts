import { OPERATORS, type OperatorEntry, spellingsIn, type TheoryOperator } from "../../logic/operators.ts";
import type { Relation } from "../../logic/term.ts";
import { ARITHMETIC_SIGNS, RELATION_SIGNS } from "../../theories/signatures.ts";
import type { Feature } from "../source.ts";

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
  compare: Object.values(RELATION_SIGNS).join(" "),
  ...ARITHMETIC_SIGNS,
  /** Books use it for ⊆ as well as for ⊊, so it is an error. */
  inclusion: "⊂ \\subset",
  /** SymPy's implications, which bind more tightly than ∧. */
  shift: ">> <<",
  prime: "' ′ ’",
  update: "↦ ◁ ⊲ ◃ \\triangleleft \\lhd \\mapsto",
  true: "⊤ true \\top",
  false: "⊥ ⟂ □ ◻ ☐ ▢ false \\bot \\perp \\Box \\square",
  open: "( [ { \\{ \\lbrace （ ⌊ \\lfloor ⌈ \\lceil ⟨ \u2329 〈 \\langle",
  close: ") ] } \\} \\rbrace ） ⌋ \\rfloor ⌉ \\rceil ⟩ \u232a 〉 \\rangle",
  comma: ", ; ， ； 、",
  colon: ": := ::= ≔ ≜ ： \\coloneqq \\colon",
  entails: "∴ \\therefore ⊨ ⊢ ⊧ |= |- \\models \\vdash \\vDash",
};

type TheoryKind = `${"" | "not "}${"" | "converse "}${TheoryOperator}`;

export type TokenKind = keyof typeof SPELLINGS | TheoryKind | "empty" | "name" | "number" | "newline" | "end";

const theorySigns: Partial<Record<TokenKind, string>> = {};
const theoryWords: Partial<Record<TokenKind, string>> = {};

/** What each kind of token says that stands for a relation of a signature. */
export const THEORY_RELATIONS = new Map<
  TokenKind,
  { operator: OperatorEntry; isNegated: boolean; isConverse: boolean }
>();

for (const operator of OPERATORS.values()) {
  const { op, textbook } = operator;
  if (textbook.form === "empty") theorySigns.empty = textbook.signs;
  if (textbook.form === "infix") [theorySigns[op], theoryWords[op]] = [textbook.signs, textbook.words];
  if (textbook.form !== "relation") continue;
  [theoryWords[op], theoryWords[`not ${op}`]] = [textbook.words, textbook.negatedWords];
  for (const [kind, signs, isNegated, isConverse] of [
    [op, textbook.signs, false, false],
    [`not ${op}`, textbook.negated, true, false],
    [`converse ${op}`, textbook.converse, false, true],
    [`not converse ${op}`, textbook.negatedConverse, true, true],
  ] as const) {
    theorySigns[kind] = signs;
    THEORY_RELATIONS.set(kind, { operator, isNegated, isConverse });
  }
}

const REFUSED: Partial<Record<Feature, string>> = {
  quantifiers: "∀ ∃ ∄ forall exists \\forall \\exists \\[ForAll] \\[Exists]",
  "set-operators": "⊊ ⊋ △ ∁ \\subsetneq \\supsetneq \\triangle \\complement",
  strings: '" “ ”',
};

const bySpelling = <Kind extends string>(table: Partial<Record<Kind, string>>): Map<string, Kind> =>
  new Map(
    (Object.entries(table) as [Kind, string][]).flatMap(([kind, spellings]) =>
      spellingsIn(spellings).map((spelling) => [spelling, kind] as const),
    ),
  );

export const KINDS: ReadonlyMap<string, TokenKind> = bySpelling({ ...SPELLINGS, ...theorySigns });

/** Operators between two operands, and ordinary names anywhere else. */
export const OPERATOR_WORDS: ReadonlyMap<string, TokenKind> = bySpelling(theoryWords);

export const RELATIONS: ReadonlyMap<string, Relation> = bySpelling(RELATION_SIGNS);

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
