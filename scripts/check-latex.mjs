// Compiles the LaTeX and TikZ exports with pdflatex: npm run check:latex [-- FOLDER]
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { installIfNeeded, ROOT } from "./project.mjs";

/** A line that sticks out by less than this many points is not seen to. */
const TOLERANCE = 3;

if (spawnSync("pdflatex", ["--version"]).error) {
  console.error("pdflatex is missing. Debian has it in texlive-latex-recommended and texlive-pictures.");
  process.exit(2);
}
const folder = resolve(process.argv[2] ?? mkdtempSync(join(tmpdir(), "backjump-latex-")));
mkdirSync(folder, { recursive: true });

/** The errors, lost characters and overfull boxes of a document. */
function faultsOf(name, text) {
  writeFileSync(join(folder, `${name}.tex`), text);
  const flags = ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape"];
  const { status } = spawnSync("pdflatex", [...flags, `${name}.tex`], { cwd: folder });
  const log = readFileSync(join(folder, `${name}.log`), "latin1").split("\n");
  const faults = log.filter(
    (line) =>
      /^!|^l\.\d|^Missing character/.test(line) ||
      Number(/^Overfull .*?([\d.]+)pt/.exec(line)?.[1]) > TOLERANCE,
  );
  return (status === 0 ? faults : ["pdflatex failed", ...faults]).map((fault) => `${name}.tex: ${fault}`);
}

/** Loading the packages takes most of a run, so all fragments of a kind share a document. */
function together(cases) {
  const preamble = cases[0].document
    .split("\\begin{document}")[0]
    .replace(/papersize=\{.*?\}/, "papersize={60cm,60cm}");
  const bodies = cases.map(({ id, fragment }) => `% ${id}\n${fragment}\\clearpage\n`);
  return `${preamble}\\begin{document}\n${bodies.join("")}\\end{document}\n`;
}

installIfNeeded();
const { runnerImport } = await import("vite");
const { module } = await runnerImport(join(ROOT, "test", "export", "latex-cases.ts"), { root: ROOT });
for (const { name, cases } of await module.latexCases()) {
  const faults = [...faultsOf(name, cases[0].document), ...faultsOf(`${name}-all`, together(cases))];
  console.log(faults.length > 0 ? faults.join("\n") : `${name}: ${cases.length} exports compile`);
  if (faults.length > 0) process.exitCode = 1;
}
console.log(`The pages are in ${folder}`);
