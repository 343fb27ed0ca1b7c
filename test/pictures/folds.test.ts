// A fold never hides what the step uses, and opens on a click.
import { assert, expect, test } from "vitest";
import type { Derivation } from "../../src/derivation/derivation.ts";
import { atomOf, negateAll } from "../../src/logic/clause.ts";
import { nodesOf } from "../../src/pictures/tree/node.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { indexOf } from "../../src/teaching/search-index.ts";
import { searchTrees } from "../../src/teaching/search-tree.ts";
import { theorySceneOf } from "../../src/teaching/theory-scene.ts";
import { focusAt, MIN_ROWS } from "../../src/teaching/tree-focus.ts";
import { termsOf } from "../../src/theories/combination/picture/classes.ts";
import type { TheoryScene } from "../../src/theories/picture.ts";
import { PICTURES } from "../../src/theories/pictures.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { tracedTrailOf } from "../../src/theories/simplex/picture/view-model.ts";
import { forSeeds, type Random, times } from "../support/random.ts";
import { anyLine } from "../teaching/lines.ts";
import { derive } from "../theories/euf/picture/scenes.ts";

const ROOMS = [
  { width: 650, height: 400 },
  { width: 350, height: 380 },
];

/** Every object in a picture. */
const partsOf = (value) =>
  value && typeof value === "object" ? [value, ...Object.values(value).flatMap(partsOf)] : [];

const opener = (picture) => partsOf(picture).find(({ span }) => span === "Show more")?.action.set;

/** The steps whose lemma has the most literals. */
function sceneWithLemma(derivation: Derivation, random: Random, choices): TheoryScene {
  const view = { room: random.pick(ROOMS), choices, isExport: false, isSatisfied: false };
  return times(derivation.line.length + 1, (position) =>
    theorySceneOf(sceneOf({ ...derivation, position }), view),
  )
    .filter(({ claim }) => claim)
    .reduce((best, each) => (each.claim.proof.clause.length > best.claim.proof.clause.length ? each : best));
}

const chain = (length: number, link: (i: number) => string) => times(length, link).join(", ");
const lemmaNames = ({ problem, claim }: TheoryScene, pattern = /^x/) =>
  [...termsOf(problem, claim.proof.clause)]
    .map(({ name }) => name)
    .filter((name) => pattern.test(name ?? ""));
const lettered = (picture) =>
  partsOf(picture)
    .filter(({ kind }) => kind === "figure")
    .flatMap(partsOf)
    .map(({ title }) => title);
const within = (picture, label: string) => partsOf(partsOf(picture).find((part) => part.label === label));
const written = (label: string) => (picture) => within(picture, label).map(({ formula }) => formula);

const CASES = [
  {
    name: "congruence closure",
    input: (n) =>
      `${chain(25, (i) => `y${i} = z${i}`)}, ${chain(n, (i) => `x${i} = x${i + 1}`)}, f(x0) ≠ f(x${n})`,
    used: lemmaNames,
    shown: lettered,
  },
  {
    name: "difference logic",
    input: (n) =>
      `${chain(15, (i) => `y${i} - z${i} <= 1`)}, ${chain(n, (i) => `x${i} - x${(i + 1) % n} <= -1`)}`,
    used: lemmaNames,
    shown: lettered,
  },
  {
    name: "offsets",
    input: (n) =>
      `${chain(n + 1, (i) => `x${i}, y${i}, z${i}`)} : Int\nf : Int -> Int\n${chain(14, (i) => `y${i} = z${i} + 1`)}, ${chain(14, (i) => `f(y${i}) = f(z${i}) + 2`)}, ${chain(n, (i) => `x${i} = x${i + 1} + 1`)}, f(x0) ≠ f(x${n} + ${n})`,
    used: lemmaNames,
    shown: written("What the trail says"),
  },
  {
    name: "combination",
    input: (n) =>
      `${chain(20, (i) => `f(y${i}) = z${i}`)}, ${chain(n, (i) => `x${i} <= x${i + 1}`)}, 2 * x${n} < 2 * x0, x0 + y0 + z0 <= 1`,
    choices: { page: "theories" },
    used: ({ claim }) => claim.proof.clause.map(atomOf),
    shown: (picture) => within(picture, "Theories").map(({ literal }) => atomOf(literal)),
  },
  {
    name: "arrays",
    input: (n) =>
      `${chain(n, (i) => `read(b${i}, j${i}) = v${i}`)}, ${chain(6, (i) => `x${i} = x${i + 1}`)}, ${chain(5, (i) => `read(x${i + 1}, k) = w${i}`)}, read(x0, k) ≠ read(x6, k)`,
    choices: { page: "arrays" },
    used: (scene) => lemmaNames(scene, /^(x[06]|k)$/),
    shown: written("Picture"),
  },
  {
    name: "sets",
    input: (n) =>
      `${chain(n, (i) => `y${i} ∈ B${i}`)}, e ∈ x0, ${chain(10, (i) => `x${i} = x${i + 1}`)}, e ∉ x10`,
    choices: { page: "sets" },
    used: lemmaNames,
    shown: written("Picture"),
  },
];

