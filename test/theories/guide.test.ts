import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { encode } from "../../src/encoding/encode.ts";
import { readInput } from "../../src/input/read.ts";
import { solve } from "../../src/search/solve.ts";
import "../../src/theories/all.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { checkWitness } from "../support/checks.ts";
import { forSeeds, times } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";

/** Holds the page's theory, and a copy of the list of theories with the page's lines added. */
const folder = await vi.hoisted(async () => {
  const { mkdtempSync, readFileSync, writeFileSync } = await import("node:fs");
  const { tmpdir } = await import("node:os");
  const { join, resolve } = await import("node:path");
  const folder = mkdtempSync(join(tmpdir(), "backjump-guide-"));
  const page = readFileSync("docs/adding-a-theory.md", "utf8");
  const block = (language: string) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];
  const write = (name: string, code: string, home: string) => {
    const place = (path: string) => (path === "./order/order.ts" ? "./order.ts" : resolve(home, path));
    writeFileSync(
      join(folder, name),
      code.replace(/from "(.*)"/g, (_, path) => `from ${JSON.stringify(place(path))}`),
    );
  };
  write("order.ts", block("ts"), "src/theories/order");
  const [importLine, entry] = block("diff").match(/(?<=^\+).*/gm) ?? [];
  const all = readFileSync("src/theories/all.ts", "utf8").replace(/const INTERPRETED.*?= \[/, `$&${entry}`);
  write("all.ts", `${importLine}\n${all}`, "src/theories");
  return folder;
});
vi.mock("../../src/theories/all.ts", () => import(`${folder}/all.ts`));
afterAll(() => rmSync(folder, { recursive: true }));

test("the guide's theory compiles under the project's settings", () => {
  const config = {
    extends: join(process.cwd(), "tsconfig.json"),
    compilerOptions: { types: [] },
    include: ["order.ts"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const { status, stdout } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder], {
    encoding: "utf8",
  });
  expect([status, stdout]).toEqual([0, ""]);
});

test("the guide's theory runs through the engine and the reducer, and agrees with z3", () => {
  const verdicts = new Set<string>();
  forSeeds(30, (random) => {
    const literal = () => {
      const atom = `(< ${random
        .shuffled([..."wxyz"])
        .slice(0, 2)
        .join(" ")})`;
      return random.chance(0.3) ? `(not ${atom})` : atom;
    };
    const script = [
      ...[..."wxyz"].map((name) => `(declare-const ${name} Real)`),
      ...times(7, () => `(assert (or ${times(random.between(1, 2), literal).join(" ")}))`),
      "(check-sat)",
    ].join("\n");
    const [problem, expected] = [encode(readInput(script)), z3Verdict(script)];
    verdicts.add(expected);
    expect(theoryOf(problem)?.name).toBe("strict order");
    const answer = solve(problem);
    if (answer.verdict === "sat") checkWitness(problem, answer.witness, problem.clauses);
    const { line } = runOn(startDerivation({ problem }));
    expect([answer.verdict, line.stateAt(line.length).failedOn ? "unsat" : "sat"]).toEqual([
      expected,
      expected,
    ]);
  });
  expect([...verdicts].sort()).toEqual(["sat", "unsat"]);
});

test.each(["src/kernel", "src/systems", "src/search"])("%s names no particular theory", (root) => {
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".ts"),
  );
  // A strategy's summary is read by people only, and may say what the strategy is for.
  const lines = files
    .flatMap((name) => readFileSync(join(root, name), "utf8").split("\n"))
    .filter((line) => !/^\s*summary:/.test(line));
  const particular =
    /theories\/(?!theory\.ts|registry\.ts)|\b[Ee]uf|Euf|EUF|[Ss]implex|[Aa]rithmetic|[Cc]ongruen|difference logic|(array|set|combined) theory|"(select|store|set\.\w+)"/;
  expect(lines.length).toBeGreaterThan(500);
  expect(lines.filter((line) => particular.test(line))).toEqual([]);
});
