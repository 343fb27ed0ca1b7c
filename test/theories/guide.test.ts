import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { forSeeds, times } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";

/** A copy of the project, with the page's files and the page's lines in the registries. */
const root = realpathSync(mkdtempSync(join(tmpdir(), "backjump-guide-")));
afterAll(() => rmSync(root, { recursive: true }));
for (const path of ["src", "test/support", "package.json", "tsconfig.json"])
  cpSync(path, join(root, path), { recursive: true });
symlinkSync(resolve("node_modules"), join(root, "node_modules"), "junction");

const written: string[] = [];
const page = readFileSync("docs/adding-a-theory.md", "utf8");
for (const [, language, path, code] of page.matchAll(/```(ts|diff)\n ?\/\/ (\S+)\n(.*?)```/gs)) {
  const file = join(root, path);
  mkdirSync(dirname(file), { recursive: true });
  const [anchor, entry, importLine = ""] = code
    .trimEnd()
    .split("\n")
    .map((line) => line.slice(1))
    .sort((a, b) => Number(a.startsWith("import")) - Number(b.startsWith("import")));
  const added = () => `${importLine}\n${readFileSync(file, "utf8").replace(anchor, anchor + entry)}`;
  writeFileSync(file, language === "ts" ? code : added());
  written.push(path);
}

const modules = [
  ..."theories/all theories/registry theories/pictures input/read input/smtlib/print encoding/encode".split(
    " ",
  ),
  ..."logic/print search/solve derivation/derivation derivation/run-on ../test/support/checks".split(" "),
];
const copy = Object.assign(
  {},
  ...(await Promise.all(modules.map((it) => import(join(root, "src", `${it}.ts`))))),
);
const { checkWitness, encode, readInput, runOn, solve, startDerivation, theoryOf } = copy;

test("the guide touches only its folder and the registries, and compiles under the project's settings", () => {
  expect(written.filter((path) => !path.startsWith("src/theories/order/"))).toEqual([
    "src/theories/signatures.ts",
    "src/theories/all.ts",
    "src/theories/pictures.ts",
  ]);
  writeFileSync(
    join(root, "guide.json"),
    JSON.stringify({ extends: "./tsconfig.json", include: [...written, "src/input", "src/encoding"] }),
  );
  const { status, stdout } = spawnSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", "-p", join(root, "guide.json")],
    {
      encoding: "utf8",
    },
  );
  expect([status, stdout]).toEqual([0, ""]);
});

test("the guide's operator is read, typed and printed in both notations", () => {
  const problem = encode(readInput("a : Event\na ≺ b, c ≻ b, c ⊀ a, c before d"));
  expect(problem.clauses.map((clause) => copy.printClause(problem, clause))).toEqual([
    "a ≺ b",
    "b ≺ c",
    "c ⊀ a",
    "c ≺ d",
  ]);
  expect(copy.printSmtTerm(problem.atoms.get(1))).toBe("(before a b)");
  expect(problem.atoms.get(4).args.map(({ sort }) => sort)).toEqual(["Event", "Event"]);
  expect(() => readInput("a ≺ b, b < 1")).toThrow("is an event");
  expect(() => readInput("(declare-const n Int) (assert (before n n))")).toThrow("Expected an event");
  expect(() => solve(encode(readInput("a ≺ b, a = b")))).toThrow("No theory covers");
});

test("the guide's picture is found, and shows the true atoms", async () => {
  const problem = encode(readInput("a ≺ b, c ⊀ a"));
  const { default: picture } = await copy.PICTURES[theoryOf(problem).id]();
  expect(JSON.stringify(picture({ problem, trail: [1, -2] })).match(/"literal":-?\d/g)).toEqual([
    '"literal":1',
  ]);
});

test("the guide's theory runs through the engine and the reducer, and agrees with z3", () => {
  const verdicts = new Set<string>();
  forSeeds(30, (random) => {
    const literal = () => {
      const atom = `(before ${random
        .shuffled([..."wxyz"])
        .slice(0, 2)
        .join(" ")})`;
      return random.chance(0.3) ? `(not ${atom})` : atom;
    };
    const script = [
      ...[..."wxyz"].map((name) => `(declare-const ${name} Event)`),
      ...times(7, () => `(assert (or ${times(random.between(1, 2), literal).join(" ")}))`),
      "(check-sat)",
    ].join("\n");
    const problem = encode(readInput(script));
    const expected = z3Verdict(script.replaceAll("Event", "Real").replaceAll("before", "<"));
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

test("no file names an operator of a signature before theories/", () => {
  const naming = ["src/logic", "src/input", "src/encoding", "src/export", "src/ui/result"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
    )
    .filter((path) => /\.tsx?$/.test(path) && /"(select|store|set\.\w+)"/.test(readFileSync(path, "utf8")));
  expect(naming).toEqual([]);
});

test.each(["src/kernel", "src/systems", "src/search"])("%s names no particular theory", (root) => {
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".ts"),
  );
  // A strategy's summary is read by people only, and may say what the strategy is for.
  const lines = files
    .flatMap((name) => {
      const text = readFileSync(join(root, name), "utf8");
      // The congruence of gates is a propositional technique.
      return (name.startsWith("simplify") ? text.replace(/congruen/gi, "") : text).split("\n");
    })
    .filter((line) => !/^\s*summary:/.test(line));
  const particular =
    /theories\/(?!theory\.ts|registry\.ts)|\b[Ee]uf|Euf|EUF|[Ss]implex|[Aa]rithmetic|[Cc]ongruen|difference logic|(array|set|combined) theory|"(select|store|set\.\w+)"/;
  expect(lines.length).toBeGreaterThan(500);
  expect(lines.filter((line) => particular.test(line))).toEqual([]);
});
