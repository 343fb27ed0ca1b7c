import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { test } from "../browser/support/page.ts";
import { axeFaults } from "./support/axe.ts";
import { exampleLink } from "./support/examples.ts";
import { DESKTOP, inspect, LAPTOP, PHONE } from "./support/inspect.ts";

for (const { id } of GALLERY) {
  test(`${id} can be read at its key step`, async ({ stepper, page }) => {
    await stepper.open(exampleLink(id));
    await inspect(page, `gallery/${id}`, [LAPTOP], { more: axeFaults });
    await inspect(page, `gallery/${id}`, [DESKTOP, PHONE]);
  });
}
