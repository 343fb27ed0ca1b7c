import type { Edit, Source } from "../source.ts";
import type { Entry } from "./sheet.ts";
import { isLiteral, postOrder } from "./syntax.ts";
import type { Token, TokenList } from "./token-list.ts";

const AS_CLAUSES = "a clause a line";
const AS_UNITS = "literals that all hold";

const CLAUSE_LABEL = /^(?:[CcKkω]|[Cc]l(?:ause)? ?)\p{N}/u;
const NUMBERING = /^\(/;

const COMMA = /^[ \t$]*[,，](?:[ \t$]|\\[,; ])*$/;
const CONTINUED = /^[ \t$]*[,，]/;

/** Formulas on one line, with only commas between them. */
function rowsOf(source: Source, entries: readonly Entry[]): Entry[][] {
  const rows: Entry[][] = [];
  for (const [i, entry] of entries.entries()) {
    if (i > 0 && !entry.label && COMMA.test(gapBefore(source, entries, i))) rows[rows.length - 1].push(entry);
    else rows.push([entry]);
  }
  return rows;
}

const gapBefore = (source: Source, entries: readonly Entry[], i: number): string =>
  source.text.slice(entries[i - 1].formula.end, entries[i].formula.start);

const hasLiterals = (row: readonly Entry[]): boolean => row.every(({ formula }) => isLiteral(formula));

const isPropositional = (row: readonly Entry[]): boolean =>
  hasLiterals(row) && postOrder(row.map(({ formula }) => formula)).every(({ kind }) => kind !== "relation");

const joinedBy = (source: Source, rows: readonly Entry[][], sign: string): Edit[] =>
  rows.flatMap((row) =>
    row.slice(1).map(({ formula }, i) => {
      const gap = { start: row[i].formula.end, end: formula.start };
      return { ...gap, text: source.slice(gap).replace(/ *[,，] */, ` ${sign} `) };
    }),
  );

/** Commas between literals mean ∧ here, and ∨ on sheets that write a clause a line. A clause's label decides. */
export function withCommaClauses(source: Source, entries: readonly Entry[]): readonly Entry[] {
  if (!entries.some(({ formula, label }) => label || isLiteral(formula))) return entries;
  const rows = rowsOf(source, entries);
  const lists = rows.filter((row) => row.length > 1);
  if (lists.length === 0) return entries;
  const rules = lists.filter(([{ formula }, ...body]) => formula.kind === "follows" && hasLiterals(body));
  if (rules.length > 0) {
    source.offer(
      rules[0][1].formula,
      "This comma ends the formula before it. In the body of a rule, write ∧.",
      {
        name: "the body of a rule",
        edits: () => joinedBy(source, rules, "∧"),
      },
    );
  }
  const isSheet =
    rows.length > 1 &&
    rows.every(isPropositional) &&
    rows.every(
      (row, i) =>
        i === 0 ||
        row[0].label ||
        !CONTINUED.test(source.text.slice(rows[i - 1].at(-1)?.formula.end, row[0].formula.start)),
    );
  const isNamedClause = ([{ label = "" }]: readonly Entry[]): boolean =>
    CLAUSE_LABEL.test(label) || (isSheet && NUMBERING.test(label));
  const clauses = new Set(lists.filter((row) => isNamedClause(row) && isPropositional(row)));
  const doubtful = lists.filter(
    (row) => !clauses.has(row) && (isSheet || (isNamedClause(row) && hasLiterals(row))),
  );
  for (const [first] of [...clauses].slice(0, 1)) {
    source.offer(
      first.formula,
      "The literals after a clause's label were read as one clause. If they all hold, join them with ∧.",
      { name: AS_UNITS, edits: () => joinedBy(source, [...clauses], "∧") },
    );
  }
  if (doubtful.length > 0) {
    source.offer(
      doubtful[0][0].formula,
      "Commas were read as ∧, so every literal must hold. If each line is a clause, join its literals with ∨.",
      { name: AS_CLAUSES, edits: () => joinedBy(source, doubtful, "∨") },
    );
  }
  return rows.flatMap((row): Entry[] => {
    if (row.length === 1) return row;
    const parts = row.map(({ formula }) => formula);
    if (!clauses.has(row)) return parts.map((formula) => ({ formula }));
    const [{ start }, { end }] = [parts[0], parts[parts.length - 1]];
    return [{ formula: { kind: "or", text: ",", parts, operators: [], start, end }, label: row[0].label }];
  });
}

const isNegation = ({ kind }: Token): boolean => kind === "not" || kind === "minus" || kind === "bar";

/** Reads lines such as `A ~B C` as clauses, where the input has nothing else. Prose has no negation signs. */
export function withSpacedClauses(source: Source, all: TokenList): TokenList {
  const gaps = new Set<number>();
  let [lines, hasSign] = [1, false];
  for (let i = 0; i < all.length; i++) {
    const token = all.get(i);
    const isAtom = token.kind === "name" || token.kind === "number";
    if (token.kind === "newline" || token.text === ";") lines += Number(all.get(i + 1).kind !== "end");
    else if (!isAtom && !isNegation(token) && token.kind !== "end") return all;
    else if (token.kind === "minus" && token.end < all.get(i + 1).start) return all;
    else if (token.kind !== "end" && /^(?:name|number)$/.test(all.get(i - 1)?.kind)) {
      if (all.get(i - 1).end === token.start || /^[vVΛ]$/.test(token.text)) return all;
      gaps.add(i);
    }
    hasSign ||= isNegation(token) && !/^not$/i.test(token.text);
  }
  if (gaps.size === 0 || lines < 2 || !hasSign) return all;
  // DIMACS ends a clause with 0.
  const isFinalZero = (i: number): boolean => all.get(i).text === "0" && !gaps.has(i + 1);
  const [first] = gaps;
  source.offer(
    all.get(first),
    "Each line was read as a clause, with ∨ for its spaces. If its literals all hold, join them with ∧.",
    {
      name: AS_UNITS,
      edits: () =>
        [...gaps].map((i) =>
          isFinalZero(i)
            ? { start: all.get(i - 1).end, end: all.get(i).end, text: "" }
            : { start: all.get(i).start, end: all.get(i).start, text: "∧ " },
        ),
    },
  );
  const tokens = all.draft();
  for (let i = 0; i < all.length; i++) {
    const token = all.get(i);
    if (gaps.has(i) && isFinalZero(i)) continue;
    if (gaps.has(i)) tokens.push({ ...token, kind: "or", text: "∨", end: token.start });
    tokens.push(token);
  }
  return tokens;
}
