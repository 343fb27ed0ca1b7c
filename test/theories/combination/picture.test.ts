import { expect, test } from "vitest";
import { GALLERY } from "../../../src/course/gallery/gallery.ts";
import { startDerivation } from "../../../src/derivation/derivation.ts";
import { derivationFrom } from "../../../src/derivation/from-input.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import { purificationOf } from "../../../src/encoding/purify.ts";
import { printLiteral, printTerm } from "../../../src/logic/print.ts";
import { TEACHING } from "../../../src/search/settings.ts";
import { sceneOf } from "../../../src/teaching/scene.ts";
import { claimsOf } from "../../../src/teaching/theory-scene.ts";
import { chainsOf } from "../../../src/theories/arrays/chains.ts";
import { gridsOf } from "../../../src/theories/arrays/picture/cells.ts";
import { lemmasOf } from "../../../src/theories/claim.ts";
import { overviewOf } from "../../../src/theories/combination/overview.ts";
import { TermClasses, termsOf } from "../../../src/theories/combination/picture/classes.ts";
import { sharedLiteralsOf } from "../../../src/theories/combination/picture/exchange.ts";
import { congruencesFor, withCertificate } from "../../../src/theories/combination/picture/lemmas.ts";
import { textsOf } from "../../../src/theories/combination/picture/replacement.ts";
import { arithmeticOf } from "../../../src/theories/combination/pure-arithmetic.ts";
import { casesOf } from "../../../src/theories/difference/picture/sums.ts";
import { theoryOf } from "../../../src/theories/registry.ts";
import { membershipsOf } from "../../../src/theories/sets/picture/memberships.ts";
import { forSeeds } from "../../support/random.ts";
import { LOGICS, randomProblem } from "./problems.ts";

const inputOf = (id: string) => GALLERY.find((example) => example.id === id).input;

/** The scene after the first step of a rule. */
function after(input: string, rule: string) {
  const derivation = runOn(derivationFrom(input, { strategy: "propagate" }).derivation);
  const position = derivation.line.steps.findIndex((step) => step.rule === rule) + 1;
  expect(position).toBeGreaterThan(0);
  const scene = sceneOf({ ...derivation, position });
  const literals = scene.state.trail.literals();
  const [claim] = claimsOf(scene).current;
  const focus = termsOf(scene.problem, claim?.proof.clause ?? []);
  return { ...scene, literals, claim, focus, classes: new TermClasses(scene.problem, literals) };
}

const gridAt = ({ problem, literals, classes, focus }) =>
  gridsOf(chainsOf(problem, literals), classes, focus, 4)[0];
const names = (terms) => terms.map((term) => printTerm(term)).join(" = ");

test.each(["branch-and-bound", "disequality-split", "hbmc-arrays"])(
  "%s: a split is its step's claim",
  (id) => {
    const { claim, last } = after(inputOf(id), "ExtendedLearn");
    expect(claim).toMatchObject({ kind: "learned", proof: { kind: "theory", clause: last.clause } });
  },
);

test.each([
  ["i ≠ j", ["written", "kept"]],
  ["i = j", ["written"]],
  ["v ≠ w", ["written", "open"]],
])("with %s a write leaves its cells %j", (relation, effects) => {
  const { rows } = gridAt(after(`${relation}\nread(write(a, i, v), j) = w`, "UnitPropagate"));
  expect(rows[1].cells.map(({ effect }) => effect)).toEqual(effects);
});

test.each([
  ["read(a, i) = v, a = write(b, j, w)", ["read(a, i)", "w"]],
  ["write(a, i, v) = write(b, i, w)", ["v w"]],
])("equal arrays show the same cells: %s", (input, expected) => {
  const { problem } = derivationFrom(input).derivation;
  const literals = problem.clauses.flat();
  const { rows } = gridAt({
    problem,
    literals,
    classes: new TermClasses(problem, literals),
    focus: new Set(),
  });
  const contents = rows
    .filter(({ version }) => version.equals.length > 0)
    .map(({ cells }) =>
      cells.map(({ written, alsoWritten, read }) =>
        [written ?? read, ...alsoWritten].map((term) => printTerm(term)).join(" "),
      ),
    );
  expect(contents).toEqual([expected, expected]);
});

test("a witness has a column as soon as its lemma is learned, and it alone is fresh", () => {
  const scene = after(inputOf("array-witness"), "ExtendedLearn");
  const indexes = gridAt(scene).indexes.map((index) => [names(index), scene.classes.isFresh(index[0])]);
  expect(indexes).toEqual([
    ["i", false],
    ["k₁", true],
  ]);
});

