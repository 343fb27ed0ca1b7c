import { join, resolve } from "node:path";
import { test as base, expect } from "@playwright/test";
import { BUDGET, firstLoadOf, gzippedSize } from "../../scripts/first-load.mjs";
import { Stepper } from "./support/page.ts";

const SITE = resolve(process.env.BACKJUMP_SITE || join(import.meta.dirname, "../../dist/site"));

/** The browser logs each file that does not arrive, so only the page's own errors fail these tests. */
const test = base.extend<{ stepper: Stepper }>({
  stepper: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(new Stepper(page));
    expect(errors).toEqual([]);
  },
});

// Nothing may be in a cache.
test.use({ reuseContext: false });

const NOT_LOADED = /could not be loaded/;

test("a first visit fetches just the files that the build counts", async ({ stepper, page, baseURL }) => {
  const fetched: Promise<[string, number]>[] = [];
  page.on("response", (response) => {
    const name = response.url().replace(baseURL, "") || "index.html";
    fetched.push(response.body().then((body) => [name, gzippedSize(body)]));
  });
  await stepper.open();
  await page.waitForLoadState("networkidle");
  // These tests block the service worker.
  const all = [
    ...(await Promise.all(fetched)),
    ["sw.js", gzippedSize(await (await page.request.get("sw.js")).body())],
  ];
  expect(all.map(([name]) => name).sort()).toEqual(firstLoadOf(SITE).sort());
  expect(all.reduce((sum, [, size]) => sum + size, 0)).toBeLessThanOrEqual(BUDGET);
});

test("a link does not wait for the main script to fetch its readers", async ({ stepper, page }) => {
  const asked = ["readers", "theories"].map((name) => page.waitForRequest(`**/${name}-*.js`));
  await page.route("**/index-*.js", (route) => Promise.all(asked).then(() => route.continue()));
  await stepper.openInput("a = b, f(a) != f(b)");
  await expect(stepper.region("Clauses").locator(".clause")).toHaveCount(2);
});

test("what did not arrive is said, leaves the derivation alone, and comes on a later try", async ({
  stepper,
  page,
}) => {
  const withoutNetwork = async (act: () => Promise<unknown>, position: number) => {
    await page.route("**/assets/*", (route) => route.abort());
    await act();
    await expect(page.getByRole("alert").filter({ hasText: NOT_LOADED }).first()).toBeVisible();
    await stepper.expectStep(position);
    await page.unrouteAll();
  };
  await stepper.open();
  await page.waitForLoadState("networkidle");

  await withoutNetwork(() => stepper.click("Next step"), 1);
  await stepper.click("Try again");
  await expect(stepper.region("Conflict graph").locator("[data-part~=node]")).toHaveCount(1);

  await withoutNetwork(() => stepper.openFile("euf.txt", "a = b, f(a) != f(b)"), 1);
  await stepper.click("Dismiss");

  await withoutNetwork(() => stepper.click("Share link"), 1);
  await stepper.click("Share link");
  await expect(page.getByRole("dialog")).toHaveCSS("position", "fixed");
  await stepper.click("Close");

  await stepper.openFile("euf.txt", "a = b, f(a) != f(b)");
  await expect(stepper.region("Clauses").locator(".clause")).toHaveCount(2);
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Unsatisfiable");
});

test("a link whose files are gone keeps its address, and opens on a later try", async ({ stepper, page }) => {
  const gone = (name: string) => page.route(`**/${name}-*.js`, (route) => route.fulfill({ status: 404 }));
  await gone("theories");
  await stepper.openInput("a = b, f(a) != f(b)");
  await expect(page.getByRole("alert")).toContainText("The link was not opened");
  expect(page.url()).toContain("#input=");
  await page.unrouteAll();

  await gone("search.worker");
  await stepper.click("Reload");
  await expect(stepper.region("Clauses").locator(".clause")).toHaveCount(2);
  await expect(page.getByRole("alert")).toContainText(NOT_LOADED);
  await page.unrouteAll();
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Unsatisfiable");
});

test("steps that need no further file are shown, and outlast a reload", async ({ stepper, page }) => {
  await stepper.open();
  await page.route("**/assets/*", (route) => route.abort());
  for (const position of [1, 2]) {
    await page.keyboard.press("ArrowRight");
    await stepper.expectStep(position);
  }
  await page.unrouteAll();
  await page.reload();
  await stepper.expectStep(2);
});
