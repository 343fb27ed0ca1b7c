import { runBy } from "./modules.mjs";

/** One circle for each import that leads back into the path of a depth-first search. */
export function circleFaults(modules) {
  const faults = [];
  const seen = new Set();
  const visit = (name, path) => {
    if (path.includes(name))
      faults.push(`A circle of imports: ${[...path.slice(path.indexOf(name)), name].join(" → ")}`);
    if (seen.has(name)) return;
    seen.add(name);
    for (const next of runBy(modules, name)) visit(next, [...path, name]);
  };
  for (const name of modules.keys()) visit(name, []);
  return faults;
}
