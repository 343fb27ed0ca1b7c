import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { writeLink } from "../../src/derivation/link.ts";
import { scormPackage } from "../../src/homework/scorm/package.ts";
import { drawnTask, newSheet } from "../../src/homework/sheet/compose.ts";
import { gradeHandIn } from "../../src/homework/sheet/grade-hand-in.ts";
import { readHandIn } from "../../src/homework/sheet/hand-in.ts";
import { sheetLink, writeSheet } from "../../src/homework/sheet/sheet.ts";
import { variantOf } from "../../src/homework/sheet/variant.ts";
import { pursue } from "../../src/search/prove.ts";
import { expect, test } from "./support/page.ts";

const sheet = {
  ...newSheet("Sheet <3>"),
  tasks: [
    pursue(drawnTask("finish", 1, { seed: 1, points: 3 })),
    pursue(drawnTask("rules", 1, { seed: 2, points: 1 })),
  ],
};
const graded = (text) => gradeHandIn(sheet, text, async (task) => pursue(task));
const button = (where, name) => where.getByRole("button", { name, exact: true });

async function useHints(where) {
  for (const name of ["Hint", "Next hint", /^Show (step|answer)/, /^Use (step|answer)/])
    await button(where, name).click();
}

test("a sheet resumes after a reload, leaving, an edit and from its hand-in", async ({ stepper, page }) => {
  const start = async (id) => {
    await page.getByLabel("Your student id").fill(id);
    await page.keyboard.press("Enter");
  };
  await page.goto(`./${sheetLink(sheet)}`);
  await start(" Ada ");
  await expect(stepper.button(/^Task 1/)).toContainText("3 points Not started");
  await stepper.click(/^Task 1/);
  await useHints(page);
  await stepper.expectStep(1);
  await page.reload();
  await stepper.expectStep(1);

  await stepper.click(/^System/);
  await stepper.click("Tuned for speed");
  await expect(page.getByRole("alert")).toContainText("graded under its own system");
  await stepper.click("Close");
  await stepper.click("Leave");
  await stepper.click("Return to the homework");
  await stepper.click("Next task");
  await useHints(page);
  await stepper.click("Hand in");
  await expect(stepper.button(/^Task 2/)).toContainText("Solved");
  await expect(stepper.region("Hand in")).toContainText("Task 1: 1 step; 3 hints, 1 try");
  const link = await page.getByLabel("Link to the hand-in").inputValue();
  expect(await graded(link)).toMatchObject({ student: "ada", tasks: [{ attempted: true }, { score: 1 }] });

  await stepper.click("Correct the id");
  await start("adb");
  await stepper.click("Go back to that id");
  await expect(stepper.button(/^Task 2/)).toContainText("Solved");

  const edited = { ...sheet, tasks: [sheet.tasks[1], pursue(drawnTask("uips", 1, { seed: 3 }))] };
  await page.goto(`./${sheetLink(edited)}`);
  await expect(stepper.region("Your id")).not.toContainText("ada");
  await start("ada");
  await expect(stepper.button(/^Task 1/)).toContainText("Solved");

  await stepper.click(/^Erase my work/);
  await stepper.click("Erase it");
  await start("ada");
  await expect(stepper.button(/^Task 1/)).toContainText("Not started");
  await page.goto(`./${sheetLink(sheet)}`);
  await start("bob");
  await expect(stepper.button(/^Task 2/)).toContainText("Not started");
  await page.goto(link);
  await expect(stepper.region("Tasks")).toContainText("Working as ada");
  await expect(stepper.button(/^Task 2/)).toContainText("Solved");
});

test("neither an export nor a handout shows what a task asks for", async ({ stepper, page }) => {
  for (const kind of ["explain", "encode"]) {
    await page.goto("about:blank");
    await stepper.open(writeLink(pursue(variantOf(pursue(drawnTask(kind, 1, { seed: 1 })), "ada"))));
    await stepper.more("Export");
    await expect(page.getByRole("dialog")).toContainText("would show the answer");
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await expect(page.locator(".handout")).toHaveCount(0);
  }
});

