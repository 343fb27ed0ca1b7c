import { expect, test } from "vitest";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { TEACHING } from "../../src/search/settings.ts";
import {
  derivationOf,
  distinctionsOf,
  nameOf,
  sameRuns,
  samplesOf,
  settingsOf,
  sizesUpTo,
  strategiesFor,
} from "../../src/teaching/compare/comparison.ts";
import { GENERATORS } from "../../src/teaching/compare/generators.ts";
import { READY_COMPARISONS } from "../../src/teaching/compare/ready.ts";
import { medianCost, Trial } from "../../src/teaching/compare/trial.ts";
import { choicesFrom } from "../../src/ui/compare/choices.ts";

const NEVER = Number.POSITIVE_INFINITY;

const tallyOf = ({ problem, strategy, settings }, steps = NEVER, milliseconds = NEVER, now = () => 0) =>
  new Trial(problem, strategy, settings, { steps, milliseconds }, now).advance(NEVER);

test.each(GENERATORS)("on $id a trial counts what the reducer accepts", ({ id, sizes }) => {
  const subject = { generator: id, size: Math.ceil(sizes.usual / 4), seed: 3 };
  for (const strategy of strategiesFor(derivationOf(subject))) {
    for (const preset of ["textbook", "tuned"] as const) {
      const derivation = derivationOf(
        subject,
        settingsOf({ preset, changes: {} }, TEACHING, subject),
        strategy,
      );
      const tally = tallyOf(derivation);
      const { line, problem } = runOn(derivation);
      const end = line.stateAt(line.length);
      expect(tally).toMatchObject({
        ...line.countsAt(line.length),
        steps: line.length,
        lemmas: end.clauses.size - problem.clauses.length,
        restarts: line.steps.filter(({ rule }) => /Restart|VeryLazy/.test(rule)).length,
        status: end.failedOn ? "unsat" : "sat",
      });
    }
  }
});

test("a run that hits a limit has no verdict", () => {
  const derivation = derivationOf({ generator: "pigeonhole", size: 4, seed: 0 });
  const { steps } = tallyOf(derivation);
  expect(tallyOf(derivation, steps).status).toBe("unsat");
  expect(tallyOf(derivation, steps - 1)).toMatchObject({ status: "step-limit", steps: steps - 1 });
  let clock = 0;
  expect(tallyOf(derivation, NEVER, 2, () => clock++).status).toBe("time-limit");
});

const MARGIN = 3;

test.each(READY_COMPARISONS)("“$title” makes its point: the first costs three times the others", (ready) => {
  const { subject, samples, contenders, stepLimit, measure } = ready;
  const talliesOf = (contender, limit) =>
    samplesOf(subject, samples).map((sample) =>
      tallyOf(derivationOf(sample, settingsOf(contender, TEACHING, sample), contender.strategy), limit),
    );
  const others = contenders.slice(1).map((contender) => medianCost(talliesOf(contender, stepLimit), measure));
  expect(others.every(({ exact }) => exact)).toBe(true);
  const enough = MARGIN * Math.max(...others.map(({ amount }) => amount));
  const limit = measure === "steps" ? Math.min(enough, stepLimit) : stepLimit;
  expect(medianCost(talliesOf(contenders[0], limit), measure).amount).toBeGreaterThanOrEqual(enough);
});

test("a median is exact only if the runs cut short cannot change it", () => {
  const costOf = (...runs) =>
    medianCost(runs.map(([steps, status]) => ({ steps, status })) as never, "steps");
  expect(costOf([90, "step-limit"], [5, "sat"], [7, "unsat"])).toEqual({ amount: 7, exact: true });
  expect(costOf([6, "time-limit"], [5, "sat"], [7, "unsat"])).toEqual({ amount: 6, exact: false });
  expect(costOf([1, "stopped"], [5, "sat"], [7, "unsat"])).toEqual({ amount: 5, exact: false });
});

const row = (strategy, changes = {}, preset = "textbook") => ({ strategy, preset, changes }) as never;

