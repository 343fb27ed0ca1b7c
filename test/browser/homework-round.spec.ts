import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import Papa from "papaparse";
import { expect, Stepper, test } from "./support/page.ts";

const WORKSHEET = [
  [
    "Identifier",
    "Full name",
    "Status",
    "Grade",
    "Maximum Grade",
    "Last modified (grade)",
    "Feedback comments",
  ],
  ["Participant 12", "Student Two", "Submitted for grading", "", "5.00", "-", ""],
  ["Participant 13", "Student Three", "No submission", "", "5.00", "-", ""],
  ["Participant 11", "Student One", "Submitted for grading", "", "5.00", "-", ""],
];

async function saved({ page }: Stepper, press: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent("download"), press()]);
  return readFileSync(await download.path());
}

async function choose(stepper: Stepper, button: string, name: string, bytes: Uint8Array) {
  const [chooser] = await Promise.all([stepper.page.waitForEvent("filechooser"), stepper.click(button)]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
}

async function apply(stepper: Stepper, rule: string, literal: string) {
  await stepper.region("Clauses").getByRole("button", { name: literal, exact: true }).click();
  await stepper.page.getByRole("menuitem", { name: new RegExp(`^${rule} `) }).click();
}

/** Opens the sheet in a browser of the student's own, and solves the first task. */
async function begin(browser, link: string, id: string) {
  const student = new Stepper(await browser.newPage());
  await student.page.goto(link);
  await student.page.getByLabel("Your student id").fill(id);
  await student.click("Start");
  await student.click(/^Task 1/);
  await expect(student.region("Exercise")).toContainText("<b>Refute it</b>");
  await apply(student, "UnitPropagate", "1");
  await apply(student, "Fail", "¬1");
  await expect(student.verdict).toHaveText("Unsatisfiable");
  return student;
}

async function handIn(student: Stepper) {
  await student.click("All tasks");
  await student.click("Hand in");
}

test("a sheet is set, worked on, handed in through Moodle's zip, and graded into its worksheet", async ({
  stepper,
  page,
  browser,
}) => {
  const tasks = stepper.region("Tasks").getByRole("listitem");
  await stepper.open();
  await stepper.more("Homework sheet");
  await expect(page.getByRole("dialog")).toContainText("any solver, Backjump too, can produce an answer");
  await page.getByLabel("Title").fill("Week 3");
  await page.getByLabel("Kind").selectOption("Find the UIPs");
  await stepper.click("Add the generated task");
  await page.getByLabel("Points for task 1").fill("2");

  await stepper.click("Close");
  await stepper.type("1, ¬1");
  await stepper.more("Set as homework");
  await expect(page.getByLabel("Work must follow")).toHaveValue("strategy");
  await page.getByLabel("Your own words").fill("<b>Refute it</b>");
  await stepper.click("Add to the sheet");
  await page.getByLabel("Points for task 2").fill("3");
  await stepper.click("Move task 2 up");
  await stepper.click("Remove task 1");
  await expect(tasks).toHaveText([/^1. Find the UIPs/]);
  await stepper.click("Undo");

  await page.reload();
  await stepper.more("Homework sheet");
  await expect(tasks).toHaveText([/^1. Finish the derivation/, /^2. Find the UIPs/]);
  await expect(stepper.region("Tasks")).toContainText("2 tasks, 5 points");
  const link = await page.getByLabel("Link to the sheet").inputValue();

  const one = await begin(browser, link, "s1001");
  await one.click("Next task");
  for (const name of ["Hint", "Next hint", "Show answer", "Use answer"]) await one.click(name);
  await expect(one.region("Exercise")).toContainText("Solved");
  await handIn(one);
  const text = await one.page.getByLabel("Link to the hand-in").inputValue();
  const two = await begin(browser, link, "s1002");
  await handIn(two);
  const zip = zipSync({
    "Student One_11_assignsubmission_onlinetext/onlinetext.html": strToU8(
      `<p><a href="${text}">${text}</a></p>`,
    ),
    "Student Two_12_assignsubmission_file/work.json": await saved(two, () => two.click("Save as a file")),
  });
  await Promise.all([one.page.close(), two.page.close()]);

  // The sheet is opened again from its link, as on another day.
  await page.getByText("Other sheets:").click();
  await stepper.click("New sheet");
  await expect(tasks).toHaveCount(0);
  await page.getByLabel("Or paste a sheet’s link").fill(link);
  await stepper.click("Open the link");
  await expect(page.getByLabel("Title")).toHaveValue("Week 3");

  const files = unzipSync(await saved(stepper, () => stepper.click("Save as a SCORM package")));
  expect(strFromU8(files["imsmanifest.xml"])).toContain("<title>Week 3</title>");
  expect(strFromU8(files["index.html"]).includes('"title":"Week 3"')).toBe(true);
  await stepper.click("Print as an exam…");
  expect(String(await saved(stepper, () => stepper.click("Save the papers")))).toContain("Week 3");

  await stepper.click("Grade submissions…");
  await choose(stepper, "Add files…", "course-Week 3-7.zip", zip);
  await expect(page.locator(".students .score")).toHaveText(["5", "3"]);
  const filled = await saved(stepper, () =>
    choose(stepper, "Fill in a gradebook…", "Grades.csv", strToU8(Papa.unparse(WORKSHEET))),
  );
  const { data } = Papa.parse<Record<string, string>>(String(filled), { header: true, skipEmptyLines: true });
  expect(data.filter(({ Grade }) => Grade).map((row) => [row.Identifier, Number(row.Grade)])).toEqual([
    ["Participant 12", 3],
    ["Participant 11", 5],
  ]);

  await stepper.click("Open Student One, task 2: 2");
  await expect(stepper.region("Exercise")).toContainText(/^Student One, task 2.*Score: 2 of 2/);
  await expect(stepper.button("Hand in")).toBeHidden();
  await stepper.click("Back to the grades");
  await expect(stepper.region("Grades")).toBeVisible();
});
