// Which packages a bundle holds. A package is named by its folder.
import { existsSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { ROOT, readJson } from "../project.mjs";

export const installed = (name) => join(ROOT, "node_modules", name);

export const manifestOf = (folder) => readJson(join(folder, "package.json"));

/** The page has subsets of these, and exported pictures have outlines of their glyphs. */
export const FONTS = [
  "@fontsource-variable/inter",
  "@fontsource/stix-two-math",
  "@fontsource/stix-two-text",
].map(installed);

function packageOf(id) {
  const folder = /^\0?(.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1];
  return folder && normalize(folder);
}

/** As Node finds it. */
function resolved(name, from) {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  if (dirname(from) === from) throw new Error(`The package ${name} is not installed.`);
  return resolved(name, dirname(from));
}

export function withDependencies(folder) {
  const folders = new Set([folder]);
  for (const each of folders)
    for (const name of Object.keys(manifestOf(each).dependencies ?? {}))
      if (!name.startsWith("@types/")) folders.add(resolved(name, each));
  return [...folders];
}

function ownersOf(id) {
  if (/src[\\/](?:ui[\\/]fonts[\\/]|.*outlines\.json)/.test(id)) return FONTS;
  // The bundlers add helpers of their own.
  const bundler = /\?worker&inline/.test(id) ? "vite" : /^\0(vite|rolldown)\b/.exec(id)?.[1];
  return [bundler ? installed(bundler) : packageOf(id)].filter(Boolean);
}

/** `context` is that of a plugin's hook. */
export function packagesIn(bundle, context) {
  const ids = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds);
  const importsOthers = (id) =>
    context
      .getModuleInfo(id)
      ?.importedIds.some((other) => (packageOf(other) ?? packageOf(id)) !== packageOf(id));
  const importing = new Set([...context.getModuleIds()].filter(importsOthers).map(packageOf));
  // A built package that imports none of its dependencies comes with them bundled in, as d3-dag does.
  const built = new Set(ids.filter((id) => /node_modules.*[\\/]dist[\\/]/.test(id)).map(packageOf));
  const prebundled = [...built].filter((folder) => !importing.has(folder));
  return [...ids.flatMap(ownersOf), ...prebundled.flatMap(withDependencies)];
}
