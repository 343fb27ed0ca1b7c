import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readSheet } from "../../src/homework/sheet/sheet.ts";
import { bundledCommand } from "./command.ts";

const { folder, write, run } = bundledCommand();

const [sheet] = JSON.parse(readFileSync("test/frozen/v1.1/sheet-drafts.json", "utf8")).sheets;

function pack(given, output = "week.zip") {
  write("site/backjump.html", "<title>Backjump</title>");
  return run(["scorm", "-", "--output", output], JSON.stringify(given));
}

test("scorm packs the sheet into the page that lies beside the command", async () => {
  expect(await pack(sheet)).toEqual({ stdout: "", stderr: "", status: 0 });
  const page = strFromU8(unzipSync(readFileSync(join(folder, "week.zip")))["index.html"]);
  expect(readSheet(/>([^<]*)</.exec(page)[1])).toEqual(readSheet(JSON.stringify(sheet)));
});

test("scorm refuses a sheet without tasks, and a place that it cannot write to", async () => {
  const [empty, nowhere] = await Promise.all([pack({ ...sheet, tasks: [] }), pack(sheet, "no/week.zip")]);
  expect([empty.status, empty.stderr]).toEqual([2, expect.stringMatching(/^<stdin>:1:1: .*no tasks/)]);
  expect([nowhere.status, nowhere.stderr]).toEqual([2, expect.stringContaining("cannot write no/week.zip")]);
});
