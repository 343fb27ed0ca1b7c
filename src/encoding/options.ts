import { InputError } from "../input/error.ts";
import type { Input } from "../input/input.ts";
import { isEnumeration } from "../logic/enumeration.ts";
import { printTerm } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import { hasSort } from "../logic/sort.ts";
import { isConstant, isNumeric, type Sort, subtermsOf } from "../logic/term.ts";
import { SIGNATURES } from "../theories/signatures.ts";
import { ackermann } from "./ackermann.ts";
import { withElementsAsNumbers } from "./as-numbers.ts";
import { namesOf, type TranslatedCheck, translate } from "./encode.ts";
import { areClauses } from "./lectures/formula.ts";
import { lowerInput } from "./lower.ts";
import { preprocessing } from "./preprocess/preprocess.ts";
import { purify } from "./purify.ts";
import { withPlainEqualities, withTransitivity } from "./transitivity.ts";

/** The choices in turning a formula into clauses. All are off by default. */
export interface Encoding extends TranslatedCheck {
  /** Normalise the formula, and add the clauses of src/encoding/preprocess. */
  readonly preprocess?: boolean;
  readonly ackermann?: boolean;
  /** Compile EUF to propositional clauses: Ackermann's reduction, and then transitivity. */
  readonly eager?: boolean;
}

export const ADDITIONS = [
  "equality",
  "symmetry",
  "congruence",
  "transitivity",
  "purification",
  "counting",
  "bound",
] as const;

export type Addition = (typeof ADDITIONS)[number];

/** The clauses C_first to C_last, which the encoding added for one reason. */
export interface AddedClauses {
  readonly kind: Addition;
  readonly first: number;
  readonly last: number;
}

export interface Encoded {
  readonly problem: Problem;
  /** Before any reduction. Its atoms have the same numbers, and are written as in the input. */
  readonly translated: Problem;
  /** As it was asked for, but without what does not apply, such as a reduction where there is no theory. */
  readonly encoding: Encoding;
  /** The input is not already clauses. */
  readonly compound: boolean;
  readonly added: readonly AddedClauses[];
}

/** Throws an InputError, at the line of the check, where the encoding does not apply or would grow too large. */
export function encodeWith(input: Input, check: number, encoding: Encoding): Encoded {
  if (!input.checks[check]) throw new RangeError(`The input has no check ${check}.`);
  try {
    return inStages(lowerInput(input, check, namesOf(input, check)), check, encoding);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, { line: input.checks[check].line, column: 1 }, error.unsupported);
  }
}

function inStages(given: Input, check: number, encoding: Encoding): Encoded {
  const typed = encoding.ackermann && !encoding.eager ? withElementsAsNumbers(given, check) : given;
  const { input, starts } = encoding.preprocess ? preprocessing(typed, check) : { input: typed, starts: [] };
  const compound = !areClauses(given.checks[check].assertions);
  const cnf = compound ? encoding.cnf : undefined;
  const {
    problem: translated,
    ends,
    hasOpposites,
    hasCounts,
    counted,
  } = translate(input, check, starts, { ...encoding, cnf });
  let problem = translated;

  const added: AddedClauses[] = [];
  const note = (kind: Addition, before: number, last: number): void => {
    if (last > before) added.push({ kind, first: before + 1, last });
  };
  const goOn = (kind: Addition, next: Problem): Problem => {
    note(kind, problem.clauses.length, next.clauses.length);
    return next;
  };
  note("equality", ends[0], ends[1]);
  note("symmetry", ends[1], ends[2]);
  const beforeBounds = problem.clauses.length - (counted?.bounds ?? 0);
  note("counting", beforeBounds - (counted?.clauses ?? 0), beforeBounds);
  note("bound", beforeBounds, problem.clauses.length);

  const hasTheory = [...problem.atoms.values()].some((atom) => !isConstant(atom));
  const eager = encoding.eager && hasTheory;
  if (eager) requireEuf(problem);
  if (eager || (encoding.ackermann && hasTheory))
    problem = goOn("congruence", ackermann(problem, namesOf(given, check)));
  problem = eager
    ? goOn("transitivity", withPlainEqualities(withTransitivity(problem), namesOf(given, check)))
    : goOn("purification", purify(problem, namesOf(given, check)));
  return {
    problem,
    translated,
    encoding: {
      ...encoding,
      eager,
      ackermann: encoding.ackermann && hasTheory,
      cnf,
      bySpelling: encoding.bySpelling && hasOpposites,
      counting: hasCounts ? encoding.counting : undefined,
    },
    compound: compound || !!hasCounts,
    added,
  };
}

const OTHER_THEORIES: readonly (readonly [name: string, isOwn: (sort: Sort) => boolean])[] = [
  ...SIGNATURES.map((signature) => [signature.id, (sort: Sort) => hasSort(signature, sort)] as const),
  ["arithmetic", isNumeric],
  ["enumerations", isEnumeration],
];

function requireEuf({ atoms }: Problem): void {
  const terms = subtermsOf(atoms.values());
  for (const [name, isOwn] of OTHER_THEORIES) {
    const uses = terms.filter(({ args }) => args.some(({ sort }) => isOwn(sort)));
    const example = uses.find(({ op }) => op !== "apply") ?? uses[0];
    if (!example) continue;
    const cause = `this problem has ${name}, as in ${printTerm(example, 60)}`;
    throw new InputError(
      `The strategy eager compiles only EUF, and ${cause}. Choose a lazy strategy.`,
      undefined,
      name,
    );
  }
}
