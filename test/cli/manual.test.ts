import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SETTINGS } from "../../src/search/settings.ts";
import { bundledCommand, finished } from "./command.ts";

const { folder, path, write } = bundledCommand();

const blocksOf = (page, language) =>
  Array.from(page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms")), (match) => match[1]);

// The manual's examples are written for a POSIX shell.
test.skipIf(process.platform === "win32").concurrent.each(["command-line", "formats", "profiles", "smtlib"])(
  "the commands of docs/%s.md print what the page shows",
  async (name) => {
    const page = readFileSync(`docs/${name}.md`, "utf8");
    write(`${name}/document.json`, blocksOf(page, "json").join(""));
    const lines = blocksOf(page, "console").join("").split("\n");
    const commands = lines.filter((line) => line.startsWith("$ ")).map((line) => line.slice(2));
    expect(commands.length).toBeGreaterThan(0);

    const script = ["exec 2>&1", `backjump() { "${process.execPath}" "${path}" "$@"; }`, ...commands];
    const { stdout } = await finished(spawn("sh", ["-c", script.join("\n")], { cwd: `${folder}/${name}` }));
    expect(stdout).toBe(lines.filter((line) => !line.startsWith("$ ")).join("\n"));
  },
);

test("docs/rules.md lists every setting with its values", () => {
  const rows = readFileSync("docs/rules.md", "utf8").split("\n");
  for (const [name, { options }] of Object.entries(SETTINGS)) {
    const values = Object.keys(options).map((value) => `\`${value}\``);
    expect(rows.filter((row) => row.startsWith(`| \`${name}\``)).join()).toContain(values.join(", "));
  }
});
