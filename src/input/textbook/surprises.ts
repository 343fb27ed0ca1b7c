import { elementSortOf } from "../../logic/sort.ts";
import { BOOL, INT, isConstant, isNumeric, REAL, type Term } from "../../logic/term.ts";
import { type Edit, excerpt, fail, quote, refuse, type Source } from "../source.ts";
import { adviceFor, failAtElement } from "./calls.ts";
import { isSortName } from "./declarations.ts";
import { DOUBTFUL_NAME, NUMERIC_FUNCTION } from "./operator-names.ts";
import { isBraced, isMembership } from "./shared-signs.ts";
import type { NameSignature, Sorts } from "./sorts.ts";
import { postOrder, type Syntax } from "./syntax.ts";

const MAX_LISTED = 8;

/** A.B is a product in Boolean algebra. */
const DOTTED_LETTERS = /^\p{L}\p{N}*'*(?:\.\p{L}\p{N}*'*)+$/u;

const dotsIn = (source: Source, roots: readonly Syntax[]): Edit[] =>
  postOrder(roots)
    .filter(({ kind, text, parts }) => kind === "name" && parts.length === 0 && DOTTED_LETTERS.test(text))
    .map((node) => ({
      start: node.start,
      end: node.end,
      text: `(${source.slice(node).replaceAll(".", " ∧ ")})`,
    }));

function listOf(symbols: readonly NameSignature[]): string {
  const names = symbols.slice(0, MAX_LISTED).map(({ first }) => excerpt(first.text));
  const last = symbols.length > MAX_LISTED ? `${symbols.length - MAX_LISTED} more` : names.pop();
  return names.length > 0 ? `${names.join(", ")} and ${last} are` : `${last} is`;
}

/** Says which sorts were assumed for undeclared numbers. Returns the names that were taken for reals. */
export function noteNumbers(source: Source, { symbols }: Sorts): string[] {
  const power = symbols.find(({ first, range }) => isNumeric(range.sort) && /[²³⁴-⁹]$/.test(first.text));
  if (power) refuse(power.first, "nonlinear");
  const digits = symbols.find(({ first }) => first.kind === "number");
  if (digits) {
    source.warn(
      digits.first,
      `${quote(digits.first.text)} was read as an atom, not as a number. Decimals have a point, as in 1.5.`,
    );
  }
  const undeclared = symbols.filter(({ declared }) => !declared);
  const [reals, integers] = [REAL, INT].map((sort) => undeclared.filter(({ range }) => range.sort === sort));
  if (reals.length > 0) {
    const names = reals.slice(0, MAX_LISTED).map(({ first }) => excerpt(first.text));
    if (reals.length > MAX_LISTED) names.push("…");
    const theoryStatus = `For integers, add the line ${names.join(", ")} : Int.`;
    source.warn(reals[0].first, `${listOf(reals)} not declared, and taken to be real. ${theoryStatus}`);
  }
  if (integers.length > 0) {
    source.warn(
      integers[0].first,
      `${listOf(integers)} not declared, but used with integers, and so taken to be Int.`,
    );
  }
  return reals.map(({ first }) => first.text);
}

/** Says which numbers arrays and sets were assumed to have, and where a relation could be a declaration. */
export function noteCollections(source: Source, roots: readonly Syntax[], { symbols }: Sorts): void {
  for (const { first, range, declared } of symbols) {
    const { sort } = range;
    if (isBraced(sort) && isSortName(first.text)) {
      fail(
        first,
        `${quote(first.text)} is a sort, not a set. A declaration such as x ∈ ℤ stands on its own.`,
      );
    }
    if (!declared && /^[ZRQN]$/.test(first.text) && isBraced(sort) && isNumeric(elementSortOf(sort))) {
      source.warn(
        first,
        `“${first.text}” was read as the name of a set. To declare a number, write x : Int or x : Real.`,
      );
    }
    if (sort.endsWith(`${REAL})`) && declared?.sort !== sort) {
      const theoryStatus = `For integers, add the line ${excerpt(first.text)} : ${excerpt(sort.replaceAll(REAL, INT))}.`;
      source.warn(first, `${quote(first.text)} is taken to hold reals. ${theoryStatus}`, "holds reals");
    }
  }
  for (let i = 1; i < roots.length; i++) {
    const before = roots[i - 1];
    if (before.kind !== "name") continue;
    const { kind, parts, operators, start } = roots[i];
    const mayBeList =
      kind === "relation" &&
      isMembership(operators[0]) &&
      [before, parts[0]].every((node) => node?.kind === "name" && node.parts.length === 0);
    if (mayBeList && source.text.slice(before.end, start).trim() === ",") {
      const theoryStatus = "If it is a member too, give it an ∈ of its own.";
      source.warn(before, `${quote(before.text)} was read as an atom. ${theoryStatus}`, "members");
    }
  }
}

