import { runBy } from "./modules.mjs";

/** A fault in one of these, or in what they run, could let an illegal step or a false model pass. */
const JUDGES = [
  /^kernel\//,
  /^logic\/witness\.ts$/,
  /^systems\/[^/]+\/((rules|state)\.ts$|rules\/)/,
  /^theories\/[^/]+\/(check|signature)\.ts$/,
];

/** All else that they may run. A file is untrusted until it is named here, so no part of a solver slips in. */
const HELPERS = [
  /^logic\//,
  /^theories\/signatures\.ts$/,
  /^systems\/[^/]+\/steps?\.ts$/,
  /^theories\/[^/]+\/(certificate|axioms?)\.ts$/,
  /^theories\/simplex\/premise\.ts$/,
];

const isAmong = (patterns, name) => patterns.some((pattern) => pattern.test(name));

/** The modules that must be trusted, and each import by which they reach one that is not. */
export function trustedPart(modules) {
  const trusted = new Set([...modules.keys()].filter((name) => isAmong(JUDGES, name)));
  const faults = [];
  for (const name of trusted) {
    for (const next of runBy(modules, name)) {
      if (isAmong([...JUDGES, ...HELPERS], next)) trusted.add(next);
      else faults.push(`${name} must be trusted, but imports ${next}, which is not`);
    }
  }
  return { trusted: [...trusted].map((name) => modules.get(name)), faults };
}
