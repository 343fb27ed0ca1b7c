import { expect, test } from "vitest";
import { readInput } from "../../src/input/read.ts";
import { TokenList } from "../../src/input/textbook/token-list.ts";
import { printTerm } from "../../src/logic/print.ts";

/** Enough for the members of a row or list to be put away. */
const COPIES = 400;

const printed = (text) => readInput(text).checks[0].assertions.map((term) => printTerm(term));

test.each([
  "p ∨ ¬q ∨ (r → p)",
  "0 ≤ 2x + y < 3 ∨ |x| ≠ 1",
  "f(g(a, b)) = a ∨ P(f²(b))",
  "x ∈ {a, b} ∪ S",
  "u, w ≥ 0",
  "a[i := 1][j] = 2",
  "-1 ∨ 2",
])("many lines of %s are each read like one", (line) => {
  expect(printed(`${line}\n`.repeat(COPIES))).toEqual(Array(COPIES).fill(printed(line)).flat());
});

test("a long row and a long set have all their members", () => {
  const clauses = Array.from({ length: COPIES }, (_, i) => [`p${i}`, `¬q${i}`]);
  const expected = clauses.map((clause) => clause.join(" ∨ "));
  for (const text of [
    expected.map((clause) => `(${clause})`).join(" ∧ "),
    `{${clauses.map((clause) => `{${clause}}`)}}`,
  ]) {
    const [whole] = readInput(text).checks[0].assertions;
    expect(whole.args.map((term) => printTerm(term))).toEqual(expected);
  }
});

test("an error or a warning among many lines has its own place", () => {
  const around = (line) => `${"x < y ∨ ¬p\n".repeat(COPIES)}${line}\n${"p ∨ q\n".repeat(COPIES)}`;
  expect(() => readInput(around("q ∨ p + 1 < 2"))).toThrow(
    expect.objectContaining({ line: COPIES + 1, column: 5 }),
  );
  expect(readInput(around("q ∨ R(p)")).warnings).toContainEqual(
    expect.objectContaining({ line: COPIES + 1, column: 5, message: expect.stringContaining("truth value") }),
  );
});

test("a draft leaves its original as it is", () => {
  const tokens = [..."abc"].map((text, start) => ({ kind: "name" as const, text, start, end: start + 1 }));
  const list = new TokenList();
  for (const token of tokens) list.push(token);
  const draft = list.map((token) => (token.text === "b" ? undefined : token));
  expect(draft.slice(0, 9)).toEqual([tokens[0], tokens[2]]);
  expect(draft.has(({ text }) => text === "b")).toBe(false);
  expect(list.slice(0, 9)).toEqual(tokens);
});

test("a draft that outgrows its original keeps every place", () => {
  const token = (start) => ({ kind: "name" as const, text: "p", start, end: start + 1 });
  const many = Array.from({ length: 40 }, (_, i) => token(i + 1));
  for (let size = 0; size < 20; size++) {
    const list = new TokenList();
    for (let i = 0; i < size; i++) list.push(token(0));
    const draft = list.draft();
    for (const each of many) draft.push(each);
    expect(draft.slice(0, draft.length)).toEqual(many);
  }
});
