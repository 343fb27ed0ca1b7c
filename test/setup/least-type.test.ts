import { expect, test } from "vitest";
import { withLeastType } from "../../scripts/least-type.mjs";

test.each([
  ["0.75rem", "max(0.75rem, var(--least-type, 0px))"],
  ["600 0.6em / 1.4rem var(--text)", "600 max(0.6em, var(--least-type, 0px)) / 1.4rem var(--text)"],
  ["inherit", "inherit"],
  ["var(--control-type)", "var(--control-type)"],
  ["max(1rem, var(--least-type))", "max(1rem, var(--least-type))"],
])("the font size %s is built as %s", (written, built) => {
  expect(withLeastType(written)).toBe(built);
});
