import { openExample } from "../../src/course/gallery/example.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { exported } from "../../src/export/export.ts";
import { SUBJECTS } from "../../src/export/formats.ts";
import { layOutGraph } from "../../src/pictures/graph/lay-out.ts";
import { arrange } from "../../src/pictures/graph/node-order.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { graphSceneOf } from "../../src/teaching/speller.ts";
import { stepWithLemma } from "../../src/teaching/theory-scene.ts";
import { resolvesConflict } from "../support/conflicts.ts";

export const derived = (text, settings = {}, options = {}) =>
  runOn(derivationFrom(text, { settings: { ...TEACHING, ...settings }, ...options }).derivation);

export const derivedExample = (example, steps = 600) =>
  runOn(
    runTask(openExample(example), (question) => prove(question.problem, question)),
    steps,
  );

export function atFirstConflict(derivation) {
  const position = derivation.line.steps.findIndex(resolvesConflict);
  return position < 0 ? derivation : { ...derivation, position };
}

export function atFirstLemma(derivation) {
  const index = stepWithLemma(derivation.line.steps);
  return index < 0 ? atFirstConflict(derivation) : { ...derivation, position: index + 1 };
}

export const PICTURE_SUBJECTS = Object.keys(SUBJECTS).filter((subject) => SUBJECTS[subject].includes("tikz"));

/** The text, or the refusal. */
export function exportOf(derivation, subject, format, options = {}, drawn = undefined) {
  const graph = subject === "graph" ? layOutGraph(graphSceneOf(sceneOf(derivation)), arrange) : drawn;
  const made = exported(derivation, { subject, format, ...options }, graph);
  return "refusal" in made ? made.refusal : `${[...made.lines].join("\n")}\n`;
}

export const AWKWARD_NAMES = [
  "a_b%c#",
  "α",
  "x₁₂′",
  "$^&{~}",
  '=1+"2",',
  "<b>&amp;",
  "two words",
  "é-ß--`'",
  "中😀",
  "[x](y)*",
  "line\nend",
  "^^M",
  "@x",
  "__proto__",
];

/** Unsatisfiable, with every name in the first conflict's graph. */
export function awkwardScript(names = AWKWARD_NAMES) {
  const atoms = names.map((name) => `|${name}|`);
  const [first, last] = [atoms[0], atoms.at(-1)];
  const middle = atoms.slice(1, -1);
  return [
    ...atoms.map((atom) => `(declare-const ${atom} Bool)`),
    ...atoms.slice(1).map((atom, i) => `(assert (or (not ${atoms[i >> 1]}) ${atom}))`),
    `(assert (or ${[...middle.slice(middle.length >> 1), last].map((atom) => `(not ${atom})`).join(" ")}))`,
    `(assert (or ${first} ${last})) (assert (or ${first} (not ${last})))`,
    "(check-sat)",
  ].join("\n");
}

export function awkward(settings = {}, names = AWKWARD_NAMES) {
  const { derivation } = derivationFrom(awkwardScript(names));
  const [first] = [...derivation.problem.atoms].find(([, term]) => term.name === names[0]);
  return runOn({ ...derivation, settings: { ...TEACHING, ...settings, prefer: [first] } });
}

export const AWKWARD_NOTE = "50% of \\input{x} & $y$ <i>_#^~ “¬p₁ ∨ α” -- été\n\n- second | paragraph";

/** With a title, and notes on the start and the first step. */
export const annotated = (derivation) => ({
  ...derivation,
  title: "100% of {a_b} & \\co",
  notes: new Map<unknown, string>([
    ["start", AWKWARD_NOTE],
    [derivation.line.steps[0], AWKWARD_NOTE],
  ]),
});
