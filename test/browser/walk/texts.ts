/** A formula for each theory's view, under that view's accessible name. */
export const THEORY_FORMULAS = {
  "Congruence closure": "g(a) = c, f(g(a)) != f(c) | g(a) = d, c != d | p",
  "Congruence closure with offsets": "a, b : Int; a = b + 1 | p, f(a) != f(b + 1) | a = b, ~p | f(a) = b + 2",
  "Constraint graph": "x - y <= 1 | p, y - z <= 2, z - x <= -4 | x - z < 0, ~p | x = y",
  Simplex: "x + y >= 2, 2x - y >= 0 | p, x + 2y <= 1 | x - 3y > 4, ~p",
  Arrays: `(declare-sort U 0) (declare-const a (Array U U)) (declare-const i U) (declare-const j U)
    (assert (distinct (select (store a i i) j) (select a j))) (check-sat)`,
  Sets: `(declare-sort U 0) (declare-const A (Set U)) (declare-const B (Set U)) (declare-const e U)
    (assert (set.member e (set.union A B))) (assert (not (set.member e A))) (check-sat)`,
  "Combination of theories": "x <= y, y + z <= x, z >= 0, f(x) - f(y) != z",
};

const GOOD = [
  ...Object.values(THEORY_FORMULAS),
  "p | q, ~p | q, p | ~q, ~p | ~q",
  "(p <-> q) & (q -> r) & ~(r | s & p)",
  "p cnf 3 4\n1 2 0\n-1 3 0\n-2 3 0\n-3 -1 0\n",
  "p cnf 0 0",
  "p cnf 1 2\n0\n1 1 -1 0",
  "__proto__ | constructor, ~toString",
  "a = a, f(a) != f(a) | b = c",
  "x < x",
  "true",
  "false",
  `(declare-const x Int) (declare-const y Int) (assert (< 0 (+ (* 3 x) (* 2 y)) 2)) (assert (<= 0 x 4))
    (check-sat) (push 1) (assert (= x (* 2 y))) (check-sat)`,
];

const BAD = [
  "",
  "(p | q",
  "p ∨ ∨ q",
  "f(a) = f(a, b)",
  "x * y > 1",
  "p cnf 2 1\n1 x 0",
  "(assert (forall ((x Int)) (> x 0)))",
  '{"format": "backjump", "version": 1}',
  '{"format": "backjump", "version": 1, "system": "full", "clauses": [[1]], "steps": [{"rule": "Fail", "clause": [1]}]}',
  "#v1=AAAA",
  "<b>$\\or$</b> 🙂",
];

export const FORMULAS = [...GOOD, ...BAD];

/** For fields that want a literal, a clause, a number or a name. */
export const WORDS = [
  ...["1", "-1", "2", "3", "0", "7", "12", "0.5", "99999999999999999999", "1e9", "-"],
  ...["p", "~p", "p | q", "-6 | 7 | 8", "1, -2", "p | ~p", "⊥", "a = b", "x <= 1", "x - y < 0", "f(x) = z"],
  ...["", " ", "(", "__proto__", "<b>$x$</b>", "é🙂", "unit"],
];
