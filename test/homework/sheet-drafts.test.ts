import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { variantOf } from "../../src/homework/sheet/variant.ts";
import { pursue } from "../../src/search/prove.ts";
import {
  MOST_EARLIER,
  readDrafts,
  withSheet,
  writeDrafts,
} from "../../src/ui/homework/editor/draft-record.ts";

const frozen = readDrafts(readFileSync("test/frozen/v1.1/sheet-drafts.json", "utf8"));

const titles = ({ sheet, earlier }) => [sheet, ...earlier].map(({ title }) => title);

test("stored drafts open whole", () => {
  expect(titles(frozen)).toEqual(["Week 2", "Week 1"]);
  expect(frozen.sheet.tasks.map(({ points }) => points)).toEqual([2.5]);
  expect(pursue(variantOf(frozen.sheet.tasks[0], "a")).exercise).toMatchObject({
    kind: "finish",
    text: "Refute it.",
    hints: false,
    follow: "strategy",
  });
  expect(readDrafts(writeDrafts(frozen))).toEqual(frozen);
});

test("a sheet that makes way is kept once, unless it has no tasks", () => {
  expect(titles(withSheet(frozen, frozen.earlier[0]))).toEqual(["Week 1", "Week 2"]);
  expect(titles(withSheet(frozen, { ...frozen.sheet }))).toEqual(["Week 2", "Week 1"]);
  const empty = withSheet(frozen, { id: "new", title: "Empty", tasks: [] });
  expect(titles(withSheet(empty, { ...frozen.sheet, title: "Edited" }))).toEqual([
    "Edited",
    "Week 2",
    "Week 1",
  ]);
});

test("the oldest sheets go first", () => {
  let drafts = frozen;
  for (let i = 0; i <= MOST_EARLIER; i++) drafts = withSheet(drafts, { ...frozen.sheet, title: `${i}` });
  expect(titles(drafts)).toEqual(Array.from({ length: MOST_EARLIER + 1 }, (_, i) => `${MOST_EARLIER - i}`));
});

test("drafts of a newer version are refused", () => {
  expect(() => readDrafts(writeDrafts(frozen).replace('"version":1', '"version":2'))).toThrow();
});
