import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BROWSERS_IN_WORDS } from "../../scripts/browsers.mjs";
import { ROOT } from "../../scripts/project.mjs";
import { expect, test } from "./support/page.ts";

// These tests open tabs and take a feature away from the browser.
test.use({ reuseContext: false });

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

for (const file of ["index.html", "backjump.html"]) {
  test(`${file} links its licences, and tells only an old browser what it needs`, async ({ page }) => {
    await page.goto(`./${file}`);
    await page.getByRole("button", { name: "More", exact: true }).click();
    await expect(page.getByText("too old")).toHaveCount(0);
    const [tab] = await Promise.all([
      page.context().waitForEvent("page"),
      page.getByRole("link", { name: "Licences" }).click(),
    ]);
    await tab.waitForFunction(() => document.querySelector("pre") && document.readyState === "complete");
    const notices = await tab.locator("pre").textContent();
    for (const name of ["react", "d3-dag", "quadprog"]) expect(notices).toContain(`## ${name} `);
    expect(notices?.includes("## workbox-core ")).toBe(file === "index.html");
    expect(notices).toContain(read("node_modules/@fontsource-variable/inter/LICENSE").trim());

    await page.addInitScript("delete HTMLElement.prototype.showPopover");
    await page.reload();
    await expect(page.getByRole("alert").filter({ hasText: "too old" })).toContainText(BROWSERS_IN_WORDS);
    expect(read("README.md")).toContain(BROWSERS_IN_WORDS);
  });
}
