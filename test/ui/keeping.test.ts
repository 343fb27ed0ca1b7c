import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { unpack } from "../../src/derivation/pack.ts";
import { fromDenseText, toDenseText } from "../../src/ui/common/dense-text.ts";
import { readProgressFile, writeProgressFile } from "../../src/ui/library/progress-file.ts";
import { mergeProgress } from "../../src/ui/practice/progress-record.ts";

const sample = readFileSync(new URL("../frozen/v1.1/progress.json", import.meta.url), "utf8");

test("dense text gives back bytes of any length", () => {
  for (let length = 0; length < 300; length++) {
    const bytes = Uint8Array.from({ length }, (_, at) => (at % 3 ? 255 : at * length));
    expect(fromDenseText(toDenseText(bytes))).toEqual(bytes);
  }
});

test("the frozen file of progress opens, and is written again without loss", () => {
  const file = readProgressFile(sample);
  expect(file.progress.solved["uips 2"]).toBe(3);
  expect(unpack(file.library[0].packed)).toContain("Two cases for x");
  expect(readProgressFile(writeProgressFile(file))).toEqual(file);
});

test.each([
  [/#v1=.{8}/, "#v1=", "derivation 1 is damaged"],
  ['"version": 1', '"version": 2', "newer Backjump"],
  ['"revision"', '"other"', '"revision" is missing'],
  ['"done": true', '"done": 1', '"done" must be of type boolean'],
])("a bad file of progress is refused: %s", (good, bad, message) => {
  expect(() => readProgressFile(sample.replace(good, bad))).toThrow(message);
});

test("merging takes the further of each, and a second merge changes nothing", () => {
  const own = { version: 1, lessons: { a: { page: 1, done: true } }, solved: { x: 5, y: 1 } };
  const lessons = { a: { page: 3, done: false }, b: { page: 2, done: false } };
  const other = { version: 1, lessons, solved: { x: 2, y: 4, z: 1 } };
  const merged = mergeProgress(own, other);
  expect(merged).toEqual({
    version: 1,
    lessons: { a: { page: 3, done: true }, b: lessons.b },
    solved: { x: 5, y: 4, z: 1 },
  });
  expect(mergeProgress(merged, other)).toEqual(merged);
});
