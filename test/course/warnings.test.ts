import { expect, test } from "vitest";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { COURSE } from "../../src/course/lessons/course.ts";
import { readInput } from "../../src/input/read.ts";

test("no example and no lesson is read with a warning", () => {
  const starts = COURSE.flatMap(({ pages }) =>
    pages.flatMap(({ title, start }) => (start ? [{ title, ...start }] : [])),
  );
  const warnings = [...GALLERY, ...starts].flatMap(({ title, input }) =>
    readInput(input).warnings.map(({ message }) => `${title}: ${message}`),
  );
  expect(warnings).toEqual([]);
});
