import { expect, test } from "vitest";
import { switchTo, take } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { noteAt, notesUpTo, questionsIn, withNote } from "../../src/derivation/notes.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { answered, decide } from "../support/build.ts";

test("notes stay with their steps across a branch and a document, and so do the panels", () => {
  let derivation = runOn(derivationFrom("¬1∨2, ¬3∨4").derivation);
  for (const position of [0, 1, 3])
    derivation = withNote({ ...derivation, position }, `"note" ${position}\n`);
  derivation = withNote(take({ ...derivation, position: 2 }, decide(-4)).derivation, "on the branch");

  const opened = answered(readDocument(writeDocument({ ...derivation, panels: ["rules"] }))).derivation;
  const notesOf = (each) => [0, 1, 2, 3].map((position) => noteAt({ ...each, position }));
  expect(notesOf(opened)).toEqual(['"note" 0\n', '"note" 1\n', undefined, "on the branch"]);
  expect(notesOf(switchTo(opened, opened.branches[0], 0))[3]).toBe('"note" 3\n');
  expect(opened.panels).toEqual(["rules"]);
  expect(noteAt(withNote(opened, ""))).toBeUndefined();
});

test("homework gets the notes up to its step, and the room only a note's questions", () => {
  let derivation = runOn(derivationFrom("¬1∨2, ¬3∨4").derivation);
  for (const position of [1, 3]) derivation = withNote({ ...derivation, position }, `at ${position}`);
  expect([...notesUpTo({ ...derivation, position: 2 }).values()]).toEqual(["at 1"]);
  expect(notesUpTo({ ...derivation, position: 0 })).toBeUndefined();
  expect(questionsIn("Which is false? C4 is.\nWhere to? \nLevel 1.")).toBe("Where to? ");
});
