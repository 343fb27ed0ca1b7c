import { OPERATORS, spellingsIn } from "../../logic/operators.ts";
import type { Feature } from "../source.ts";
import type { TokenKind } from "./spellings.ts";
import type { Syntax } from "./syntax.ts";

/** What a name with arguments means in z3py, SymPy, Wolfram and their kin. */
export type CallMeaning = { readonly least: number; readonly most: number } & (
  | { readonly is: "connective" | "term"; readonly kind: Syntax["kind"] }
  | { readonly is: "relation"; readonly kind: TokenKind; readonly sign: string }
  | { readonly is: "special"; readonly kind: Special }
);

type Special = "ite" | "distinct" | "xnor" | "ceiling" | "same" | "nest" | "query" | "assertions";

const MANY = Infinity;

const named = (names: string, meaning: CallMeaning): [string, CallMeaning][] =>
  spellingsIn(names).map((name) => [name, meaning]);
const connective = (names: string, kind: Syntax["kind"], least: number, most = least) =>
  named(names, { is: "connective", kind, least, most });
const term = (names: string, kind: Syntax["kind"], least: number, most = least) =>
  named(names, { is: "term", kind, least, most });
const relation = (names: string, kind: TokenKind, sign: string, most = MANY) =>
  named(names, { is: "relation", kind, sign, least: 2, most });
const special = (names: string, kind: Special, least: number, most = least) =>
  named(names, { is: "special", kind, least, most });

/** Lower-case words such as plus, less and eq are left out: books use them for uninterpreted symbols. */
const MEANINGS: ReadonlyMap<string, CallMeaning> = new Map([
  ...connective("Not", "not", 1),
  ...connective("And", "and", 0, MANY),
  ...connective("Or", "or", 0, MANY),
  ...connective("Xor", "xor", 1, MANY),
  ...connective("Nand", "nand", 1, MANY),
  ...connective("Nor", "nor", 1, MANY),
  ...connective("Implies", "implies", 2),
  ...connective("Iff", "iff", 2),
  ...connective("Equivalent Equiv", "equivalent", 2, MANY),
  ...special("Xnor", "xnor", 1, MANY),
  ...special("If ITE Ite IF if IfThenElse", "ite", 3),
  ...special("Distinct Unequal UnsameQ AllDifferent alldifferent all_different", "distinct", 1, MANY),
  ...relation("Eq Equal Equals Equality SameQ", "equal", "="),
  ...relation("Ne Neq NotEquals Unequality", "unequal", "≠", 2),
  ...relation("Lt LT Less StrictLessThan", "compare", "<"),
  ...relation("Le LE LessEqual LessThan", "compare", "≤"),
  ...relation("Gt GT Greater StrictGreaterThan", "compare", ">"),
  ...relation("Ge GE GreaterEqual GreaterThan", "compare", "≥"),
  ...term("Sum Plus Add Total", "plus", 1, MANY),
  ...term("Product Times Mul", "times", 1, MANY),
  ...term("Subtract Minus", "minus", 1, 2),
  ...term("Divide Rational RatVal", "divide", 2),
  ...term("Quotient", "div", 2),
  ...term("Mod", "mod", 2),
  ...term("Abs RealAbs", "abs", 1),
  ...term("Floor ToInt to_int", "floor", 1),
  ...term("ToReal to_real", "real", 1),
  ...term("Max max MAX", "max", 2, MANY),
  ...term("Min min MIN", "min", 2, MANY),
  ...[...OPERATORS.values()].flatMap(({ op, domain, isAssociative, textbook, toolNames = "" }) =>
    textbook.form === "relation"
      ? relation(toolNames, op, spellingsIn(textbook.signs)[0], 2)
      : term(toolNames, op, domain.length, isAssociative ? MANY : domain.length),
  ),
  ...special("Ceiling ceiling ceil", "ceiling", 1),
  ...special("IntVal RealVal BoolVal Integer", "same", 1),
  ...special("Nest", "nest", 3),
  ...special("dpll satisfiable SatisfiableQ SatisfiabilityInstances", "query", 1, 3),
  ...special("solve s.add solver.add", "assertions", 1, MANY),
]);

/** Connectives are read in any case, as they are between operands. */
const KEYWORD = /^(?:not|and|x?n?or|nand|implies|iff)$/i;

export const isKeyword = (name: string): boolean => KEYWORD.test(name);

export const meaningOf = (name: string): CallMeaning | undefined =>
  MEANINGS.get(isKeyword(name) ? name[0].toUpperCase() + name.slice(1).toLowerCase() : name);

const refused = (names: string, cause: Feature | "operator"): [string, Feature | "operator"][] =>
  spellingsIn(names).map((name) => [name, cause]);

/** Operators whose names nobody gives to a symbol of their own. */
export const REFUSED_NAMES: ReadonlyMap<string, Feature | "operator"> = new Map([
  ...refused("Lambda Resolve", "quantifiers"),
  ...refused("Exclusive Majority", "cardinality"),
  ...refused("BitVec BitVecVal Extract ULT ULE UGT UGE UDiv URem SRem LShR ZeroExt SignExt", "bit-vectors"),
  ...refused("BV2Int Int2BV BitAnd BitOr BitXor RotateLeft RotateRight", "bit-vectors"),
  ...refused("StringVal SubString PrefixOf SuffixOf IndexOf InRe StrToInt IntToStr", "strings"),
  ...refused("FiniteSet SetAdd SetDel SetComplement FullSet", "set-operators"),
  ...refused("Minimize Maximize", "optimisation"),
  ...refused("Piecewise Inequality Boole IsInt EvenQ OddQ IntegerQ EmptySet TautologyQ", "operator"),
]);

/** Functions of numbers. Applied to anything else, they may well be a sheet's own symbols. */
export const NUMERIC_FUNCTION =
  /^(?:sqrt|cbrt|exp|ln|log(?:2|10)?|(?:a|arc)?(?:sin|cos|tan|cot)h?|pow(?:er)?|sign|sgn|round|gcd|lcm|factorial|binomial|divisible)$/i;

/** Operators of tools that are likely names for a sheet's own symbols too. */
export const DOUBTFUL_NAME = /^(?:Element|Contains|Concat|Length|Positive|Negative|NonNegative|NonPositive)$/;