test("the link of a single exercise resumes its work", async ({ stepper, page }) => {
  const link = writeLink(pursue(variantOf(sheet.tasks[0], "ada")));
  await stepper.open(link);
  await useHints(page);
  await stepper.expectStep(1);
  await page.goto("about:blank");
  await stepper.open(link);
  await stepper.expectStep(1);
  await stepper.click("Start again");
  await stepper.expectStep(0);
});

test("a package resumes, scores and completes against a SCORM platform", async ({ page, baseURL }) => {
  const single = await (await page.request.get("./backjump.html")).text();
  const zip = unzipSync(scormPackage({ title: sheet.title, sheetText: writeSheet(sheet), page: single }));
  await page.route("**/lms/*", (route) => {
    const body = route.request().url().endsWith("index.html")
      ? strFromU8(zip["index.html"])
      : "<!doctype html>";
    return route.fulfill({ contentType: "text/html; charset=utf-8", body });
  });
  const launch = async (cmi) => {
    await page.goto(`${baseURL}lms/player`);
    await page.addScriptTag({ content: readFileSync("node_modules/scorm-again/dist/scorm12.js", "utf8") });
    await page.evaluate((cmi) => {
      // Only the platform can then know the work.
      localStorage.clear();
      window.API = new window.Scorm12API({ logLevel: 5 });
      window.API.loadFromJSON({ cmi });
      window.calls = [];
      for (const name of ["LMSSetValue", "LMSCommit", "LMSFinish"]) {
        const own = window.API[name].bind(window.API);
        window.API[name] = (...given) => {
          const result = own(...given);
          window.calls.push({ name, given, result });
          return result;
        };
      }
      document.body.innerHTML = '<iframe src="index.html" width="1240" height="690"></iframe>';
    }, cmi);
  };
  const kept = () => page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
  // scorm-again enforces neither the limit nor silence after the end.
  const leave = async () => {
    await page.evaluate(() => {
      document.querySelector("iframe").src = "about:blank";
    });
    await expect(frame.locator("#root")).toHaveCount(0);
    const calls = await page.evaluate(() => window.calls);
    expect(calls.findIndex(({ name }) => name === "LMSFinish")).toBe(calls.length - 1);
    expect(calls.filter(({ result }) => result !== "true")).toEqual([]);
    const states = calls.filter(({ given }) => given[0] === "cmi.suspend_data");
    expect(states.length).toBeGreaterThan(0);
    for (const { given } of states) expect(given[1].length).toBeLessThanOrEqual(4096);
  };
  const frame = page.frameLocator("iframe");

  await launch({ core: { student_id: "S123" } });
  await expect(frame.getByRole("region", { name: "Tasks" })).toContainText("Working as s123");
  await button(frame, /^Task 2/).click();
  await useHints(frame);
  await expect.poll(async () => (await kept()).core.score.raw).toBe("25");
  expect(await page.evaluate(() => window.calls.at(-1).name)).toBe("LMSCommit");
  await leave();
  const { core, suspend_data } = await kept();
  expect(core).toMatchObject({ lesson_status: "incomplete", exit: "suspend" });

  await launch({ core: { student_id: "S123", lesson_status: "incomplete", entry: "resume" }, suspend_data });
  await expect(button(frame, /^Task 2/)).toContainText("Solved");
  await button(frame, /^Task 1/).click();
  await useHints(frame);
  await expect(frame.locator(".counts")).toHaveText(/^step 1/);
  await button(frame, "All tasks").click();
  await button(frame, "Hand in").click();
  await button(frame, "Hand in to the platform").click();
  await expect(frame.getByRole("alert")).toContainText("handed in");
  await button(frame, /^Task 1/).click();
  await useHints(frame);
  await expect(frame.locator(".counts")).toHaveText(/^step 2/);
  await leave();
  const last = await kept();
  expect(last.core.lesson_status).toBe("completed");
  expect(readHandIn(last.suspend_data).works[0].steps).toHaveLength(1);
  const { score, student } = await graded(last.suspend_data);
  expect(student).toBe("s123");
  expect(Number(last.core.score.raw)).toBeCloseTo(25 * score);
});
