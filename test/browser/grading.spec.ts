import { readFile } from "node:fs/promises";
import { expect, test } from "./support/page.ts";

const file = (name: string, text: string) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

const handedIn = (name: string, ...decisions: number[]) =>
  file(
    name,
    JSON.stringify({
      format: "backjump",
      version: 1,
      system: "learning",
      clauses: [[1, 2]],
      steps: decisions.map((literal) => ({ rule: "Decide", literal })),
    }),
  );

test("files and links are graded, and the table outlasts a look at one of them", async ({
  stepper,
  page,
}) => {
  await stepper.openInput("1 ∨ 2");
  await stepper.click("Lessons");
  await stepper.click("Grade submissions");
  const choosing = page.waitForEvent("filechooser");
  await stepper.click("Add files…");
  await (await choosing).setFiles([
    handedIn("good.json", -1, 2),
    file("cut.json", '{"for'),
    handedIn("twice.json", 1, 1),
  ]);
  await page.getByRole("textbox", { name: /paste links/ }).fill("#input=1|3&step=1");
  await stepper.click("Add links");
  const summary = "4 submissions: 1 finished, 0 legal but not finished, 2 not legal, 1 could not be read.";
  await expect(stepper.region("Grades")).toContainText(summary);
  await expect(page.getByRole("row", { name: /#input/ })).toContainText("the formula was changed");

  await stepper.click("Open good.json");
  await stepper.expectTrail("¬1d", "2d");
  await stepper.click("Back to the grades");
  await expect(stepper.region("Grades")).toContainText(summary);

  await page.reload();
  await stepper.click("Lessons");
  await stepper.click("Grade submissions");
  await expect(stepper.region("Grades")).toContainText(summary);

  const saving = page.waitForEvent("download");
  await stepper.click("Download CSV");
  const csv = await readFile(await (await saving).path(), "utf8");
  expect(csv).toContain(
    "submission,legal,finished,steps,fault,student,score,max_score\ngood.json,yes,yes,2,,,1,1\ncut.json,no,no,0,",
  );
});
