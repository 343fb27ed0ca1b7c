import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { readDocument } from "../../src/derivation/read-document.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { generate, LEVELS, PRACTICE_KINDS } from "../../src/exercises/generate/generate.ts";
import { solutionOf } from "../../src/exercises/tutor.ts";
import { grade } from "../../src/homework/grade.ts";
import { answered } from "../support/build.ts";
import { checkSolution, choicesOf, suits } from "./posing.ts";

/** Holds the page's kind, and a copy of the registry with the page's lines added. */
const folder = await vi.hoisted(async () => {
  const { mkdirSync, mkdtempSync, readFileSync, writeFileSync } = await import("node:fs");
  const { join, resolve } = await import("node:path");
  // Inside the project, so that its packages are found.
  mkdirSync("node_modules/.cache", { recursive: true });
  const folder = mkdtempSync(resolve("node_modules/.cache/exercise-guide-"));
  const page = readFileSync("docs/adding-an-exercise.md", "utf8");
  const block = (language: string) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];
  const write = (name: string, code: string, home: string) => {
    const place = (path: string) => (path === "./forced/forced.ts" ? "./forced.ts" : resolve(home, path));
    const placed = code.replace(/from "(\..*)"/g, (_, path) => `from ${JSON.stringify(place(path))}`);
    writeFileSync(join(folder, name), placed);
  };
  write("forced.ts", block("ts"), "src/exercises/forced");
  const [importLine, entry] = block("diff").match(/(?<=^\+).*/gm) ?? [];
  const registry = readFileSync("src/exercises/registry.ts", "utf8").replace("} satisfies", `${entry}\n$&`);
  write("registry.ts", `${importLine}\n${registry}`, "src/exercises");
  return folder;
});
vi.mock("../../src/exercises/registry.ts", () => import(`${folder}/registry.ts`));
afterAll(() => rmSync(folder, { recursive: true }));

test("the guide's kind compiles, and does not once any part is missing", () => {
  const code = readFileSync(join(folder, "forced.ts"), "utf8");
  const parts = code.split("export const forced")[1].match(/(?<=^ {2})\w+(?=:)/gm);
  expect(parts).toHaveLength(13);
  const lacking = parts.map(
    (part) =>
      `// @ts-expect-error\nexport const ${part}: typeof forced = forced as Omit<typeof forced, "${part}">;`,
  );
  const unstored = `// @ts-expect-error\nexport const unstored: typeof forced = { ...forced, answerFields: {} };`;
  writeFileSync(
    join(folder, "lacking.ts"),
    ['import { forced } from "./forced.ts";', ...lacking, unstored].join("\n"),
  );
  const config = {
    extends: join(process.cwd(), "tsconfig.json"),
    files: ["registry.ts", "lacking.ts"],
    include: [],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const { status, stdout } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder], {
    encoding: "utf8",
  });
  expect([status, stdout]).toEqual([0, ""]);
});

test.each(LEVELS)("the guide's kind is generated, stored and graded at level %i", async (level) => {
  expect(PRACTICE_KINDS).toContain("forced");
  const posed = generate("forced", level, 1);
  expect(suits(posed)).toBe(true);
  checkSolution(posed);
  const { answer } = answered(solutionOf(posed));
  expect(choicesOf(posed)).toEqual(expect.arrayContaining(answer.forced));

  const handIn = (answer) => writeDocument({ ...posed, exercise: { ...posed.exercise, answer } });
  const graded = (answer) => grade(posed, handIn(answer), async (task) => answered(task));
  expect(answered(readDocument(handIn(answer))).derivation.exercise).toEqual({ ...posed.exercise, answer });
  expect(await graded(answer)).toMatchObject({ legal: true, finished: true });
  expect(await graded({ forced: answer.forced.slice(1) })).toMatchObject({ legal: false, finished: false });
  expect(() => answered(readDocument(handIn({ forced: "1" })))).toThrow(/"answer", "forced": expected/);
});
