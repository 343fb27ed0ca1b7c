import { expect, test } from "../browser/support/page.ts";
import { exampleLink } from "./support/examples.ts";
import { faultsOf, LAPTOP, PHONE, PROJECTOR, refuseFullScreen, settle } from "./support/inspect.ts";
import { sizeFaults, typeSizes } from "./support/type-size.ts";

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

const SHRINKING = [
  ["a small sentence", ".narration { font-size: 18px !important }", /small: .*Conflict/],
  ["a picture that is scaled down", ".figure { scale: 0.5 }", /small: “@\d/],
  ["small text from a stylesheet", '.narration::after { content: "new"; font-size: 9px }', /small: “new”/],
] as const;

for (const [damage, content, fault] of SHRINKING) {
  test(`the sweep notices ${damage} in Present`, async ({ stepper, page }) => {
    await refuseFullScreen(page);
    await page.setViewportSize(PROJECTOR);
    await stepper.open(exampleLink("jacm-2.6"));
    await stepper.click("Present");
    await settle(page);
    expect(await sizeFaults(page)).toEqual([]);
    await page.addStyleTag({ content });
    expect(await sizeFaults(page)).toContainEqual(expect.stringMatching(fault));
  });
}

test("the sweep measures what the control for the type size does", async ({ stepper, page }) => {
  await refuseFullScreen(page);
  await page.setViewportSize(PROJECTOR);
  await stepper.open(exampleLink("jacm-2.6"));
  await stepper.click("Present");
  await stepper.click("Larger type", 2);
  await settle(page);
  expect((await typeSizes(page))[0].percent).toBeGreaterThan(3.2);
  expect(await faultsOf(page)).toEqual([]);
  await stepper.click("Smaller type", 3);
  await settle(page);
  expect(await sizeFaults(page)).not.toEqual([]);
});

test("the sweep notices an error in the console", async ({ stepper, page }) => {
  await stepper.open();
  await page.evaluate(() => console.error("on purpose"));
  test.fail();
});
