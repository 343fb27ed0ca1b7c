import type { Literal } from "../../../logic/clause.ts";
import type { Problem } from "../../../logic/problem.ts";
import { BOOL } from "../../../logic/term.ts";
import { type Block, column, hint, type TableRow, table, text } from "../../../pictures/blocks.ts";
import { type Colour, present } from "../../../pictures/style.ts";
import { formula, type RichText, rich, strong } from "../../../pictures/text.ts";
import type { Claim } from "../../claim.ts";
import { tonesOf } from "../../picture.ts";
import type { Base } from "../atoms.ts";
import type { OffsetCertificate, OffsetChain, OffsetLink } from "../certificate.ts";
import { printShifted, signed } from "./notation.ts";

const AT_MOST = { chains: 12, links: 60 };

const cited = (literal: Literal): RichText => ({ literal, maxLength: 36 });

function headline(claim: Claim, [first]: readonly OffsetCertificate[]): [title: string, sentence: RichText] {
  if (claim.kind === "inconsistent") return ["Theory conflict.", rich`The literals of $M$ add up to:`];
  if (claim.kind !== "propagated") return [`Lemma ${claim.name}.`, "Its literals cannot all be false:"];
  const { literal } = claim;
  return [
    "T-Propagate.",
    first?.denied === -literal
      ? rich`${{ literal }} follows from $M$:`
      : rich`${{ literal }} holds, as ${{ literal: -literal }} would contradict $M$:`,
  ];
}

/** Each chain as a column of equations, with its sum under a line. The last chain comes first. */
function sums(
  { terms }: Problem,
  { chains, denied }: OffsetCertificate,
  supposed: Literal | undefined,
  tone: Colour,
): Block {
  const reasonFor = (link: OffsetLink): RichText => {
    if ("literal" in link)
      return [link.literal === supposed ? strong("supposing ", tone) : "by ", cited(link.literal)];
    const numbers = new Set(
      link.congruence.flatMap((index) => (index === null ? [] : [chains.length - 1 - index])),
    );
    return `by congruence${numbers.size > 0 ? ` (${[...numbers].join(", ")})` : ""}`;
  };
  const ending: RichText =
    denied === null
      ? strong("which is impossible", tone)
      : denied === supposed
        ? [strong("that is, ", tone), cited(-denied)]
        : [strong("against ", tone), cited(denied)];

  const rowsOf = ({ from, links }: OffsetChain, number: number): TableRow[] => {
    const bases = [from, ...links.map(({ to }) => to)].map((ref) => (ref === null ? null : terms[ref]));
    const isBool = bases.some((base) => base?.sort === BOOL);
    const equation = (left: Base, right: Base, offset: bigint, reason: RichText, above = 0): TableRow => {
      // 0 = p − 1 is how the solver says true = p.
      const shift = isBool && !left && offset < 0n ? 1n : 0n;
      const side = { size: number > 0 ? 12.3 : 14, nowrap: true, pad: [above, 2.4, 0, 2.4] } as const;
      return {
        cells: [
          text(formula(printShifted(left, shift, isBool)), { ...side, align: "end" }),
          text(formula(`= ${printShifted(right, offset + shift, isBool)}`), side),
          text(isBool ? "" : signed(offset), { pad: [0, 13], colour: "theory", bold: true, align: "end" }),
          text(reason, { pad: [0, 2.4], colour: "muted" }),
        ],
      };
    };
    const total = links.reduce((sum, { offset }) => sum + BigInt(offset), 0n);
    return present([
      ...links
        .slice(0, AT_MOST.links)
        .map((link, i) =>
          equation(
            bases[i],
            bases[i + 1],
            BigInt(link.offset),
            reasonFor(link),
            number > 0 && i === 0 ? 7 : 0,
          ),
        ),
      links.length > AT_MOST.links && {
        cells: [{ ...hint(`and ${links.length - AT_MOST.links} more`), columns: 4 }],
      },
      {
        ...equation(bases[0], bases[links.length], total, number === 0 ? ending : `(${number})`),
        stroke: { colour: "edge" },
        sides: ["top"],
        part: "total",
      },
    ]);
  };

  const head: TableRow = {
    cells: ["Term", "Equals", "Offset", "Reason"].map((title) => ({ ...text(title), header: "col" })),
    unseen: true,
  };
  return column(
    [
      chains.length > AT_MOST.chains && hint(`The first ${AT_MOST.chains} of ${chains.length} chains`),
      table([head, ...chains.slice(-AT_MOST.chains).reverse().flatMap(rowsOf)]),
    ],
    { cross: "center" },
  );
}

/** The chains behind a claim, each with its offsets summed. */
export function certificateBlocks(
  problem: Problem,
  claim: Claim,
  certificates: readonly OffsetCertificate[],
): Block[] {
  const [title, sentence] = headline(claim, certificates);
  const supposed = claim.kind === "propagated" ? -claim.literal : undefined;
  const { tone } = tonesOf(claim);
  return [
    text([strong(title, tone), " ", sentence]),
    ...certificates.map((each) => sums(problem, each, supposed, tone)),
  ];
}
