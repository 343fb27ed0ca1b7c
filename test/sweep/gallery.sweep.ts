import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { expect, test } from "../browser/support/page.ts";
import { axeFaults } from "./support/axe.ts";
import { exampleLink, MEDIUM, problemLink } from "./support/examples.ts";
import { DESKTOP, inspect, LAPTOP, PHONE, PROJECTOR, refuseFullScreen } from "./support/inspect.ts";
import { sizeFaults } from "./support/type-size.ts";

const LINKS = [
  ...GALLERY.map(({ id }) => [id, () => exampleLink(id)] as const),
  ...Object.entries(MEDIUM).map(([id, text]) => [id, () => problemLink(text())] as const),
];

/** A theme changes only colours, so one size is enough for the dark one. */
const themes = ["light"] as const;

for (const [id, link] of LINKS) {
  test(`${id} can be read at its key step`, async ({ stepper, page }) => {
    await stepper.open(link());
    await inspect(page, `gallery/${id}`, [LAPTOP], { more: axeFaults });
    await inspect(page, `gallery/${id}`, [PHONE], { themes });
  });

  test(`${id} can be read from the back row`, async ({ stepper, page }) => {
    await refuseFullScreen(page);
    await stepper.open(link());
    await stepper.click("Present");
    // Or whatever now lies under the pointer would light up.
    await page.mouse.move(0, 0);
    await inspect(page, `present/${id}`, [DESKTOP, PROJECTOR], { themes, more: sizeFaults });
    expect.soft(await axeFaults(page)).toEqual([]);
    await stepper.press("End");
    await expect(page.locator(".verdict[data-verdict]")).toBeVisible();
    await inspect(page, `present/${id}-end`, [PROJECTOR], { themes, more: sizeFaults });
  });
}
