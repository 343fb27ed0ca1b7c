import { readFileSync } from "node:fs";
import { expect, test } from "./support/page.ts";

test.use({ colorScheme: "dark" });

test("exports the derivation and the pictures, and prints a handout", async ({ stepper, page }) => {
  const downloaded = async (subject: RegExp, format: string) => {
    await page.getByRole("radio", { name: subject }).check();
    await stepper.click(format);
    const [file] = await Promise.all([page.waitForEvent("download"), stepper.click("Download")]);
    return readFileSync(await file.path());
  };
  await stepper.openInput("a = b | c = d, f(a) != f(b), c = d -> a = b", "&step=4");
  await page.getByRole("tab", { name: "Theory" }).click();
  await expect(page.locator("[data-part=terms]")).toBeVisible();

  await stepper.more("Export");
  await expect(stepper.region("Preview")).toContainText("\\documentclass{article}");
  expect(String(await downloaded(/^Derivation/, "Markdown"))).toContain(
    "| ∅ ‖ N | ⟹ UnitPropagate | by C₂ |",
  );
  expect(String(await downloaded(/^Conflict graph/, "PNG")).slice(1, 4)).toBe("PNG");
  const figure = String(await downloaded(/^Picture on screen/, "SVG"));
  expect(figure).toContain("<use xlink:href=");
  expect(figure).toContain('fill="#1d2330"');
  expect(String(await downloaded(/^Picture on screen/, "TikZ"))).toContain("\\begin{tikzpicture}");

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".app")).toBeHidden();
  await expect(page.locator(".handout figure > svg")).toBeVisible();
  await expect(page.locator(".handout tr")).toHaveCount(5);
  await expect(page.locator(".handout")).toHaveCSS("color", "rgb(29, 35, 48)");
});
