import { expect, test } from "vitest";
import { openExample } from "../../src/course/gallery/example.ts";
import { openFirstExample } from "../../src/course/gallery/first-example.ts";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";

test("the first screen has the derivation that reading the gallery's first example gives", () => {
  const read = runTask(openExample(GALLERY[0]), (question) => prove(question.problem, question));
  expect(writeDocument(runOn(openFirstExample()))).toBe(writeDocument(runOn(read)));
});
