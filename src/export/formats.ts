export const FORMATS = {
  latex: { label: "LaTeX", ending: "tex" },
  markdown: { label: "Markdown", ending: "md" },
  csv: { label: "CSV", ending: "csv" },
  svg: { label: "SVG", ending: "svg" },
  png: { label: "PNG", ending: "png" },
  tikz: { label: "TikZ", ending: "tex" },
  dot: { label: "DOT", ending: "dot" },
  drat: { label: "DRAT", ending: "drat" },
  dimacs: { label: "DIMACS", ending: "cnf" },
  smtlib: { label: "SMT-LIB", ending: "smt2" },
} as const;

export type ExportFormat = keyof typeof FORMATS;

export const PICTURE_FORMATS = ["svg", "png", "tikz"] as const;

/** What can be exported, and in which formats. A format alone means the first subject that has it. */
export const SUBJECTS = {
  derivation: ["latex", "markdown"],
  trail: ["latex", "markdown", "csv"],
  graph: [...PICTURE_FORMATS, "dot"],
  theory: PICTURE_FORMATS,
  "nelson-oppen": PICTURE_FORMATS,
  tree: PICTURE_FORMATS,
  timeline: PICTURE_FORMATS,
  table: ["latex", "markdown", "csv", ...PICTURE_FORMATS],
  encoding: PICTURE_FORMATS,
  proof: ["latex", "markdown", "drat", ...PICTURE_FORMATS],
  problem: ["dimacs", "smtlib"],
} as const satisfies Record<string, readonly ExportFormat[]>;

export type ExportSubject = keyof typeof SUBJECTS;
