import fc from "fast-check";

export const DECLARATIONS = `(declare-sort U 0)
(declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
(declare-const a U) (declare-const b U) (declare-const c U)
(declare-fun f (U) U) (declare-fun h (Bool U) U) (declare-fun P (U) Bool)
(define-fun m ((p Bool) (x U)) Bool (xor p (= x (f a))))
`;

const call = (name: string, ...args: fc.Arbitrary<string>[]) =>
  fc.tuple(...args).map((texts) => `(${name} ${texts.join(" ")})`);

const several = (item: fc.Arbitrary<string>) =>
  fc.array(item, { minLength: 2, maxLength: 3 }).map((texts) => texts.join(" "));

function term(depth: number): fc.Arbitrary<string> {
  const constant = fc.constantFrom("a", "b", "c");
  if (depth === 0) return constant;
  const [below, condition] = [term(depth - 1), smtFormula(depth - 1)];
  return fc.oneof(
    constant,
    constant,
    call("f", below),
    call("h", condition, below),
    call("ite", condition, below, below),
  );
}

/** SMT-LIB formulas over DECLARATIONS, with every operator. */
export function smtFormula(depth: number): fc.Arbitrary<string> {
  const constant = fc.constantFrom("p", "q", "r", "p", "q", "r", "true", "false", "(= a b)", "(= c b)");
  if (depth === 0) return constant;
  const [below, argument] = [smtFormula(depth - 1), term(depth - 1)];
  return fc.oneof(
    constant,
    call("not", below),
    ...["and", "or", "=>", "xor", "=", "distinct"].map((op) => call(op, several(below))),
    ...["=", "distinct"].map((op) => call(op, several(argument))),
    call("ite", below, below, below),
    call("P", argument),
    call("m", below, argument),
    fc
      .tuple(below, below, argument, below)
      .map(([p, q, a, body]) => `(let ((p ${p}) (q ${q}) (a ${a})) ${body})`),
  );
}

export const PROPOSITIONS = ["p", "q", "r", "s"];

interface Formula {
  text: string;
  holds: (values: boolean[]) => boolean;
}

const BINARY: [string[], (left: boolean, right: boolean) => boolean][] = [
  [["∧", "&&", "/\\", "AND", "\\land"], (left, right) => left && right],
  [["∨", "|", "\\/", "v", "\\vee"], (left, right) => left || right],
  [["→", "=>", "implies"], (left, right) => !left || right],
  [["←", "<-"], (left, right) => left || !right],
  [["↔", "<=>", "≡"], (left, right) => left === right],
  [["⊕", "xor"], (left, right) => left !== right],
  [["nand"], (left, right) => !(left && right)],
  [["↓"], (left, right) => !(left || right)],
];

/** Textbook formulas in mixed spellings, each with its truth function. */
export function textbookFormula(depth: number): fc.Arbitrary<Formula> {
  const atom = fc.constantFrom<Formula>(
    ...PROPOSITIONS.map((text, i) => ({ text, holds: (values: boolean[]) => values[i] })),
    { text: "⊤", holds: () => true },
    { text: "false", holds: () => false },
  );
  if (depth === 0) return atom;
  const below = textbookFormula(depth - 1);
  const binary = fc
    .tuple(fc.constantFrom(...BINARY), fc.nat(), below, below)
    .map(([[signs, truth], pick, left, right]) => ({
      text: `(${left.text} ${signs[pick % signs.length]} ${right.text})`,
      holds: (values: boolean[]) => truth(left.holds(values), right.holds(values)),
    }));
  const negation = fc.tuple(fc.constantFrom("¬", "~", "not ", "-"), below).map(([sign, { text, holds }]) => ({
    text: sign + text,
    holds: (values: boolean[]) => !holds(values),
  }));
  const choice = fc.tuple(below, below, below).map(([test, yes, no]) => ({
    text: `ite((${test.text} ∧ ⊤), (${yes.text} ∧ ⊤), (${no.text} ∧ ⊤))`,
    holds: (values: boolean[]) => (test.holds(values) ? yes : no).holds(values),
  }));
  return fc.oneof(atom, negation, choice, { arbitrary: binary, weight: 5 });
}