test("the opening example keeps its decisions, so every strategy meets its one conflict", () => {
  const { derivation } = derivationFrom(GALLERY[0].input, { decide: GALLERY[0].decide });
  const [dpll, cdcl] = (["dpll", "cdcl"] as const).map((strategy) => {
    const settings = settingsOf(row(strategy), derivation.settings, derivation);
    expect(settings.decide).toEqual(derivation.settings.decide);
    return tallyOf(derivationOf(derivation, settings, strategy));
  });
  expect([dpll.conflicts, cdcl.conflicts]).toEqual([1, 1]);
});

test("eager and the lazy strategies meet on EUF, whichever of them is on screen", () => {
  const lazy = derivationFrom("a = b\nb = c\nf(a) ≠ f(c)").derivation;
  const eager = derivationOf(lazy, TEACHING, "eager");
  expect(eager.problem.clauses.length).toBeGreaterThan(3);
  expect(derivationOf(eager, TEACHING, "online").problem.clauses).toEqual(lazy.problem.clauses);
  expect(tallyOf(eager).status).toBe("unsat");
  expect(strategiesFor(lazy)).toEqual(expect.arrayContaining(["eager", "online"]));
  expect(strategiesFor(eager)).toEqual(strategiesFor(lazy));
  for (const text of ["p ∨ q", "x − y ≤ 3"])
    expect(strategiesFor(derivationFrom(text).derivation)).not.toContain("eager");
});

test("a row is named by its changes, and any change of the runs makes results stale", () => {
  const contenders = [
    row("cdcl", { restarts: "luby", order: "vsids" }),
    row("cdcl", { order: "vsids" }, "page"),
  ];
  expect(nameOf(contenders[0])).toBe("cdcl, textbook, Decision order: VSIDS, Restarts: Luby");
  expect(distinctionsOf(contenders)).toEqual([["textbook", "Restarts: Luby"], ["as on the page"]]);
  const subject = { generator: "3-sat", size: 9, seed: 1 } as const;
  const contest = { subject, samples: 3, contenders, stepLimit: 10 };
  const same = (change, page = {}) =>
    sameRuns(
      [contest, TEACHING],
      [
        { ...contest, ...change },
        { ...TEACHING, ...page },
      ],
    );
  expect(same({ subject: { ...subject } }, { negation: "overline", order: "berkmin" })).toBe(true);
  expect(same({}, { phase: "false" })).toBe(false);
  for (const change of [
    { samples: 5 },
    { stepLimit: 11 },
    { subject: { ...subject, seed: 2 } },
    { contenders: contenders.toReversed() },
  ])
    expect(same(change)).toBe(false);
});

test("stored choices are kept where they make sense, and only there", () => {
  const defaults = choicesFrom({});
  expect(defaults).toMatchObject({ seed: 1, contenders: [], stepLimit: 100_000, measure: "steps" });
  for (const junk of [
    undefined,
    null,
    3,
    "x",
    [],
    { generator: "__proto__", measure: "toString", seed: -1, contenders: [1, 2] },
  ])
    expect(choicesFrom(junk)).toEqual(defaults);
  const good = {
    ...defaults,
    generator: "3-sat",
    size: 20,
    samples: 5,
    contenders: [row("dpll"), row("cdcl", { restarts: "luby" })],
  };
  expect(choicesFrom(JSON.parse(JSON.stringify(good)))).toEqual(good);
  expect(choicesFrom({ ...good, size: 1e9 })).toEqual({ ...good, size: 50 });
  expect(
    choicesFrom({ ...good, contenders: [row("dpll"), row("cdcl", { restarts: "often" })] }).contenders,
  ).toEqual([]);
});

test("a plot's sizes stay in range and end at the one chosen", () => {
  expect(sizesUpTo({ generator: "diamonds", size: 1, seed: 0 })).toEqual([1]);
  expect(sizesUpTo({ generator: "3-sat", size: 100, seed: 0 })).toEqual([
    10, 20, 30, 40, 50, 60, 70, 80, 90, 100,
  ]);
});
