import { capitalised } from "../../../logic/phrase.ts";
import { type Block, button, column, divider, hint, type MenuBlock, row } from "../../../pictures/blocks.ts";
import { type Claim, lemmasOf } from "../../claim.ts";
import { foldAgain, opennessOf } from "../../folding.ts";
import { type TheoryScene, tonesOf } from "../../picture.ts";
import type { CombinedCertificate } from "../certificate.ts";
import { type Overview, originOf, overviewOf } from "../overview.ts";
import { lemmaBlock, type ShownLemma } from "./certificate.ts";
import { TermClasses, termsOf } from "./classes.ts";
import { COMPONENT_PICTURES } from "./components.ts";
import { splitInUse } from "./lemmas.ts";
import { purificationPage } from "./purification.ts";
import { theoriesPage } from "./theories.ts";

const NARROW = 544;
const COLUMN_WIDTH = 190;

function shownLemmaOf(
  { problem, choices }: TheoryScene,
  { components }: Overview,
  claim: Claim,
): ShownLemma | undefined {
  const lemmas = lemmasOf(claim.proof);
  const part = Number(choices.part ?? 0);
  const lemma = lemmas.at(part);
  if (!lemma) return undefined;
  const origin = originOf(problem, lemma.clause, lemma.certificate as CombinedCertificate);
  const owner = components.find(({ component }) => component === origin.component) ?? components[0];
  return { claim, lemma, origin, owner: owner.component, part, parts: lemmas.length };
}

/** Where the step has no claim, the menu's first entry stands for the split in use. */
const withSplit = (menu: MenuBlock, split: Claim | undefined): MenuBlock =>
  split && "name" in split
    ? { ...menu, options: menu.options.with(0, { ...menu.options[0], text: `Lemma ${split.name}` }) }
    : menu;

const hasStackedChain = (block: Block): boolean =>
  block.part === "stacked" ||
  ((block.kind === "row" || block.kind === "column") && block.items.some(hasStackedChain));

/** A component alone is the smallest combination: one page, and the lemma under it. */
export default function picture(scene: TheoryScene): Block {
  const { problem, state, trail, last, claimMenu, choices, room } = scene;
  const isNarrow = room.width <= NARROW;
  const overview = overviewOf(problem, state.trail);
  const isMixed = overview.components.length > 1;
  const pages = [
    ...(isMixed ? ["purification", "theories"] : []),
    ...overview.components
      .map(({ component }) => component)
      .filter((component) => COMPONENT_PICTURES[component]),
    // Congruence closure alone has a theory of its own, unless there is an enumeration.
    ...(!isMixed && overview.components[0].component === "euf" ? ["enumerations"] : []),
  ];
  const page = pages.find((each) => each === choices.page) ?? pages[last && isMixed ? 1 : 0];
  const hasLemma = page !== "purification";

  const split = scene.stepClaim ? undefined : splitInUse(scene);
  const claim = scene.claim ?? split;
  const shown = claim && hasLemma ? shownLemmaOf(scene, overview, claim) : undefined;
  const lemma = shown
    ? lemmaBlock(scene, shown, isNarrow)
    : hint("This step uses no theory lemma. When one does, its reason shows here.");

  const pageBlock = (): Block => {
    if (page === "purification") return purificationPage(scene, overview, isNarrow);
    if (page === "theories") return theoriesPage(scene, overview, shown, isNarrow);
    const blocks = COMPONENT_PICTURES[page]?.({
      problem,
      trail,
      classes: new TermClasses(problem, trail),
      focus: termsOf(problem, shown?.lemma.clause ?? []),
      tone: tonesOf(claim).tone,
      columns: Math.max(2, Math.floor(room.width / COLUMN_WIDTH)) * opennessOf(choices),
      choices,
      isNarrow,
      isLow: hasStackedChain(lemma),
    });
    const tables = row(blocks ?? [], { wrap: true, gap: [6, 40], justify: "center", cross: "center" });
    return column([tables], { grow: 1, justify: "center" });
  };
  const tabs = (isMixed ? pages : []).map((each) =>
    button(
      capitalised(each),
      { set: { page: each }, keep: "problem" },
      { pressed: each === page, pad: [2, 9] },
    ),
  );
  const menu = hasLemma && claimMenu && { ...withSplit(claimMenu, split), maxWidth: isNarrow ? 128 : 160 };
  // On a phone the panel grows with its contents, so no least height may depend on the room's.
  const [pageHeight, lemmaHeight] = isNarrow
    ? [140, shown ? 100 : 0]
    : [0.42 * room.height, Math.min(144, 0.36 * room.height)];
  return column(
    [
      row([...tabs, hint(foldAgain(choices), { grow: 1 }), menu], { wrap: true, gap: 5, cross: "center" }),
      column([pageBlock()], {
        label: "Picture",
        scroll: page !== "theories",
        grow: 1,
        minHeight: pageHeight,
      }),
      hasLemma &&
        column([lemma], {
          ...divider("top"),
          label: "Lemma",
          scroll: true,
          minHeight: lemmaHeight,
          pad: [6, 3, 0, 3],
        }),
    ],
    { label: isMixed ? "Combination of theories" : capitalised(page), gap: 5, part: "all-text" },
  );
}