test.each(CASES)(
  "$name shows its lemma, and more on a click",
  async ({ input, used, shown, choices = {} }) => {
    const draws = new Map();
    for (const [id, load] of Object.entries(PICTURES)) draws.set(id, (await load()).default);
    forSeeds(2, (random) => {
      const scene = sceneWithLemma(derive(input(random.between(14, 30)), "online"), random, choices);
      const draw = draws.get(theoryOf(scene.problem).id);
      const picture = draw(scene);
      expect(used(scene).length).toBeGreaterThan(2);
      expect(shown(picture)).toEqual(expect.arrayContaining(used(scene)));
      const opened = draw({ ...scene, choices: { ...scene.choices, ...opener(picture) } });
      expect(shown(opened)).toEqual(expect.arrayContaining(used(scene)));
      expect(new Set(shown(opened)).size).toBeGreaterThan(new Set(shown(picture)).size);
    });
  },
);

test("the tableau has all of the lemma, and more when it is opened", () => {
  forSeeds(2, (random) => {
    const n = random.between(14, 30);
    const input = `${chain(15, (i) => `y${i} + 2 * z${i} <= 1`)}, ${chain(n, (i) => `x${i} < x${(i + 1) % n}`)}`;
    const { problem, trail, claim } = sceneWithLemma(derive(input, "online"), random, {});
    const traced = (openness) => tracedTrailOf(problem, trail, negateAll(claim.proof.clause), openness);
    expect(traced(1).trace.conflict).toBeDefined();
    expect([traced(1).traced, traced(4).traced]).toEqual([n, n + 15]);
  });
});

test("the search tree shows where the search is and where a jump came from, and every fold opens", () => {
  let folds = 0;
  forSeeds(40, (random) => {
    const { line } = anyLine(random);
    const [index, position] = [indexOf(line).extend(), random.between(0, line.length)];
    const focus = focusAt(index, position, MIN_ROWS);
    const request = { index, position, focus, tip: undefined, rows: MIN_ROWS, budget: 0 };
    const nodesWith = (opened: string[]) => nodesOf(searchTrees({ ...request, opened }));
    const plain = (opened: string[]) =>
      nodesWith(opened)
        .filter(({ opens }) => !opens)
        .map(({ key }) => key);
    const tip = focus.path.at(-1);
    expect(plain([])).toContain(`branch ${tip.id}`);
    if (tip.kind === "asserted")
      expect(plain([])).toEqual(expect.arrayContaining([`leaf ${tip.id - 1}`, `branch ${tip.parent.id}`]));
    for (const { opens } of nodesWith([]).filter(({ opens }) => opens)) {
      folds++;
      assert(plain([opens]).length > plain([]).length, `${opens} opens`);
      expect(plain([opens])).toEqual(expect.arrayContaining(plain([])));
    }
  });
  expect(folds).toBeGreaterThan(10);
});
