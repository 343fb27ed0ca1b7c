import { pairs, SYMBOLS } from "../latex/characters.ts";

/** Each sign with its TeX: those of the other exports, and more that a lecturer may type. */
export const TEX_OF_SIGN: ReadonlyMap<string, string> = new Map([
  ...SYMBOLS,
  ...pairs(String.raw`
    ⋁\bigvee ⋀\bigwedge ⋃\bigcup ⋂\bigcap ∑\sum ∏\prod ⊬\nvdash ⊃\supset ⊇\supseteq ⊊\subsetneq ⊎\uplus
    ⇐\Leftarrow ⟸\Longleftarrow ⟺\Longleftrightarrow ⟶\longrightarrow ⇝\leadsto ↑\uparrow ↓\downarrow
    ∼\sim ≃\simeq ≅\cong ≢\not\equiv ⪯\preceq ⪰\succeq ≪\ll ≫\gg ∣\mid ∘\circ ∗\ast ⋆\star ÷\div ⊗\otimes
    ⋯\cdots □\square ◇\Diamond ⌈\lceil ⌉\rceil ∂\partial ≔\mathrel{:=} ::
  `),
]);

/** The sign of each command, under all its usual names. */
export const SIGN_OF_COMMAND: ReadonlyMap<string, string> = new Map(
  [
    ...[...TEX_OF_SIGN].filter(([, tex]) => /^\\([a-zA-Z]+|.)$/.test(tex)),
    ...pairs(String.raw`
      ¬\lnot ∨\vee ∧\wedge →\rightarrow ←\gets ⟹\implies ⟺\iff ⊨\vDash ⊭\nmodels ≠\ne ≤\le ≥\ge ≤\leqslant
      ≥\geqslant ∅\varnothing …\dots ⊥\perp □\Box •\bullet ‖\| ‖\Vert |\vert |\lvert |\rvert {\lbrace }\rbrace
      ′\prime ≔\coloneqq :\colon <\lt >\gt μ\mu ⇝\rightsquigarrow
    `),
  ].map(([sign, tex]) => [tex, sign]),
);

/** What `\not` makes of a relation. */
export const NEGATED: ReadonlyMap<string, string> = new Map(pairs("=≠ ∈∉ ⊨⊭ ⊢⊬ ⊆⊈ ≡≢"));

/** Signs that stand between two things, with a space on each side. */
export const INFIX = /^[∨∧→←↔⊕⊗⊨⊭⊢⊬⇒⇐⇔⟹⟸⟺⟶⇝↦‖=≠<>≤≥≡≢≈∼≃≅≻≺⪯⪰≪≫+−±·×÷∘∗∈∉∪∩⊎∖⊂⊃⊆⊇⊈⊊∣≔]$/;
