import type { Phrase } from "../logic/phrase.ts";

/** After one of these, a word that opens a sentence is its subject, and so a rule and not a verb. */
const VERB =
  /^ (?:is|has|does|can|cannot|may|would|applies|needs|adds|takes|makes|keeps|ends|undoes|removes|empties|flips)\b/;

/** Our own text, with the rules called as a profile calls them. */
export function withRuleNames(phrase: Phrase, titles: Readonly<Record<string, string>> | undefined): Phrase {
  if (!titles) return phrase;
  return phrase.map((part, index) =>
    typeof part !== "string"
      ? part
      : part.replace(/\b(T-)?([A-Z][A-Za-z]+)\b/g, (whole, theory, word, at) => {
          const rule = theory && /^(?:Propagate|Conflict|Explain)$/.test(word) ? `Theory${word}` : word;
          if (!Object.hasOwn(titles, rule)) return whole;
          const opens = at === 0 ? index === 0 : /[.?!] $/.test(part.slice(0, at));
          const mayBeVerb = opens && /^.[a-z]+$/.test(whole) && !VERB.test(part.slice(at + whole.length));
          return mayBeVerb ? whole : titles[rule];
        }),
  );
}