/** An operator that has no meaning here must not pass for an uninterpreted symbol in silence. */
export function checkOperatorNames(source: Source, { symbols }: Sorts): void {
  for (const { first, domain, range, declared } of symbols) {
    const { text } = first;
    if (declared || domain.length === 0 || !(NUMERIC_FUNCTION.test(text) || DOUBTFUL_NAME.test(text)))
      continue;
    if (NUMERIC_FUNCTION.test(text) && [...domain, range].some(({ sort }) => isNumeric(sort)))
      refuse(
        first,
        "nonlinear",
        text,
        `is a function of numbers, unless it is declared, as in ${text} : Real → Real`,
      );
    if (text === "Element" && isSortName(first.parts[1]?.text ?? "")) failAtElement(first);
    source.warn(first, `${quote(text)} was read as an uninterpreted symbol. ${adviceFor(text)}`);
  }
}

const CONSTANT =
  /^(?:Pi|oo|zoo|[Ii]nfinity|(?:Complex|Negative)Infinity|GoldenRatio|EulerGamma|Catalan|NaN)$/;

const DOUBTFUL_CONSTANT = /^(?:pi|PI|π|[Ii]nf|INF|nan|E|I|ⅇ|ⅈ|Degree)$/;

/** A tool's name for a number that is not rational must not pass for a variable in silence. */
export function checkConstantNames(source: Source, { symbols }: Sorts): void {
  for (const { first, domain, range, declared } of symbols) {
    if (declared || domain.length > 0 || !isNumeric(range.sort)) continue;
    const name = quote(first.text);
    const theoryStatus = `If it is a variable, declare it, as in ${excerpt(first.text)} : Real.`;
    if (CONSTANT.test(first.text))
      fail(first, `${name} is not a rational number, and only those are supported. ${theoryStatus}`);
    if (DOUBTFUL_CONSTANT.test(first.text))
      source.warn(first, `${name} was read as a variable, not as the constant of that name. ${theoryStatus}`);
  }
}

/** Copying turns f³(a) into f3(a). That is likely beside an f, unless there is an f1 as well. */
function noteFlatExponents(
  source: Source,
  roots: readonly Syntax[],
  signatures: ReadonlyMap<string, NameSignature>,
): void {
  const isFlat = ({ text, parts }: Syntax): boolean => {
    const base = parts.length === 1 && /^\p{L}[2-9]\d?$/u.test(text) ? signatures.get(text[0]) : undefined;
    return (
      base?.domain.length === 1 &&
      base.range.sort !== BOOL &&
      !signatures.has(`${text[0]}1`) &&
      !signatures.get(text)?.declared
    );
  };
  const first = [...signatures.values()].find((signature) => isFlat(signature.first))?.first;
  if (!first) return;
  source.offer(
    first,
    `${quote(first.text)} was read as a function of its own. To iterate ${first.text[0]}, write ${first.text[0]}^${first.text.slice(1)}.`,
    {
      name: "an iterated function",
      edits: () =>
        [
          ...new Set(
            postOrder(roots)
              .filter(isFlat)
              .map(({ start }) => start + 1),
          ),
        ].map((start) => ({
          start,
          end: start,
          text: "^",
        })),
    },
  );
}

/** Warns of input that is well formed, but is probably not what was meant. */
export function noteSurprises(
  source: Source,
  start: number,
  roots: readonly Syntax[],
  terms: readonly Term[],
  signatures: ReadonlyMap<string, NameSignature>,
): void {
  const isPositive = terms.every((term) => isConstant(term) || term.op === "or" || term.op === "and");
  if (isPositive && terms.filter((term) => term.op === "or").length >= 3) {
    source.warn(
      { start },
      "No literal is negated. If this was copied from a PDF, its overlines may be lost.",
    );
  }
  // An atom that looks like a truth value, without the neighbour that it would have as an ordinary name.
  for (const [name, neighbour, value] of [
    ["T", "S", "true"],
    ["F", "E", "false"],
    ["1", "2", "true"],
  ]) {
    const signature = signatures.get(name);
    const isAlone =
      !signatures.has(neighbour) &&
      (name !== "1" || [...signatures.values()].some(({ first }) => first.kind === "name"));
    if (signature?.range.sort === BOOL && signature.domain.length === 0 && isAlone) {
      source.warn(signature.first, `“${name}” was read as an atom. Write ${value} for the truth value.`);
    }
  }
  noteFlatExponents(source, roots, signatures);
  for (const [name, { first, range }] of signatures) {
    if (/^[fgh][²³⁴-⁹]\p{L}$/u.test(name))
      source.warn(first, `“${name}” was read as one name. An argument needs brackets, as in f²(a).`, "f²a");
    if (range.sort === BOOL && DOTTED_LETTERS.test(name)) {
      source.offer(first, "A dot between letters was read as part of a name. If it means “and”, write ∧.", {
        name: "a conjunction",
        edits: () => dotsIn(source, roots),
      });
    }
    if (range.sort === BOOL && /^[a-z]\d*(?:v[a-z]\d*)+$/i.test(name)) {
      source.warn(first, `“${name}” was read as one atom. A v that means ∨ needs spaces around it.`, "v");
    }
  }
}
