import { frozen } from "../frozen/samples.ts";
import { expect, test } from "./support/page.ts";

/** Runs in the page. It writes the store as version 1 did, without any of today's code. */
async function restore({ library, parked, progress }) {
  const done = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const fill = async (name, { entries, documents }) => {
    await done(indexedDB.deleteDatabase(name));
    const opening = indexedDB.open(name, 1);
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore("documents");
      for (const [key, base64] of Object.entries(documents))
        store.put(
          Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)),
          key,
        );
      if (!entries) return;
      const list = opening.result.createObjectStore("entries", { keyPath: "id" });
      for (const entry of entries) list.put(entry);
    };
    (await done(opening)).close();
  };
  await fill("backjump-library", library);
  await fill("backjump-parked", parked);
  localStorage.setItem("backjump-progress", JSON.stringify(progress));
  history.replaceState(parked.historyState, "", location.pathname);
}

test("a browser store of version 1 opens: parked derivation, library and progress", async ({
  stepper,
  page,
}) => {
  await stepper.open();
  await expect(page).toHaveURL(/#v1=/);
  await page.evaluate(restore, JSON.parse(frozen("store.json")));
  await page.reload();
  await expect(page).toHaveTitle(/^Two cases for x/);
  await stepper.expectStep(2);

  await stepper.more("Open");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Two cases for x 27 steps/ })
    .click();
  await stepper.expectStep(5);
  await expect(page.getByRole("note")).toHaveText("Look <here> & see");

  await stepper.click("Lessons");
  await expect(stepper.button(/^1 States/)).toContainText("done");
  await expect(stepper.button(/^2 Backjumping/)).toContainText("page 3");
  await expect(stepper.button("Find the UIPs: Level 2, 3 solved")).toBeVisible();
});
