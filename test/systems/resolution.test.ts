import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { type Derivation, startDerivation } from "../../src/derivation/derivation.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { exported } from "../../src/export/export.ts";
import { drawnFor } from "../../src/export/picture/subjects.ts";
import { apply } from "../../src/kernel/reducer.ts";
import { refutationOf } from "../../src/kernel/resolution.ts";
import type { State } from "../../src/kernel/state.ts";
import type { AnyStep, Step } from "../../src/kernel/step.ts";
import type { Clause } from "../../src/logic/clause.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { proofGraphOf } from "../../src/pictures/proof/graph.ts";
import { layOutProof } from "../../src/pictures/proof/layout.ts";
import { proofLines } from "../../src/pictures/proof/lines.ts";
import { conclusionOf } from "../../src/search/conclusion.ts";
import { type ProofTask, runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { type Settings, TEACHING } from "../../src/search/settings.ts";
import { MAX_CLAUSES } from "../../src/systems/resolution/davis-putnam.ts";
import { applicabilityOf } from "../../src/teaching/applicable-rules.ts";
import { narrate } from "../../src/teaching/narration.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { pigeonhole, randomClause, randomSettings, threeSat, untidyClauses } from "../support/generators.ts";
import { cases, forSeeds, Random, times } from "../support/random.ts";
import { scriptOf, z3Verdict } from "../support/z3.ts";

const finish = <Result>(task: ProofTask<Result>) =>
  runTask(task, (question) => prove(question.problem, question));
const begin = (clauses: readonly Clause[], settings: Partial<Settings> = {}) =>
  startDerivation({
    problem: propositionalProblem(clauses),
    system: "resolution",
    settings: { ...TEACHING, ...settings },
  });
const endOf = ({ line }: Derivation) => line.stateAt(line.length);
const verdictOf = (derivation: Derivation) =>
  finish(conclusionOf(derivation.problem, endOf(derivation))).kind;
const clausesOf = (state: State) => state.clauses.members().map(({ clause }) => clause);

// The reference: the rules' definitions over lists, with none of the project's code.
const keyOf = (clause: Clause) => [...new Set(clause)].sort().join();
const setOf = (clauses: readonly Clause[]) => [...new Set(clauses.map(keyOf))].sort();
const isTrivial = (clause: Clause) => clause.some((l) => clause.includes(-l));
const join = (a: Clause, b: Clause, l: number) => [
  ...new Set([...a.filter((x) => x !== l), ...b.filter((x) => x !== -l)]),
];
const modelsOf = (clauses: readonly Clause[], atoms: number) =>
  times(2 ** atoms, (bits) => bits).filter((bits) =>
    clauses.every((clause) => clause.some((l) => ((bits >> (Math.abs(l) - 1)) & 1) === +(l > 0))),
  );

function reference(set: readonly Clause[], { rule, literal: l = 0, premises = [], clause = [] }: AnyStep) {
  const indexOf = (wanted: Clause) => set.findIndex((each) => keyOf(each) === keyOf(wanted));
  if (indexOf([]) >= 0) return undefined;
  if (rule === "Resolve") {
    const [a, b] = premises;
    const isLegal = indexOf(a) >= 0 && indexOf(b) >= 0 && a.includes(l) && b.includes(-l);
    return isLegal && keyOf(clause) === keyOf(join(a, b, l)) ? [...set, clause] : undefined;
  }
  if (rule === "Delete") {
    const rest = set.filter((_, i) => i !== indexOf(clause));
    const isRedundant = isTrivial(clause) || rest.some((other) => other.every((x) => clause.includes(x)));
    return indexOf(clause) >= 0 && isRedundant ? rest : undefined;
  }
  const rest = set.filter((each) => !each.includes(l) && !each.includes(-l));
  const having = (x: number) => set.filter((each) => each.includes(x) && !each.includes(-x));
  const resolvents = having(l).flatMap((a) => having(-l).map((b) => join(a, b, l)));
  return rest.length < set.length ? [...rest, ...resolvents.filter((each) => !isTrivial(each))] : undefined;
}

function randomStep(random: Random, set: readonly Clause[], atoms: number): AnyStep {
  const some = () =>
    set.length > 0 && random.chance(0.9) ? random.shuffled(random.pick(set)) : randomClause(random, atoms, 2);
  if (random.chance(0.05)) return { rule: "Eliminate", literal: random.literal(atoms + 1) };
  if (random.chance(0.25)) return { rule: "Delete", clause: some() };
  const [a, b] = [some(), some()];
  const literal = random.pick([...a.filter((l) => b.includes(-l)), random.literal(atoms)]);
  const right = join(a, b, literal);
  const wrong = [
    right.filter((l) => !right.includes(-l)),
    right.slice(1),
    [...new Set([...right, random.literal(atoms)])],
  ];
  return {
    rule: "Resolve",
    literal,
    premises: [a, b],
    clause: random.chance(0.7) ? right : random.pick(wrong),
  };
}

describe("Iowa's Davis–Putnam example (Tinelli)", () => {
  const input = [
    [1, 2],
    [1, -2],
    [-1, 3],
    [-1, -3],
  ];
  const published = [2, 1, 3].map((literal) => ({ rule: "Eliminate", literal }));

  test("its steps give its clause sets", () => {
    const { line } = begin(input);
    for (const step of published) expect(line.append(step as Step)).toBeUndefined();
    expect([1, 2, 3].map((i) => setOf(clausesOf(line.stateAt(i))))).toEqual(
      [[[1], [-1, 3], [-1, -3]], [[3], [-3]], [[]]].map(setOf),
    );
    expect(line.stateAt(3).failedOn?.clause).toEqual([]);
  });

  test("the strategy takes them unaided, unless atoms are given", () => {
    expect(runOn(begin(input)).line.steps).toEqual(published);
    expect(runOn(begin(input, { decide: [3] })).line.steps[0]).toEqual({ rule: "Eliminate", literal: 3 });
  });
});

test("resolving on two literals at once is named as the mistake", () => {
  const start = begin([
    [1, 2],
    [-1, -2],
  ]);
  const { refusal } = apply(endOf(start), {
    rule: "Resolve",
    literal: 1,
    premises: [
      [1, 2],
      [-1, -2],
    ],
    clause: [],
  });
  expect(printPhrase(start.problem, refusal?.detail() ?? [])).toContain("two literals at once");
  expect(verdictOf(start)).toBe("sat");
});

test("random walks agree with the reference, keep the verdict, and can be finished by the strategy", () => {
  const seen = new Set<string>();
  forSeeds(cases(150), (random) => {
    const atoms = random.between(2, 5);
    const input = untidyClauses(random, atoms, random.between(2, 4 * atoms));
    const derivation = begin(input, { resolveBy: random.pick(["elimination", "conflicts"] as const) });
    const models = modelsOf(input, atoms);
    const verdict = models.length > 0 ? "sat" : "unsat";
    for (let i = random.below(60); i > 0; i--) {
      const set = clausesOf(endOf(derivation));
      const step = randomStep(random, set, atoms);
      const expected = reference(set, step);
      expect(!derivation.line.append(step as Step), JSON.stringify(step)).toBe(!!expected);
      seen.add(`${step.rule} ${!!expected}`);
      if (!expected) continue;
      expect(setOf(clausesOf(endOf(derivation)))).toEqual(setOf(expected));
      const now = modelsOf(expected, atoms);
      expect(models.every((model) => now.includes(model)) && now.length > 0).toBe(models.length > 0);
      expect(["open", verdict]).toContain(verdictOf(derivation));

      const scene = sceneOf({ ...derivation, position: derivation.line.length });
      expect(printPhrase(derivation.problem, narrate(scene).text)).not.toContain("undefined");
      const mayDelete = clausesOf(scene.state).some((clause) =>
        reference(clausesOf(scene.state), { rule: "Delete", clause }),
      );
      expect(applicabilityOf(scene, "Delete").status === "applies").toBe(mayDelete);
    }
    expect(verdictOf(runOn(derivation))).toBe(verdict);
    if (verdict === "sat") return;
    const lines = proofLines(refutationOf(endOf(derivation)));
    for (const line of lines.filter((each) => each.kind !== "input")) {
      if (line.kind !== "resolution") throw new Error(`a line is a ${line.kind}`);
      const [a, b] = line.premises.map((number) => lines[number - 1].clause);
      const pivots = [line.pivot ?? 0, -(line.pivot ?? 0)].filter((l) => a.includes(l) && b.includes(-l));
      expect(pivots.map((l) => keyOf(join(a, b, l)))).toContain(keyOf(line.clause));
    }
  });
  expect(seen.size).toBe(6);
});

test.each(["elimination", "conflicts"] as const)(
  "the strategy by %s ends in z3's verdict",
  async (resolveBy) => {
    const verdicts = new Set<string>();
    for (let seed = 0; seed < 12; seed++) {
      const random = new Random(seed);
      const problem = threeSat(random, 9, 5);
      const { scheme, minimise, levelZero, learn, restarts, forgetting, pure } = randomSettings(random, 9);
      const run = runOn(
        begin(problem.clauses, { scheme, minimise, levelZero, learn, restarts, forgetting, pure, resolveBy }),
      );
      verdicts.add(verdictOf(run));
      expect(verdictOf(run)).toBe(await z3Verdict(scriptOf(problem)));
      if (resolveBy === "conflicts" && verdictOf(run) === "unsat")
        expect(new Set(run.line.steps.map(({ rule }) => rule))).toEqual(new Set(["Resolve"]));
    }
    expect(verdicts.size).toBe(2);
  },
);

test("where elimination reaches its limit, the engine's refutation takes over", () => {
  const { line } = runOn(begin(threeSat(new Random(1), 40, 6).clauses));
  const last = line.steps.findLastIndex(({ rule }: AnyStep) => rule === "Eliminate");
  expect(last).toBeGreaterThanOrEqual(0);
  expect(line.stateAt(last + 1).clauses.size).toBeLessThanOrEqual(MAX_CLAUSES);
  expect(line.steps.at(-1)).toMatchObject({ rule: "Resolve", clause: [] });
});

test("the graph has premises above resolvents and no overlap, and a large one is folded", () => {
  for (const holes of [1, 2, 4]) {
    const { nodes, isPartial } = proofGraphOf(
      endOf(runOn(begin(pigeonhole(holes).clauses, { resolveBy: "conflicts" }))),
    );
    expect([isPartial, nodes.some(({ isFolded }) => isFolded)]).toEqual([holes === 4, holes === 4]);
    expect(nodes.filter(({ clause }) => clause.length === 0)).toHaveLength(1);
    const sized = nodes.map(({ premises, clause }) => ({ premises, width: 30 + 20 * clause.length }));
    const { centres } = layOutProof(sized, 400);
    sized.forEach(({ premises, width }, i) => {
      for (const premise of premises) expect(centres[premise][1]).toBeLessThan(centres[i][1]);
      for (const [j, [x, y]] of centres.slice(0, i).entries())
        if (y === centres[i][1])
          expect(Math.abs(x - centres[i][0])).toBeGreaterThan((width + sized[j].width) / 2);
    });
  }
});

test("the frozen document opens whole, and its graph exports", async () => {
  const text = readFileSync(new URL("../frozen/v1.1/resolution.json", import.meta.url), "utf8");
  const { derivation, illegal } = finish(readDocument(text));
  expect(illegal).toBeUndefined();
  expect(verdictOf(derivation)).toBe("unsat");
  expect(JSON.parse(writeDocument(derivation))).toMatchObject(JSON.parse(text));
  const result = exported(
    derivation,
    { subject: "graph", format: "tikz" },
    await drawnFor("graph", derivation),
  );
  expect("lines" in result && [...result.lines].join("\n")).toContain("\\bot");
});
