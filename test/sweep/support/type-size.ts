import { type Page, test } from "@playwright/test";

/** What the back row can read, in percent of the screen's height. */
const LEAST = 2.5;

/** Each text that the room is meant to read, with its font size as drawn, the smallest first. */
export const typeSizes = (page: Page): Promise<{ text: string; percent: number }[]> =>
  page.evaluate(() => {
    const FOR_THE_LECTURER = ".transport button, .tab-bar, .cut-controls, .zoom-controls";
    const sizes = [];
    for (const element of document.body.querySelectorAll("*")) {
      if (element.closest(`${FOR_THE_LECTURER}, .unseen, title`)) continue;
      if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) continue;
      const matrix = element instanceof SVGGraphicsElement ? element.getScreenCTM() : null;
      const scale = matrix ? Math.hypot(matrix.c, matrix.d) : 1;
      const own = [...element.childNodes].map((node) => (node instanceof Text ? node.data : "")).join("");
      for (const pseudo of [undefined, "::before", "::after"]) {
        const { fontSize, content } = getComputedStyle(element, pseudo);
        const text = (pseudo ? (content.match(/^"(.*?)"/)?.[1] ?? "") : own).trim().slice(0, 30);
        if (text) sizes.push({ text, percent: (100 * scale * Number.parseFloat(fontSize)) / innerHeight });
      }
    }
    return sizes.sort((one, other) => one.percent - other.percent);
  });

/** Names the texts that are too small. The test's report gets the smallest size, as an annotation. */
export async function sizeFaults(page: Page): Promise<string[]> {
  const sizes = await typeSizes(page);
  test.info().annotations.push({ type: "smallest type", description: `${sizes[0].percent.toFixed(2)}%` });
  const small = sizes.filter(({ percent }) => percent < LEAST);
  return [...new Set(small.map(({ text, percent }) => `small: “${text}” is ${percent.toFixed(2)}%`))];
}