export const NUMBER_DECLARATIONS = `(declare-const p Bool) (declare-const x Int) (declare-const y Int)
(declare-const z Real) (declare-const w Real) (define-fun half ((x Real)) Real (/ x 2))
`;

const DIVISOR = fc.constantFrom("2", "3", "(- 2)", "(- 4 1)", "1", "(- 1)");

function numberTerm(depth: number, isReal: boolean): fc.Arbitrary<string> {
  const leaf = isReal
    ? fc.constantFrom("z", "w", "z", "0.5", "(- 1.25)", "(/ 7 3)", "2.0")
    : fc.constantFrom("x", "y", "x", "0", "1", "(- 3)", "5");
  if (depth === 0) return leaf;
  const [whole, real] = [numberTerm(depth - 1, false), numberTerm(depth - 1, true)];
  const below = isReal ? real : whole;
  const own = isReal
    ? [
        call("to_real", whole),
        call("/", real, DIVISOR),
        call("half", real),
        call("+", whole, real),
        call("*", fc.constant("1.5"), whole),
      ]
    : [call("to_int", real), call("div", whole, DIVISOR), call("mod", whole, DIVISOR)];
  return fc.oneof(
    leaf,
    ...own,
    ...["+", "-"].map((op) => call(op, several(below))),
    ...["-", "abs"].map((op) => call(op, below)),
    call("*", DIVISOR, below),
    call("*", below, DIVISOR),
    call("ite", fc.oneof(fc.constant("p"), call("<", whole, real)), below, below),
  );
}

/** SMT-LIB formulas over NUMBER_DECLARATIONS, with every operator of arithmetic. */
export function comparison(depth: number): fc.Arbitrary<string> {
  const [whole, real] = [numberTerm(depth, false), numberTerm(depth, true)];
  const atom = fc.oneof(
    ...["<=", "<", ">=", ">", "=", "distinct"].map((op) => call(op, several(fc.oneof(whole, real)))),
    call("is_int", real),
  );
  return fc.oneof(atom, call("not", atom), call("xor", atom, atom));
}

export const COLLECTION_DECLARATIONS = `(declare-const p Bool) (declare-const i Int) (declare-const j Int)
(declare-const a (Array Int Int)) (declare-const b (Array Int Int)) (declare-const m (Array Bool Bool))
(declare-const S (Set Int)) (declare-const T (Set Int)) (declare-fun f (Int) Int)
`;

export const TEXTBOOK_DECLARATIONS =
  "p : Bool; i, j : Int; a, b : Array(Int, Int); m : Array(Bool, Bool); S, T ⊆ ℤ; f : Int → Int\n";

interface Collections {
  index: fc.Arbitrary<string>;
  array: fc.Arbitrary<string>;
  set: fc.Arbitrary<string>;
  atom: fc.Arbitrary<string>;
}

/** SMT-LIB terms over COLLECTION_DECLARATIONS. A set is on the left of each ∅, which tells its sort. */
export function collections(depth: number): Collections {
  const leaves = {
    index: fc.constantFrom("i", "j", "0", "1"),
    array: fc.constantFrom("a", "b"),
    set: fc.constantFrom("S", "T"),
    atom: fc.constant("p"),
  };
  if (depth === 0) return leaves;
  const { index, array, set, atom } = collections(depth - 1);
  const setOrEmpty = fc.oneof(set, set, fc.constant("(as set.empty (Set Int))"));
  return {
    index: fc.oneof(
      leaves.index,
      call("select", array, index),
      call("f", index),
      call(
        "+",
        leaves.index.filter((leaf) => leaf > "9"),
        index,
      ),
    ),
    array: fc.oneof(leaves.array, call("store", array, index, index), call("ite", atom, array, array)),
    set: fc.oneof(leaves.set, ...["union", "inter", "minus"].map((op) => call(`set.${op}`, set, setOrEmpty))),
    atom: fc.oneof(
      call("=", index, index),
      call("<", index, index),
      call("=", array, array),
      call("=", set, setOrEmpty),
      call("set.member", index, set),
      call("set.subset", set, setOrEmpty),
      call("select", fc.oneof(fc.constant("m"), call("store", fc.constant("m"), atom, atom)), atom),
    ),
  };
}
