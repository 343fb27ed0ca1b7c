import { gzipSync } from "node:zlib";
import { writeLink } from "../../src/derivation/link.ts";
import { alert, THREE_STEPS, TRAIL, test } from "./support/failing.ts";
import { breakWorker } from "./support/faults.ts";
import { expect, type Stepper } from "./support/page.ts";

const chain = (length: number, name = "p") =>
  Array.from({ length }, (_, i) => `~${name}${i} | ${name}${i + 1}`).join("\n");

const expectClauses = (stepper: Stepper, count: string) =>
  expect(stepper.region("Clauses").getByRole("heading")).toContainText(`${count} + 0`);

/** No reading worker starts until the result is called. */
async function holdReaders({ page }: Stepper) {
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/reading.worker-*.js", (route) => held.then(() => route.continue()).catch(() => {}));
  return release;
}

test("Cancel leaves the earlier work, and a second file takes the place of the first", async ({
  stepper,
  page,
}) => {
  const release = await holdReaders(stepper);
  await stepper.open(writeLink(THREE_STEPS));
  await stepper.expectTrail(...TRAIL);
  await stepper.openFile("first.txt", chain(12_000));
  await expect(page.getByRole("progressbar", { name: "Reading…" })).toBeVisible();
  const before = await page.evaluate(() => [location.href, history.length]);
  await stepper.click("Cancel");
  await expect(page.locator(".opening")).toHaveCount(0);
  await stepper.expectTrail(...TRAIL);
  expect(await page.evaluate(() => [location.href, history.length])).toEqual(before);

  await stepper.openFile("first.txt", chain(12_000));
  await stepper.openFile("second.txt.gz", gzipSync(chain(13_000, "q")));
  release();
  await expectClauses(stepper, "13,000");
  await stepper.press("ArrowRight", 2);
  await stepper.expectTrail("q0d", "q1");

  await page.waitForFunction(() => history.state?.position === 2);
  await page.reload();
  await stepper.expectTrail("q0d", "q1");
  await page.goBack();
  await stepper.expectTrail(...TRAIL);
});

test("the browser's Back ends an opening, and Forward finds the work", async ({ stepper, page }) => {
  await holdReaders(stepper);
  await stepper.open(writeLink(THREE_STEPS));
  await stepper.expectTrail(...TRAIL);
  await stepper.openFile("mine.txt", "a, ~a | b");
  await stepper.expectTrail();
  await stepper.press("ArrowRight", 2);
  await stepper.expectTrail("a", "b");
  await stepper.openFile("large.txt", chain(12_000));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await page.goBack();
  await stepper.expectTrail(...TRAIL);
  await page.goForward();
  await stepper.expectTrail("a", "b");
});

test("the editor keeps a long text over Cancel, and a fault has its place", async ({ stepper, page }) => {
  const release = await holdReaders(stepper);
  await stepper.open();
  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    },
    `${chain(3000)}\np | | q`,
  );
  await stepper.click("Use this formula");
  await stepper.click("Cancel");
  await expect(page.locator(".opening")).toHaveCount(0);
  release();
  await stepper.click("Use this formula");
  await expect(page.getByRole("dialog")).toContainText(/Line 3,?001/);
});

test("a long text is encoded anew, and the page reads by itself if the worker fails", async ({
  stepper,
  page,
}) => {
  const setFault = await breakWorker(page, "reading", "missing");
  await stepper.open();
  await stepper.openFile("bad.txt", `${chain(3000)}\np | | q`);
  await expect(alert(stepper, "bad.txt was not opened. Line 3001, column 5")).toBeVisible();
  setFault({ crashAt: 1 });
  const diamond = (_, i: number) =>
    `(x${i} = y${i} & y${i} = x${i + 1}) | (x${i} = z${i} & z${i} = x${i + 1})`;
  await stepper.openFile("diamonds.txt", Array.from({ length: 500 }, diamond).join("\n"));
  await expect(stepper.button("Use tuned settings")).toBeVisible();
  const heading = stepper.region("Clauses").getByRole("heading");
  const plain = await heading.textContent();
  setFault(undefined);
  await Promise.all([
    page.waitForEvent("worker", (worker) => /reading/.test(worker.url())),
    stepper.click("Use tuned settings"),
  ]);
  await expect(heading).not.toHaveText(plain ?? "");
});

test("the single file reads in a worker too", async ({ stepper, page }) => {
  await page.goto("./backjump.html");
  await expect(stepper.region("Trail")).toBeVisible();
  // Only a worker's reading has a share to show.
  await page.evaluate(() => {
    new MutationObserver(() => {
      const label = document.querySelector(".opening label:has(progress[value])");
      if (label?.textContent === "Reading…") document.body.dataset.progressed = "yes";
    }).observe(document.body, { subtree: true, attributeFilter: ["value"] });
  });
  await stepper.openFile("chain.txt", chain(12_000));
  await expectClauses(stepper, "12,000");
  await expect(page.locator("body")).toHaveAttribute("data-progressed");
});
