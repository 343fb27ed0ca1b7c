import type { ProblemSource } from "../../derivation/derivation.ts";
import type { CountingEncoding } from "../../encoding/counting/count.ts";
import { InputError } from "../../input/error.ts";
import { type Block, button, hint, table, text } from "../../pictures/blocks.ts";
import type { Action } from "../../pictures/style.ts";
import { SETTINGS } from "../../search/settings.ts";
import type { EncodingName, EncodingSize, WorkedEncodings } from "./worked.ts";

const MEASURES: readonly (readonly [keyof EncodingSize, string])[] = [
  ["newAtoms", "New atoms"],
  ["clauses", "Clauses"],
  ["literals", "Literals"],
];

/** A column for each value of a setting, where a button chooses it. */
function sizeTable<Name extends string>(
  setting: "encoding" | "counting",
  sizeOf: (name: Name) => EncodingSize | InputError,
  inUse: Name,
  shown: Name,
  isNarrow: boolean,
): Block {
  const labels = SETTINGS[setting].options as Record<Name, string>;
  const names = Object.keys(labels) as Name[];
  const sizes = names.map(sizeOf);
  const pad = [0, isNarrow ? 1 : 6] as const;
  const choice = (name: Name, i: number): Block => {
    if (name === inUse) return text("in use", { bold: true, colour: "true" });
    const action: Action = { set: { [setting]: name }, keep: "settings" };
    const label = `Use ${labels[name]}`;
    return button("Use", sizes[i] instanceof InputError ? undefined : action, { pad: [0, 8], label });
  };
  const titles = names.map((name) => ({
    ...text(labels[name], { pad, bold: name === shown }),
    header: "col" as const,
  }));
  const rows = MEASURES.map(([measure, title]) => ({
    cells: [
      { ...hint(title, { align: "start" }), header: "row" as const },
      ...sizes.map((size) =>
        size instanceof InputError
          ? hint(measure === "clauses" ? "too many" : "–", { title: size.message })
          : text(size[measure].toLocaleString("en")),
      ),
    ],
  }));
  return table([{ cells: [text(""), ...titles] }, ...rows, { cells: [text(""), ...names.map(choice)] }], {
    label: setting === "encoding" ? "Sizes of the encodings" : "Sizes of the encodings of counts",
    size: isNarrow ? 11 : 12,
    align: "center",
  });
}

export const formulaSizes = (
  worked: WorkedEncodings,
  inUse: EncodingName,
  shown: EncodingName,
  isNarrow: boolean,
): Block => sizeTable<EncodingName>("encoding", (name) => worked.sizeOf(name), inUse, shown, isNarrow);

const IDEAS: Record<CountingEncoding, string> = {
  sequential:
    "Sequential: goes through the formulas in a row. A new atom says that the first i of them count to j or more.",
  totaliser:
    "Totaliser: adds the formulas up in a tree. A new atom says that those below a node count to j or more.",
  pairwise:
    "Pairwise: a clause forbids each least choice that breaks the bound. For “at most one” these are the pairs.",
};

/** The comparison of the encodings of counts, or nothing where no count has clauses. */
export function countingSizes(
  worked: WorkedEncodings,
  { added, encoding }: ProblemSource,
  isNarrow: boolean,
): Block[] {
  const clauses = added?.find(({ kind }) => kind === "counting");
  if (!clauses) return [];
  const inUse = encoding?.counting ?? "sequential";
  const share = (clauses.last - clauses.first + 1).toLocaleString("en");
  return [
    text("Counts to clauses", { bold: true, size: 14 }),
    sizeTable<CountingEncoding>("counting", (name) => worked.sizeOfCounting(name), inUse, inUse, isNarrow),
    hint(`The sizes are those of the whole problem. Clauses marked “counting”: ${share}.`),
    ...Object.entries(IDEAS).map(([name, idea]) => (name === inUse ? text(idea) : hint(idea))),
  ];
}
