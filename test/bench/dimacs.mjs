/** The clauses of a well-formed DIMACS text, read without the project's own reader. */
export function clausesOf(text) {
  const [body] = text.split(/^%/m);
  const clauses = [[]];
  for (const word of body.replace(/^\s*[cp].*$/gm, "").match(/-?\d+/g) ?? []) {
    if (Number(word) === 0) clauses.push([]);
    else clauses.at(-1).push(Number(word));
  }
  return clauses.at(-1).length === 0 ? clauses.slice(0, -1) : clauses;
}

/** MiniSat refuses the “%” with which SATLIB ends its files. */
export const withoutTrailer = (text) => text.split(/^%/m)[0];

/** Whether the `v` lines of an answer are consistent, and make every clause true. */
export function isModel(output, clauses) {
  const words = (output.match(/^v.*$/gm) ?? []).join(" ").match(/-?[1-9]\d*/g) ?? [];
  const literals = new Set(words.map(Number));
  return clauses.every((clause) =>
    clause.some((literal) => literals.has(literal) && !literals.has(-literal)),
  );
}
