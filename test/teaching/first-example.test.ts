import { expect, test } from "vitest";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { prove } from "../../src/search/prove.ts";
import { runTask } from "../../src/search/question.ts";
import { openExample } from "../../src/teaching/example.ts";
import { openFirstExample } from "../../src/teaching/first-example.ts";
import { GALLERY } from "../../src/teaching/gallery.ts";

test("the first screen has the derivation that reading the gallery's first example gives", () => {
  const read = runTask(openExample(GALLERY[0]), (question) => prove(question.problem, question));
  expect(writeDocument(runOn(openFirstExample()))).toBe(writeDocument(runOn(read)));
});
