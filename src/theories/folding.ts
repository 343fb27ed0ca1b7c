// How the theories' pictures fold. What the step uses is never folded, and a link opens the rest.
import { type Block, hint } from "../pictures/blocks.ts";
import type { Optional, PictureChoices } from "../pictures/style.ts";
import { link, type RichText, rich } from "../pictures/text.ts";

/** Each click shows this many times as much, so that a huge problem is never drawn whole by accident. */
const GROWTH = 4;

const clicksIn = (choices: PictureChoices): number => Number(choices.more ?? 0);

/** What the limits of a picture are multiplied by. */
export const opennessOf = (choices: PictureChoices): number => GROWTH ** clicksIn(choices);

export const showMore = (choices: PictureChoices): RichText => [
  " ",
  link("Show more", { set: { more: clicksIn(choices) + 1 } }),
];

export const foldAgain = (choices: PictureChoices): RichText =>
  clicksIn(choices) > 0 ? [" ", link("Fold again", { set: { more: 0 } })] : [];

/** All the items that matter, and others up to the limit: the last ones, or the first. They keep their order. */
export function folded<Item>(
  items: readonly Item[],
  atMost: number,
  matters: (item: Item) => boolean,
  others: "first" | "last" = "last",
): Item[] {
  const kept = new Set(items.filter(matters));
  for (const item of others === "first" ? items : items.toReversed()) if (kept.size < atMost) kept.add(item);
  return items.filter((item) => kept.has(item));
}

export const moreOf = (amount: number, choices: PictureChoices): Optional<Block> =>
  amount > 0 && hint([rich`and ${amount} more`, showMore(choices)]);
