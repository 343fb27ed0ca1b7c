export const pairs = (list: string): [string, string][] =>
  list
    .trim()
    .split(/\s+/)
    .map((entry) => [entry[0], entry.slice(1)]);

/** Each entry is a character and then its TeX in mathematics. All are in LaTeX itself, amsmath or amssymb. */
export const SYMBOLS: ReadonlyMap<string, string> = new Map(
  pairs(String.raw`
    #\# $\$ %\% &\& _\_ {\{ }\} \\backslash ~{\sim} ^\text{\textasciicircum} "\text{\ttfamily"} '{}^{\prime}
    -\text{-} :{:} << >> ||
    ¬\neg ∨\lor ∧\land →\to ←\leftarrow ↔\leftrightarrow ⊕\oplus ⊨\models ⊭\nvDash ⊢\vdash ⊥\bot ⊤\top
    ⇒\Rightarrow ⇔\Leftrightarrow ⟹\Longrightarrow ↦\mapsto ∀\forall ∃\exists ‖\parallel
    ≠\neq ≤\leq ≥\geq ≡\equiv ≈\approx ≻\succ ≺\prec −- ±\pm ·\cdot ×\times •{\bullet} ∞\infty
    ∅\emptyset ∈\in ∉\notin ∪\cup ∩\cap ∖\setminus ⊂\subset ⊆\subseteq ⊈\nsubseteq
    ⌊\lfloor ⌋\rfloor ⟨\langle ⟩\rangle …\ldots –\text{--} ′{}^{\prime} ″{}^{\prime\prime} ✓\checkmark
    ᵈ{}^{\mathsf{d}} ᴰ{}^{\mathsf{D}} ²{}^{2} ³{}^{3} ℓ\ell ℕ\mathbb{N} ℤ\mathbb{Z} ℚ\mathbb{Q} ℝ\mathbb{R}
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa
    λ\lambda μ\mu µ\mu ν\nu ξ\xi ο\mathrm{o} π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi
    χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
    Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M}
    Ν\mathrm{N} Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X}
  `),
);

/** The same for text, in the fonts that every TeX has. */
const LETTERS: ReadonlyMap<string, string> = new Map([
  ...pairs(String.raw`
    ß\ss{} æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{} ł\l{} Ł\L{} ı\i{} –\textendash{} —\textemdash{}
    ‘\textquoteleft{} ’\textquoteright{} “\textquotedblleft{} ”\textquotedblright{} …\dots{}
    ¿\textquestiondown{} ¡\textexclamdown{}
  `),
  ["`", "\\`{}"],
  ["\u00a0", "~"],
]);

const ACCENTS: ReadonlyMap<string, string> = new Map(
  pairs("\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0327c"),
);

/** Undefined if pdflatex cannot set the character. */
function inText(character: string): string | undefined {
  const letter = LETTERS.get(character);
  if (letter) return letter;
  const symbol = SYMBOLS.get(character);
  if (symbol) return `\\ensuremath{${symbol}}`;
  const [base, accent, more] = character.normalize("NFD");
  return /[a-z]/i.test(base) && ACCENTS.has(accent) && !more
    ? `\\${ACCENTS.get(accent)}{${base}}`
    : undefined;
}

export const LOWERED = /[₀-₉ₐ-ₓₕ-ₜᵢ-ᵥⱼ]+/u;

export const isForeign = (character: string): boolean =>
  character > "~" && !LOWERED.test(character) && !inText(character);

/** A character in text. A foreign one is given by its number, so that names stay distinct. */
export function textCharacter(character: string): string {
  const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  return inText(character) ?? `\\textup{\\texttt{[U+${code}]}}`;
}
