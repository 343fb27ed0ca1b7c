import ADVANCES from "./advances.json";

export type Typeface = keyof typeof ADVANCES;

/** In thousandths of the type size. Undefined if the page's fonts lack the character. */
export const advanceOf = (character: string, typeface: Typeface): number | undefined =>
  (ADVANCES[typeface] as Record<string, number>)[character];

/** Some other font will draw such a character. East Asian scripts and emoji are square. */
const guessed = (character: string): number =>
  /\p{M}/u.test(character) ? 0 : character >= "\u2e80" ? 1000 : 620;

/** From the fonts' own tables, so that the page and the command line lay out alike. */
export function widthOf(text: string, size: number, typeface: Typeface): number {
  let width = 0;
  for (const character of text) width += advanceOf(character, typeface) ?? guessed(character);
  return (width * size) / 1000;
}
