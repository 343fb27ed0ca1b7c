import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { PROFILES } from "../../src/course/profiles/profiles.ts";
import { pose } from "../../src/derivation/exercise.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { readLink, SAFE_LINK_LENGTH, writeLink } from "../../src/derivation/link.ts";
import { generate, PRACTICE_KINDS } from "../../src/exercises/generate/generate.ts";
import { examLatex } from "../../src/export/exam/exam.ts";
import { amendTask, drawnTask, newSheet, ownTask } from "../../src/homework/sheet/compose.ts";
import { difficultyOf } from "../../src/homework/sheet/difficulty.ts";
import { gradeHandIn, readAssignment } from "../../src/homework/sheet/grade-hand-in.ts";
import {
  emptyHandIn,
  type HandIn,
  handInState,
  readHandIn,
  resumeTask,
  withWork,
} from "../../src/homework/sheet/hand-in.ts";
import { homeworkIn } from "../../src/homework/sheet/recognise.ts";
import {
  readSheet,
  type Sheet,
  type SheetTask,
  sheetLink,
  writeSheet,
} from "../../src/homework/sheet/sheet.ts";
import { solved } from "../../src/homework/sheet/solve.ts";
import { variantFor, variantOf } from "../../src/homework/sheet/variant.ts";
import { pursue } from "../../src/search/prove.ts";

const frozen = (name: string) => readFileSync(new URL(`../frozen/v1.1/${name}`, import.meta.url), "utf8");
const sheet = readSheet(frozen("sheet.json"));
const ids = (length: number) => Array.from({ length }, (_, i) => `s${1000 + i}`);
const graded = (of: Sheet, given: HandIn | string) => gradeHandIn(of, given, async (task) => pursue(task));
const allRight = (of: Sheet, student: string) =>
  of.tasks.reduce(
    (handIn, task) => withWork(handIn, task, pursue(solved(pursue(variantOf(task, student))))),
    emptyHandIn(of, student),
  );

function expectAlike(task: SheetTask, students: number) {
  const all = ids(students).map((id) => pursue(difficultyOf(pursue(variantOf(task, id)))));
  const steps = all.map((each) => each.steps);
  expect(new Set(all.map((each) => each.conflicts)).size).toBe(1);
  expect(5 * Math.max(...steps)).toBeLessThanOrEqual(6 * Math.min(...steps));
}

describe("a stored sheet", () => {
  it("gives each id the variants that it first gave", () => {
    for (const [id, documents] of Object.entries(JSON.parse(frozen("sheet-variants.json"))))
      expect(sheet.tasks.map((task) => variantFor(task, id).document)).toEqual(documents);
  });

  it("opens from its link, which can be pasted", () => {
    expect(readSheet(frozen("sheet-link.txt"))).toEqual(sheet);
    const link = readLink(sheetLink(sheet));
    expect("document" in link && homeworkIn(link.document)).toBe("sheet");
    expect(sheetLink(sheet).length).toBeLessThan(SAFE_LINK_LENGTH);
  });

  it.each(["hand-in.json", "hand-in-link.txt"])("grades %s", async (name) => {
    expect(await graded(sheet, frozen(name))).toMatchObject({ student: "s1000", score: 15, maxScore: 15 });
  });

  it("takes no notice of an id's case, width and spaces", () => {
    expect(variantFor(sheet.tasks[0], " Ｓ1000\u200b\n")).toEqual(variantFor(sheet.tasks[0], "s1000"));
  });

  it("gives 300 students different sheets", () => {
    const stamps = ids(300).map((id) => sheet.tasks.map((task) => variantFor(task, id).stamp).join());
    expect(new Set(stamps).size).toBe(300);
  });

  it("says where it is damaged", () => {
    const text = writeSheet(sheet);
    expect(() => readSheet(text.replace('"points":2', '"points":-2'))).toThrow(/number 2, "points"/);
    expect(() => readSheet(text.replace('"version":1', '"version":2'))).toThrow(/newer Backjump/);
  });
});

