import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { type Derivation, startDerivation } from "../../src/derivation/derivation.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { textLines } from "../../src/export/text.ts";
import { refutationOf } from "../../src/kernel/resolution.ts";
import type { RuleName } from "../../src/kernel/step.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { conclusionOf } from "../../src/search/conclusion.ts";
import { pursue } from "../../src/search/prove.ts";
import { solve } from "../../src/search/solve.ts";
import { SYSTEMS, type SystemName } from "../../src/systems/systems.ts";
import { applicabilityOf } from "../../src/teaching/applicable-rules.ts";
import { legalStepOf } from "../../src/teaching/legal-steps.ts";
import { narrate } from "../../src/teaching/narration.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { stepFrom } from "../../src/ui/rules/step-draft.ts";
import { forSeeds, times } from "../support/random.ts";

/** Holds the page's files, and copies of the registry with the page's lines added. */
const folder = await vi.hoisted(async () => {
  const { mkdtempSync, readFileSync, writeFileSync } = await import("node:fs");
  const { tmpdir } = await import("node:os");
  const { basename, dirname, join, resolve } = await import("node:path");
  const folder = mkdtempSync(join(tmpdir(), "backjump-guide-"));
  const page = readFileSync("docs/adding-a-rule-system.md", "utf8");
  const [listing, importLine, entry] = page.match(/(?<=^\+).*/gm) ?? [];
  const edited = (path: string, edit: (code: string) => string) => [path, edit(readFileSync(path, "utf8"))];
  const files = [
    ...[...page.matchAll(/```ts\n\/\/ (.*)\n([\s\S]*?)```/g)].map(([, path, code]) => [path, code]),
    edited("src/systems/systems.ts", (code) => code),
    edited("src/systems/abstract-dpll/pure-literals.ts", (code) => code),
    edited("src/systems/listing.ts", (code) => code.replace("const LISTINGS = {", `$&${listing}`)),
    edited("src/systems/all.ts", (code) => importLine + code.replace("registerFamilies({", `$&${entry}`)),
  ];
  const copies = new Map(files.map(([path]) => [resolve(path), `./${basename(path)}`]));
  for (const [path, code] of files) {
    const placed = code.replace(/(?<=from |module )"(\..*?)"/g, (_, specifier) => {
      const target = resolve(dirname(path), specifier);
      return JSON.stringify(copies.get(target) ?? target);
    });
    writeFileSync(join(folder, basename(path)), placed);
  }
  return folder;
});
vi.mock("../../src/systems/systems.ts", () => import(`${folder}/systems.ts`));
vi.mock("../../src/systems/listing.ts", () => import(`${folder}/listing.ts`));
vi.mock("../../src/systems/all.ts", () => import(`${folder}/all.ts`));
afterAll(() => rmSync(folder, { recursive: true }));

const system = "unwind" as SystemName;
const start = (clauses: number[][]) => startDerivation({ problem: propositionalProblem(clauses), system });
const verdictOf = ({ problem, line }: Derivation) =>
  pursue(conclusionOf(problem, line.stateAt(line.length))).kind;
const ALL_FOUR = [
  [-1, 2],
  [-1, -2],
  [1, 2],
  [1, -2],
];

test("the guide's system compiles under the project's settings", () => {
  const config = {
    extends: join(process.cwd(), "tsconfig.json"),
    compilerOptions: { types: [] },
    // The other families import the registry itself, and not its copy, so they are left out.
    include: ["family.ts", "systems.ts"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const { status, stdout } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder], {
    encoding: "utf8",
  });
  expect([status, stdout]).toEqual([0, ""]);
});

test("its run is printed with the third part, narrated, and survives a document", () => {
  const run = runOn(start(ALL_FOUR));
  const text = [...textLines(run)].join("\n");
  expect(text).toMatch(/∅ ‖ N ‖ no +⟹ \(Decide\)/);
  expect(text).toMatch(/1ᵈ ‖ N ‖ ¬1 +⟹ \(Backtrack\)/);
  expect(narrate(sceneOf({ ...run, position: 4 })).headline).toBe("Pop.");

  const document = writeDocument(run);
  expect(JSON.parse(document).steps.slice(2, 5)).toEqual([
    { rule: "Conflict", clause: [-1, -2] },
    { rule: "Pop" },
    { rule: "Backtrack", literal: -1 },
  ]);
  expect(writeDocument(pursue(readDocument(document)).derivation)).toBe(document);
  expect(() => pursue(readDocument(document.replace('"unwind"', '"classical"')))).toThrow(/one of the rules/);
});

test("its rules say which steps apply, and give the forms their fields", () => {
  const scene = sceneOf({ ...runOn(start(ALL_FOUR)), position: 4 });
  const applying = SYSTEMS[system].rules.filter((rule) => applicabilityOf(scene, rule).status === "applies");
  expect(applying).toEqual(["Backtrack"]);
  expect(stepFrom(scene, "Backtrack", { clause: "" })).toEqual({ rule: "Backtrack", literal: -1 });
  expect(stepFrom(scene, "Conflict" as RuleName, { clause: "C1" })).toEqual({
    rule: "Conflict",
    clause: [-1, 2],
  });
});

test("the strategy resumes after random steps by hand, and ends in the right verdict", () => {
  const [verdicts, pending] = [new Set<string>(), new Set<boolean>()];
  forSeeds(60, (random) => {
    const clause = () =>
      random
        .shuffled([1, 2, 3, 4])
        .slice(0, 2)
        .map((atom) => (random.chance(0.5) ? atom : -atom));
    const derivation = start(times(9, clause));
    const { problem, line } = derivation;
    times(random.between(0, 12), () => {
      const scene = sceneOf({ ...derivation, position: line.length });
      const [step] = random.shuffled(
        SYSTEMS[system].rules.flatMap((rule) => pursue(legalStepOf(scene, rule)) ?? []),
      );
      if (step) expect(line.append(step)).toBeUndefined();
    });
    pending.add(!!line.stateAt(line.length).own);
    const verdict = verdictOf(runOn(derivation));
    expect(verdict).toBe(solve(problem).verdict);
    if (verdict === "unsat") expect(refutationOf(line.stateAt(line.length)).clause).toEqual([]);
    verdicts.add(verdict);
  });
  expect([verdicts.size, pending.size]).toEqual([2, 2]);
});
