import type { Clause } from "../../../logic/clause.ts";
import { capitalised } from "../../../logic/phrase.ts";
import { type Block, column, hint, row, type TableRow, table, text } from "../../../pictures/blocks.ts";
import { formula, link, type RichText, rich, strong, termText } from "../../../pictures/text.ts";
import type { Claim, TheoryLemma } from "../../claim.ts";
import { certificateBlocks as cycleBlocks } from "../../difference/picture/certificate.ts";
import { casesOf } from "../../difference/picture/sums.ts";
import { certificateBlocks as chainBlocks } from "../../euf/picture/certificate.ts";
import { type TheoryScene, tonesOf } from "../../picture.ts";
import { certificateBlocks as sumBlocks } from "../../simplex/picture/certificate.ts";
import { sumsOf } from "../../simplex/picture/sums.ts";
import type { CombinedCertificate } from "../certificate.ts";
import type { Origin } from "../overview.ts";
import { arithmeticOf } from "../pure-arithmetic.ts";
import { congruencesFor, withCertificate } from "./lemmas.ts";
import { NEW } from "./names.ts";

/** The least width at which sums stand side by side. */
const TWO_SUMS = 608;
const MULTIPLIER_WIDTH = 50;

/** The claim's own lemma, or one of those that it is resolved from. */
export interface ShownLemma {
  readonly claim: Claim;
  readonly lemma: TheoryLemma;
  readonly origin: Origin;
  /** The component that answers for it. Where there is no function, congruence closure works for another. */
  readonly owner: Origin["component"];
  readonly part: number;
  readonly parts: number;
}

function headline(claim: Claim): [title: string, sentence: RichText] {
  if (claim.kind === "inconsistent") return ["Theory conflict.", "The trail makes an axiom false:"];
  if (claim.kind === "propagated")
    return ["T-Propagate.", rich`${{ literal: claim.literal }} follows by an axiom:`];
  return [
    `Lemma ${claim.name}${claim.kind === "conflicting" ? " is false in M" : ""}.`,
    "It is an instance of an axiom:",
  ];
}

/** The general axiom, what its variables stand for, and the clause that results. */
function instanceBlock(
  claim: Claim,
  clause: Clause,
  { schema, terms, witness }: NonNullable<Origin["instance"]>,
  isNarrow: boolean,
): Block {
  const bindings = Object.entries(terms)
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([variable, term]) =>
      row([text([formula(` ${variable} ↦ `), termText(term, 32)]), variable === witness && NEW], {
        gap: 4,
        cross: "center",
      }),
    );
  const line = (name: string, value: Block): TableRow => ({
    cells: [
      { ...hint(name), header: "row", align: "end", width: 50, nowrap: true },
      { pad: [0, 6], ...value },
    ],
  });
  return table(
    [
      line("Axiom", text(formula(schema))),
      line("with", row(bindings, { wrap: true, gap: [0, 18], size: 14 })),
      line("Instance", text({ clause }, { fill: tonesOf(claim).wash, radius: 6, pad: [2, 6] })),
    ],
    { gap: [2, 8], size: isNarrow ? 14 : 16.8 },
  );
}

/** An opening sentence and then the certificate, as its own theory draws it. */
function certificateOf(
  scene: TheoryScene,
  { claim, lemma, origin: { instance } }: ShownLemma,
  isNarrow: boolean,
): [label: string, ...Block[]] {
  const { problem, room, choices, isExport } = scene;
  const certificate = lemma.certificate as CombinedCertificate;
  if (!("proof" in certificate)) {
    const [title, sentence] = headline(claim);
    const opening = text([strong(title, tonesOf(claim).tone), " ", sentence]);
    return [
      "Axiom instance",
      opening,
      ...(instance ? [instanceBlock(claim, lemma.clause, instance, isNarrow)] : []),
    ];
  }
  const own = withCertificate({ ...claim, proof: lemma }, certificate.proof);
  if (certificate.component === "euf")
    return ["Chain of equalities", ...chainBlocks(scene, own, congruencesFor(problem, own))];
  const abreast = ([opening, ...sums]: Block[]): Block[] => {
    if (room.width < TWO_SUMS) return [opening, column(sums, { gap: 4, cross: "start" })];
    // An export sets a sum no wider than it must be, so only the gap keeps two apart.
    const gap = isExport && sums.length > 1 ? 24 : 4;
    const narrowed = sums.map((sum) => ({ ...sum, maxWidth: room.width / sums.length - gap / 2 - 4 }));
    return [opening, row(narrowed, { gap, cross: "start" })];
  };
  if (certificate.solver === "simplex") {
    const sums = sumsOf(problem, certificate.proof);
    const compactSize = sums.length > 1 ? 12 : isNarrow ? 13 : 15;
    return [
      "Certificate",
      ...abreast(
        sumBlocks(own, sums, {
          width: room.width / sums.length - MULTIPLIER_WIDTH,
          choices,
          isExport,
          compactSize,
        }),
      ),
    ];
  }
  const pure = arithmeticOf(problem).problem;
  const [sums] = casesOf(pure, own, choices.edges as Parameters<typeof casesOf>[2]);
  return ["Explanation", ...abreast(cycleBlocks(pure, own, sums, true))];
}

export function lemmaBlock(scene: TheoryScene, shown: ShownLemma, isNarrow: boolean): Block {
  const { claim, lemma, origin, owner, part, parts } = shown;
  const { tone, wash } = tonesOf(claim);
  const [label, opening, ...rest] = certificateOf(scene, shown, isNarrow);
  const title = origin.component === owner || origin.instance ? origin.title : `${owner}: congruence`;
  const badge = text([capitalised(title), origin.instance && `: ${origin.instance.axiom}`], {
    size: 12,
    bold: true,
    colour: tone,
    fill: wash,
    radius: 16,
    pad: [1, 8],
    nowrap: true,
  });
  // A component's opening sentence speaks of the whole claim, and so is wrong for one part of it.
  const ofPart = text([
    strong(`Part ${part + 1} of ${parts}.`, tone),
    rich` Resolution joins several lemmas here, among them ${{ clause: lemma.clause, atMost: 6 }}. `,
    link("Next part", { set: { part: (part + 1) % parts } }),
  ]);
  const sentence = parts > 1 ? ofPart : opening;
  const head = isNarrow
    ? column([row([badge], { justify: "end" }), sentence])
    : row([sentence, badge], { gap: 8, justify: "space-between", cross: "start" });
  return column([head, ...rest], { label, gap: 2 });
}
