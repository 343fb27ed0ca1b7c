import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../project.mjs";
import { FONTS, manifestOf } from "./packages.mjs";

const read = (path) => readFileSync(path, "utf8").replace(/\r\n?/g, "\n").trim();

/** The package's own text, or else the standard one in this folder. */
function licenceOf(folder, { name, license, author }) {
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|copying|notice)\b/i.test(file));
  // Vite goes on to list what its own program holds, and none of that gets into a bundle.
  const texts = files.map(
    (file) => read(join(folder, file)).split("\n# Licenses of bundled dependencies")[0],
  );
  if (texts.length > 0) return texts.join("\n\n");
  const standard = join(ROOT, "scripts", "licences", `${license}.txt`);
  const holder = author?.name ?? author ?? `the authors of ${name}`;
  if (existsSync(standard)) return `Copyright (c) ${holder}\n\n${read(standard)}`;
  throw new Error(`${name} is bundled, but comes without the text of its licence. Put it in ${standard}.`);
}

function noticeOf(folder) {
  const manifest = manifestOf(folder);
  const { name, version, license, repository, homepage } = manifest;
  const source = repository?.url ?? repository ?? homepage ?? `the npm package ${name}`;
  const heading = `## ${name} ${version}${license ? ` (${license})` : ""}`;
  return `${heading}\n\nSource: ${source.replace(/^git\+/, "")}\n\n${licenceOf(folder, manifest)}\n`;
}

export function noticesOf(folders) {
  const notices = new Set([...new Set(folders)].map(noticeOf).sort());
  const own = `# Licences\n\n## Backjump\n\n${read(join(ROOT, "LICENSE"))}\n\nIt is built with the following packages.\n`;
  return [own, ...notices].join("\n");
}

/** The subsets are in the repository, so their licences must be too. */
export const fontNotices = () =>
  ["The fonts of this page are subsets of the following.\n", ...FONTS.map(noticeOf)].join("\n");
