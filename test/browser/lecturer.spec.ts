import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, Stepper, test } from "./support/page.ts";

const SITE = resolve(process.env.BACKJUMP_SITE || join(import.meta.dirname, "../../dist/site"));

// These leave things in the browser's storage, or look at what is there.
test.use({ reuseContext: false });

test("presenting by keyboard: notes, asking the room, a detour and the way back", async ({
  stepper,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await stepper.open();
  await stepper.press("PageDown", 3);
  await stepper.expectStep(3);
  await stepper.press("n");
  await page.getByRole("textbox", { name: "Note on step 3" }).fill("Watch <b>C1</b>");
  await page.getByRole("textbox", { name: "Title" }).fill("Lecture 4");
  await stepper.press("Enter");
  await page.goto(page.url());
  await page.reload();
  await expect(page.getByRole("note")).toHaveText("Watch <b>C1</b>");
  await expect(page).toHaveTitle(/^Lecture 4/);

  await stepper.press("f");
  await expect(stepper.region("Rules")).toBeHidden();
  await stepper.press("a");
  await expect(stepper.narration).toContainText("Which rule applies");
  await expect(page.getByRole("note")).toBeHidden();
  await expect(stepper.button("unit: propagate C1")).toBeHidden();
  await stepper.press("ArrowDown");
  await stepper.expectTrail("6d", "¬7d", "9d", "¬8");

  await stepper.region("Clauses").getByRole("button", { name: "¬1" }).click();
  await stepper.press(" ", 2);
  await expect(page.locator(".counts")).toHaveText("step 7");
  await stepper.press("r");
  await stepper.expectTrail("6d", "¬7d", "9d", "¬8");

  await stepper.press("c");
  const graph = stepper.region("Conflict graph");
  await expect(graph.locator("[data-part~=node]")).toHaveCount(10);
  await expect(graph.locator("[data-part~=uip], [data-part=cut], .resolvent")).toHaveCount(0);
  expect((await graph.boundingBox()).height).toBeGreaterThan(400);
  await stepper.press("PageDown");
  await expect(graph.locator(".resolvent[aria-current] .clause")).toHaveText("¬6 ∨ 7 ∨ 8");
  await stepper.press("Escape");
  await expect(stepper.button(/^Branch at 5 Decide ¬1/)).toBeVisible();
});

test("the embed snippet works in a sandboxed frame, and the link has a QR code", async ({
  stepper,
  page,
  context,
}) => {
  await stepper.open();
  await stepper.click("Next conflict");
  await stepper.click("Share link");
  await stepper.click("QR code");
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await stepper.click("Embed");
  const snippet = await page.getByRole("textbox", { name: "HTML to embed" }).inputValue();
  const address = page.url();

  // The second frame has the plain address, as a lecturer might write it by hand. The browser logs
  // the scripts that it refuses there before the page hands over, so this page's console is not watched.
  const course = await context.newPage();
  await course.goto("./font-licence.txt");
  await course.setContent(
    `${snippet}<iframe sandbox="allow-scripts" width="900" height="600" src="${address}"></iframe>`,
  );
  for (const frame of [course.frameLocator("iframe").first(), course.frameLocator("iframe").last()]) {
    await expect(frame.locator("[data-part~=node]")).toHaveCount(10, { timeout: 15_000 });
    await frame.getByRole("button", { name: "Next step" }).click();
    await expect(frame.locator(".chip")).toHaveText(["6d", "¬7d", "8"]);
  }
  await expect(
    course.frameLocator("iframe").first().getByRole("button", { name: "Edit formula" }),
  ).toHaveCount(0);
});

test("the single file runs from file://, and asks for nothing else", async ({ stepper, page }) => {
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  const file = pathToFileURL(join(SITE, "backjump.html")).href;
  await page.goto(file);
  await stepper.type("a = b, f(a) != f(b) | p, ~p");
  await stepper.click("Next step", 3);
  await expect(stepper.region("Congruence closure")).toBeVisible();
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Unsatisfiable");
  expect(requests).toEqual([file]);
  await expect(page.locator("meta[http-equiv]")).toHaveAttribute("content", /default-src 'self'/);
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit the site reloads and works with no network", async ({ stepper, page, context }) => {
    await stepper.open();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await context.setOffline(true);
    await page.reload();
    await stepper.type("x - y <= 1, y - x <= -2");
    await stepper.click("Run to end");
    await expect(stepper.verdict).toHaveText("Unsatisfiable");
    await page.getByRole("button", { name: "As text" }).click();
    await expect(page.locator("[data-part=proof-line]").last()).toContainText("⊥");
  });
});

test("derivations are kept, and two tabs do not overwrite each other", async ({ stepper, page, context }) => {
  const rows = (owner) => owner.region("Kept in this browser").getByRole("listitem");
  await stepper.open();
  await stepper.type("p | q, ~p | r, ~r | s");
  await stepper.more("Open");
  await expect(rows(stepper)).toHaveCount(1);
  await stepper.click("Close");

  const other = new Stepper(await context.newPage());
  await other.open();
  await other.more("Open");
  await other.click(/^p \| q/);
  await expect(other.region("Clauses").locator(".clause")).toHaveCount(3);
  await other.click("Next step", 2);
  await other.expectStep(2);
  await page.bringToFront();
  await page.reload();
  await stepper.click("Next step");
  await stepper.expectStep(1);
  await stepper.more("Open");
  await expect(rows(stepper)).toHaveText([/1 step .*on screen/, /2 steps/]);

  await rows(stepper).last().getByRole("button", { name: "Rename" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("Homework");
  await stepper.press("Enter");
  await rows(stepper).first().getByRole("button", { name: "Delete" }).click();
  await stepper.click("Delete for good");
  await expect(rows(stepper)).toHaveCount(1);
  await stepper.click(/^Homework/);
  await stepper.expectStep(2);
  await expect(page).toHaveTitle(/^Homework/);
});

test("full storage gives a notice and loses nothing on screen", async ({ stepper, page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await stepper.open();
  await stepper.region("Clauses").getByRole("button", { name: "¬9" }).click();
  await expect(page.getByRole("alert")).toContainText("storage is full or blocked");
  await page.reload();
  await stepper.expectTrail("¬9d");
});

test("a split brings the theory forward, asking hides it, and a new encoding spares the kept lecture", async ({
  stepper,
  page,
}) => {
  await stepper.open();
  await stepper.type("x, y : Int; f : Int -> Int; x <= y, f(x) = 0, x != y, y <= x + 5");
  await stepper.click("Until…");
  await page.getByRole("combobox", { name: "Rule" }).selectOption("ExtendedLearn");
  await stepper.click("Run");
  await expect(page.getByRole("tab", { name: "Theory" })).toHaveAttribute("aria-selected", "true");
  await stepper.press("a");
  await expect(page.getByRole("tab")).toHaveText(["Conflict graph"]);

  await stepper.click(/^System/);
  await page.getByRole("checkbox", { name: /Ackermann/ }).click();
  await stepper.click("Close");
  await stepper.expectStep(0);
  await stepper.more("Open");
  await expect(stepper.region("Kept in this browser").getByRole("listitem")).toHaveText([
    / 0 steps/,
    / [1-9]\d* steps/,
  ]);
});
