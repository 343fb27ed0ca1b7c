import { expect, test } from "../browser/support/page.ts";
import { exampleLink } from "./support/examples.ts";
import { faultsOf, LAPTOP, PHONE, settle } from "./support/inspect.ts";

const DAMAGE = [
  ["a page too tall", LAPTOP, ".app { min-height: 50rem }", /scrolls down/],
  ["a page too wide", PHONE, ".app { min-width: 30rem }", /scrolls sideways/],
  ["text on text", LAPTOP, ".clause-row .clause { translate: -1.9rem }", /overlap: .* in .label/],
  [
    "label on label in a picture",
    LAPTOP,
    "[data-part~=node] > text:last-of-type { translate: 0 -22px }",
    /overlap: .*@\d/,
  ],
  ["text cut off", LAPTOP, ".narration { height: 0.6em; overflow: hidden }", /clipped: .*Conflict/],
  [
    "an ellipsis with no tooltip",
    LAPTOP,
    ".header h1 { width: 2em; overflow: hidden; text-overflow: ellipsis }",
    /clipped: “Backjump”/,
  ],
  [
    "a label outside its picture",
    LAPTOP,
    "[data-part=cut-name] { translate: 0 -12px }",
    /clipped: “1UIP cut”/,
  ],
  ["a character that the fonts lack", LAPTOP, '.header h1::after { content: "Ж" }', /no glyph: “Ж”/],
] as const;

for (const [damage, size, content, fault] of DAMAGE) {
  test(`the sweep notices ${damage}`, async ({ stepper, page }) => {
    await page.setViewportSize(size);
    await stepper.open(exampleLink("jacm-2.6"));
    await settle(page);
    expect(await faultsOf(page)).toEqual([]);
    await page.addStyleTag({ content });
    await settle(page);
    expect(await faultsOf(page)).toContainEqual(expect.stringMatching(fault));
  });
}

test("the sweep notices an error in the console", async ({ stepper, page }) => {
  await stepper.open();
  await page.evaluate(() => console.error("on purpose"));
  test.fail();
});
