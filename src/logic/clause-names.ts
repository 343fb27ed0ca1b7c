import { cached } from "./cached.ts";
import { subscript } from "./print.ts";
import type { Labels } from "./problem.ts";

const MAX_LENGTH = 32;

/** A stem, a number and an ending, as in c0, ω₁ or (A2), and then what tells the clauses of one label apart. */
const NUMBERED = /^([^\d₀-₉]*)(\d{1,9}|[₀-₉]{1,9})([^\d₀-₉.′]*)(?:\.\d+)?′*$/;

const namingOf = cached(namingBy);

/**
 * The name of the clause with this number, from 1: its label, or else one that no other clause has.
 * Without labels it is C1, C2, …, with the number written by `digits`. A lemma outside N has the number 0.
 */
export function clauseName(
  { labels }: { readonly labels?: Labels },
  id: number,
  digits: (id: number) => string = String,
): string {
  if (id === 0) return "lemma";
  return labels ? namingOf(labels)(id) : `C${digits(id)}`;
}

/** Undefined if they say no more than C1, C2, … do. */
export function tidyLabels(given: readonly (string | null | undefined)[]): Labels | undefined {
  const labels = given.map((label) => {
    const text = [...(label ?? "").replace(/[\p{C}\s]+/gu, " ").trim()];
    // A bare number would be taken for a literal.
    if (/^\d+$/.test(text.join(""))) text.unshift("C");
    return text.length > MAX_LENGTH
      ? `${text.slice(0, MAX_LENGTH - 1).join("")}…`
      : text.join("") || undefined;
  });
  if (labels.every((label, index) => !label || label === `C${index + 1}`)) return undefined;
  return labels.slice(0, labels.findLastIndex(Boolean) + 1);
}

function namingBy(labels: Labels): (id: number) => string {
  const taken = new Set(labels);
  const free = (name: string): string => (taken.has(name) ? free(`${name}′`) : name);
  const next = continuation(labels);
  const uses = new Map<string, number>();
  for (const label of labels) if (label) uses.set(label, (uses.get(label) ?? 0) + 1);

  const seen = new Map<string, number>();
  let unlabelled = 0;
  const names = labels.map((label, index) => {
    if (label && uses.get(label) === 1) return label;
    if (label) seen.set(label, (seen.get(label) ?? 0) + 1);
    const name = free(label ? `${label}.${seen.get(label)}` : (next?.(++unlabelled) ?? `C${index + 1}`));
    taken.add(name);
    return name;
  });
  return (id) => names[id - 1] ?? free(next?.(unlabelled + id - names.length) ?? `C${id}`);
}

/** The nth name after the highest label, if the labels that have a number differ only in that. */
function continuation(labels: Labels): ((n: number) => string) | undefined {
  const matches = labels.map((label) => NUMBERED.exec(label ?? "")).filter((match) => match !== null);
  if (matches.length === 0) return undefined;
  const [, stem, first, ending] = matches[0];
  if (matches.some((match) => match[1] !== stem || match[3] !== ending)) return undefined;
  const highest = matches.reduce((most, match) => Math.max(most, Number(match[2].normalize("NFKC"))), 0);
  const write = /\d/.test(first)
    ? (n: number) => String(n).padStart(first[0] === "0" ? first.length : 0, "0")
    : subscript;
  return (n) => stem + write(highest + n) + ending;
}
