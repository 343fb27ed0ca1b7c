import type { Literal } from "../../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../../logic/phrase.ts";
import type { Problem } from "../../../logic/problem.ts";
import { type Block, chips, column, HINT, heading, row, table, text } from "../../../pictures/blocks.ts";
import { type Colour, present } from "../../../pictures/style.ts";
import { formula, link, type RichText, strong, unseen } from "../../../pictures/text.ts";
import type { Claim } from "../../claim.ts";
import { type TheoryScene, tonesOf } from "../../picture.ts";
import type { TermRef } from "../certificate.ts";
import type { Argument, EqualityChain } from "./chain.ts";
import { nameOf, refText, sidesOf } from "./terms.ts";

/** So much of a long proof is shown until the user asks for all. */
const AT_FIRST = { cases: 8, chains: 12, links: 24 };

/** A chain with more letters than both of these gets a line for each link, with its reason at the side. */
const ONE_LINE = { letters: 52, perLink: 11 };

function headline(claim: Claim, cases: readonly Argument[]): [title: string, sentence: Phrase] {
  if (claim.kind === "inconsistent") return ["Theory conflict.", say`The literals of $M$ give:`];
  if (claim.kind !== "propagated") {
    const role = claim.kind === "learned" ? "is learned" : "is false in M";
    return [`Lemma ${claim.name} ${role}.`, say`Its literals cannot all be false:`];
  }
  const [literal, opposite] = [{ literal: claim.literal }, { literal: -claim.literal }];
  return [
    "T-Propagate.",
    cases[0]?.direct
      ? say`${literal} follows from $M$:`
      : say`${literal} holds, as ${opposite} would contradict $M$:`,
  ];
}

interface ChainOptions {
  readonly number: number;
  /** The disequality that leads from the chain's end back to its start. */
  readonly closedBy: Literal | null | undefined;
  readonly atMost: number;
}

function chainBlock(
  problem: Problem,
  claim: Claim,
  chain: EqualityChain,
  { number, closedBy, atMost }: ChainOptions,
): Block {
  const cite = (literal: Literal): RichText => [
    claim.kind === "propagated" && literal === -claim.literal && strong("supposing ", "theory"),
    { literal, maxLength: 36 },
  ];
  const step = (to: TermRef, reason: RichText, sign = "=", colour: Colour = "theory"): RichText[] => [
    strong(formula(` ${sign} `), colour),
    refText(problem, to),
    [unseen(" by "), reason],
  ];
  const links = chain.links.slice(0, atMost);
  const skipped = chain.links.length - atMost;
  const steps = present([
    ...links.map(({ right, literal, premises }) =>
      step(right, literal === undefined ? `congruence (${premises.join(", ")})` : cite(literal)),
    ),
    links.length === 0 && step(chain.right, "reflexivity"),
    skipped > 0 && step(chain.right, `${skipped} more`),
    closedBy !== undefined &&
      step(chain.left, closedBy === null ? "always" : cite(closedBy), "≠", tonesOf(claim).tone),
  ]);
  const start = row([number > 0 && text(`(${number}) `, HINT), text(refText(problem, chain.left))], {
    gap: 8,
  });
  const letters = [...links, ...(closedBy === undefined ? [] : [chain])]
    .flatMap(sidesOf)
    .reduce<number>((sum, term) => sum + nameOf(problem, term).length + 2, 0);
  if (letters > Math.max(ONE_LINE.letters, ONE_LINE.perLink * (chain.links.length + 1))) {
    const lines = steps.map(([sign, term, reason]) =>
      row([text([sign, term]), text(reason, HINT)], { wrap: true, gap: [0, 18], pad: [0, 0, 0, 13] }),
    );
    return column([row([start, lines[0]], { wrap: true }), ...lines.slice(1)], { size: 14, part: "stacked" });
  }
  const beside = steps.map(([sign, term, reason]) =>
    table(
      [
        { cells: [text(sign, { pad: [0, 5] }), text(term)] },
        { cells: [text(reason, { ...HINT, pad: [0, 5] })] },
      ],
      { align: "center" },
    ),
  );
  return row([start, ...beside], { wrap: true, size: number === 0 ? 16.8 : 14 });
}

/** Cases contradict each other, so a figure shows one at a time. */
export const chosenCase = ({ choices }: TheoryScene, cases: readonly Argument[]): Argument | undefined =>
  cases[Number(choices.case)] ?? cases.at(0);

/** An opening sentence, and then the chains of equalities behind the claim, as on a slide. */
export function certificateBlocks(scene: TheoryScene, claim: Claim, cases: readonly Argument[]): Block[] {
  const { problem, choices, isExport } = scene;
  const limit =
    choices.wholeProof || isExport ? { cases: Infinity, chains: Infinity, links: Infinity } : AT_FIRST;
  const isCut =
    cases.length > limit.cases ||
    cases.some(
      ({ chains }) => chains.length > limit.chains || chains.some(({ links }) => links.length > limit.links),
    );
  const caseBlock = (argument: Argument, index: number): Block => {
    const { chains, violated, direct, assumed } = argument;
    const title = heading([
      `Case ${index + 1} of ${cases.length}`,
      assumed.length > 0 && say`: ${listedLiterals(assumed)}`,
      " ",
      link(argument === chosenCase(scene, cases) ? "In the figure" : "Show in the figure", {
        set: { case: index },
      }),
    ]);
    const [main, ...others] = chains.slice(0, limit.chains).map((chain, number) =>
      chainBlock(problem, claim, chain, {
        number,
        closedBy: number > 0 || direct ? undefined : violated,
        atMost: limit.links,
      }),
    );
    return column(
      [
        cases.length > 1 && title,
        column([main], { list: true }),
        others.length > 0 && chips(others, { gap: [0, 22] }),
      ],
      { pad: [3, 0, 0, 0] },
    );
  };
  const [title, sentence] = headline(claim, cases);
  return present([
    text([strong(title, tonesOf(claim).tone), " ", sentence]),
    ...cases.slice(0, limit.cases).map(caseBlock),
    isCut && text(link("Show the whole proof", { set: { wholeProof: true } })),
  ]);
}
