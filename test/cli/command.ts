import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { bundleCommand } from "../../scripts/bundle.mjs";

/** What a process printed, and how it ended. */
export function finished(child): Promise<{ stdout: string; stderr: string; status: number }> {
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  return new Promise((resolve) => child.on("close", (status) => resolve({ ...output, status })));
}

/** A folder that lasts as long as the test file. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "backjump-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, content) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  };
  return { folder, write };
}

/** The files of the bundle, by path. Test files share this module, so a worker bundles only once. */
let bundle: Map<string, Buffer> | undefined;

const filesIn = (folder: string) =>
  new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name))]),
  );

/** Bundles the command into a folder of its own, far from any node_modules. */
export function bundledCommand() {
  const { folder, write } = temporaryFolder();
  const path = join(folder, "cli", "backjump.mjs");
  beforeAll(async () => {
    if (bundle) for (const [name, content] of bundle) write(join("cli", name), content);
    else {
      await bundleCommand(path);
      bundle = filesIn(dirname(path));
    }
  });
  const start = (args, input = "") => {
    const child = spawn(process.execPath, [path, ...args], { cwd: folder });
    // The command may end before it has read its input.
    child.stdin.on("error", () => {}).end(input);
    return child;
  };
  return { folder, path, write, start, run: (args, input = "") => finished(start(args, input)) };
}

/** One pigeon more than holes, in DIMACS. Every resolution proof is exponentially long. */
export function pigeonhole(holes) {
  const range = (length) => [...Array(length).keys()];
  const sits = (pigeon, hole) => pigeon * holes + hole + 1;
  const clauses = range(holes + 1).flatMap((pigeon) => [
    range(holes).map((hole) => sits(pigeon, hole)),
    ...range(pigeon).flatMap((other) =>
      range(holes).map((hole) => [-sits(pigeon, hole), -sits(other, hole)]),
    ),
  ]);
  return `p cnf ${holes * (holes + 1)} ${clauses.length}\n${clauses.map((it) => `${it.join(" ")} 0\n`).join("")}`;
}