test("a long chain is folded around the lemma", () => {
  const chain = Array.from({ length: 12 }).reduce((array, _, n) => `write(${array}, i${n}, v${n})`, "a");
  const scene = after(`read(${chain}, j) ≠ read(a, j)`, "UnitPropagate");
  const focus = new Set(scene.problem.terms.filter(({ name }) => name === "a" || name === "j"));
  const { rows, indexes, arrayCount, indexCount } = gridAt({ ...scene, focus });
  expect([rows.length, arrayCount, indexes.length, indexCount]).toEqual([4, 13, 4, 13]);
  expect([rows[0].version.term.name, rows[1].continues, rows[2].continues]).toEqual(["a", false, true]);
  expect(indexes.map(names)).toContain("j");
});

test("a congruence between reads cites the chains of both arguments", () => {
  const { problem, claim } = after(inputOf("hbmc-arrays"), "Learn");
  const [{ chains }] = congruencesFor(problem, withCertificate(claim, claim.proof.certificate.proof));
  const ends = chains.slice(1).map(({ left, right }) => names([problem.terms[left], problem.terms[right]]));
  expect(ends).toEqual(["write(b, j, w) = a", "j = i"]);
});

test("equal elements share a column", () => {
  const { problem, literals, classes, focus } = after("x ∈ A ∪ B, y ∉ A, x = y, z ∉ B", "ExtendedLearn");
  const [{ elements, rows }] = membershipsOf(problem, literals, classes, focus, 4);
  expect(elements.map(names)).toEqual(["x = y", "z"]);
  expect(rows.map(({ set, cells }) => `${printTerm(set)}: ${cells}`)).toEqual([
    "A: out,open",
    "B: open,out",
    "A ∪ B: in,open",
  ]);
});

test.each([
  ["Decide", "x = v₁", { kind: "decided" }],
  ["Backjump", "x ≠ v₁", { kind: "entailed", from: "euf" }],
])("after %s the theories exchange %s", (rule, text, source) => {
  const { problem, state } = after(inputOf("cmu-non-convex"), rule);
  const messages = sharedLiteralsOf(problem, state.trail, overviewOf(problem, state.trail));
  expect(messages).toMatchObject([source]);
  expect(printLiteral(problem, messages[0].literal)).toBe(text);
});

test("purification marks the subterm that each step names", () => {
  const { problem } = derivationFrom(inputOf("cmu-7")).derivation;
  const steps = [...purificationOf(problem)].map((step) =>
    textsOf(step).map(({ around, marked }) => around.join(`[${marked}]`)),
  );
  expect(steps).toEqual([
    ["f([f(x)] − f(y)) ≠ f(z)", "f([v₁] − f(y)) ≠ f(z)"],
    ["f(v₁ − [f(y)]) ≠ f(z)", "f(v₁ − [v₂]) ≠ f(z)"],
    ["f([v₁ − v₂]) ≠ f(z)", "f([v₃]) ≠ f(z)"],
  ]);
});

test.each([
  ["QF_AX", ["grids"]],
  ["QF_UFIDL", ["chains", "cycles"]],
  ["QF_UFLRA", ["chains"]],
  ["QF_UFLIA", ["chains"]],
  ["QF_ALIA", ["grids"]],
  ["QF_AUFLIA", ["grids"]],
  ["nested arrays", ["chains", "grids"]],
  ["finite arrays", ["chains", "grids"]],
  ["sets", ["chains"]],
  ["sets of numbers and of truth values", ["chains"]],
])("random runs of %s have %j, which are drawn whole", (logic, expected) => {
  const seen = { chains: 0, cycles: 0, grids: 0 };
  forSeeds(3, (random) => {
    const problem = randomProblem(random, LOGICS[logic]);
    if (theoryOf(problem)?.id !== "combination") return;
    const derivation = runOn(startDerivation({ problem, strategy: "propagate", settings: TEACHING }));
    for (let position = 0; position <= Math.min(derivation.line.length, 40); position++) {
      const scene = sceneOf({ ...derivation, position });
      const { problem } = scene;
      const literals = scene.state.trail.literals();
      const classes = new TermClasses(problem, literals);
      for (const claim of claimsOf(scene).current)
        for (const lemma of lemmasOf(claim.proof)) {
          const { component, solver, proof } = lemma.certificate;
          const own = withCertificate({ ...claim, proof: lemma }, proof);
          const focus = termsOf(problem, lemma.clause);
          for (const { rows, indexes } of gridsOf(chainsOf(problem, literals), classes, focus, 4)) {
            expect(rows[0].cells).toHaveLength(indexes.length);
            seen.grids++;
          }
          if (component === "euf")
            for (const { left, right, links } of congruencesFor(problem, own)[0].chains) {
              expect([left, ...links.map((link) => link.right)]).toEqual([
                ...links.map((link) => link.left),
                right,
              ]);
              seen.chains++;
            }
          if (solver === "difference") {
            const [sums] = casesOf(arithmeticOf(problem).problem, own, "minuend-first");
            expect(sums.map(({ arcs, implied }) => arcs.length + (implied ? 1 : 0))).toEqual(
              proof.cycles.map((cycle) => cycle.length),
            );
            seen.cycles++;
          }
        }
    }
  });
  for (const kind of expected) expect(seen[kind], kind).toBeGreaterThan(0);
});