describe("variants", () => {
  it.each(PRACTICE_KINDS)("of %s are alike, earn full marks when solved, and print", async (kind) => {
    const task = pursue(drawnTask(kind, kind === "finish" ? 2 : 1, { seed: 7, points: 3 }));
    const own = { ...newSheet("50% & $"), tasks: [task] };
    expectAlike(task, 8);
    expect(await graded(own, allRight(own, "a"))).toMatchObject({ score: 3, fault: "" });
    const [paper, solution] = pursue(examLatex(own, 1)).split("Solutions of variant 1");
    expect(paper).toContain("50\\ensuremath{\\%} \\ensuremath{\\&}");
    expect(paper).not.toMatch(/Answer|Longrightarrow/);
    expect(paper + solution).not.toMatch(/\b(Tick|Type|Click|Press)\b/);
    expect(paper.split("Follow the strategy").length).toBeLessThan(3);
    expect(solution).toMatch(/Answer|Longrightarrow/);
    expect(paper + solution).not.toContain("undefined}");
  });

  it("of a lecturer's own state are alike, and come only by choice", () => {
    const { derivation } = derivationFrom("~p | q\n~q | r | s\n~q | ~r\n~s | t\n~t | ~s | ~p\np | u", {});
    const posed = pose(derivation, { kind: "finish", hints: true });
    const variety = (task: SheetTask) => new Set(ids(20).map((id) => variantFor(task, id).stamp)).size;
    const varied = pursue(ownTask(posed, { vary: true }));
    expectAlike(varied, 20);
    expect(variety(varied)).toBeGreaterThan(5);
    expect(variety(pursue(ownTask(posed)))).toBe(1);
  });

  it("carry the profile", () => {
    const { profile } = PROFILES[PROFILES.length - 1];
    const task = pursue(drawnTask("learn", 1, { seed: 1, profile }));
    expect(pursue(variantOf(task, "a")).settings.profile?.name).toBe(profile.name);
  });
});

describe("a hand-in", () => {
  const handIn = readHandIn(frozen("hand-in.json"));

  it("fits SCORM's state, and resumes from it", () => {
    const state = handInState(handIn);
    expect(state.length).toBeLessThan(4096);
    const { derivation, illegal } = pursue(resumeTask(sheet.tasks[0], readHandIn(state)));
    expect([illegal, derivation.position]).toEqual([undefined, handIn.works[0].steps.length]);
  });

  it("earns nothing under another id, and keeps its fingerprint", async () => {
    const [own, copy] = [await graded(sheet, handIn), await graded(sheet, { ...handIn, student: "s1001" })];
    expect(copy).toMatchObject({ score: 0, fingerprint: own.fingerprint });
    expect(copy.tasks.every((task) => task.otherVariant)).toBe(true);
    expect((await graded(sheet, allRight(sheet, "s1001"))).fingerprint).not.toBe(own.fingerprint);
  });

  it("is judged on its id's variant even if it names that falsely", async () => {
    const works = [{ ...handIn.works[0], variant: variantFor(sheet.tasks[0], "s1001").stamp }];
    const { tasks } = await graded(sheet, { ...handIn, student: "s1001", works });
    expect(tasks[0]).toMatchObject({ legal: false, finished: false });
  });

  it("shows the same mistake on two renamings of one base", async () => {
    const [task] = sheet.tasks;
    // Without seeds, the strategy runs alike on all renamings.
    const base = task.bases.findIndex(({ seeds }) => !seeds);
    const [first, ...others] = ids(80).filter((id) => variantFor(task, id).base === base);
    const pair = [
      first,
      others.find((id) => variantFor(task, id).stamp !== variantFor(task, first).stamp) ?? first,
    ];
    const prints = [];
    for (const id of pair) {
      const right = allRight({ ...sheet, tasks: [task] }, id);
      const { steps } = right.works[0];
      const works = [{ ...right.works[0], steps: [steps[0], ...steps] }];
      prints.push((await graded(sheet, { ...right, works })).tasks[0]);
    }
    expect(prints[0].fingerprint).not.toBe(prints[1].fingerprint);
    expect(prints[0].mistakeFingerprint).toBeTruthy();
    expect(prints[0].mistakeFingerprint).toBe(prints[1].mistakeFingerprint);
  });

  it("keeps its marks on the tasks that an edit leaves", async () => {
    const [first, second] = sheet.tasks;
    const tasks = [amendTask(second, { points: 10, text: "New words" }), pursue(drawnTask("uips", 1)), first];
    const result = await graded({ ...sheet, title: "Edited", tasks }, handIn);
    expect(result.tasks.map(({ score }) => score)).toEqual([10, 0, 1]);
  });

  it("is unreadable if it is damaged or for something else", async () => {
    const texts = ["", handInState(handIn).slice(0, 90), sheetLink(sheet), writeLink(generate("uips", 1, 1))];
    for (const given of [...texts, { ...handIn, sheet: "other" }])
      expect(await graded(sheet, given)).toMatchObject({ unreadable: true, score: 0, maxScore: 15 });
  });
});

it("grades a single exercise as a sheet of one task", async () => {
  const posed = generate("finish", 2, 3);
  const single = pursue(readAssignment(writeLink(posed)));
  expect(await graded(single, writeLink(pursue(solved(posed))))).toMatchObject({ score: 1, maxScore: 1 });
  expect((await graded(single, writeLink(posed))).tasks[0]).toMatchObject({ score: 0, attempted: false });
});
