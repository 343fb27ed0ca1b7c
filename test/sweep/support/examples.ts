import { openExample } from "../../../src/course/gallery/example.ts";
import { GALLERY } from "../../../src/course/gallery/gallery.ts";
import type { Derivation, View } from "../../../src/derivation/derivation.ts";
import { derivationFrom } from "../../../src/derivation/from-input.ts";
import { writeLink } from "../../../src/derivation/link.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import type { Problem } from "../../../src/logic/problem.ts";
import { sceneOf } from "../../../src/teaching/scene.ts";
import { answered } from "../../support/build.ts";
import { pigeonhole, threeSat } from "../../support/generators.ts";
import { Random, times } from "../../support/random.ts";

/** The examples whose point is made at another step than `firstEvent` finds. */
const KEY_STEPS = new Map([
  ["unit-learned-unsat", 8],
  ["cmu-4", 4],
  ["barrett-t-learn", 4],
  ["cacm-jobshop", 12],
  ["cmu-non-convex-reals", 12],
  ["three-theories", 26],
]);

/** The first conflict, theory inconsistency or split, or else the end. */
function firstEvent(derivation: Derivation): number {
  for (let position = 1; position < derivation.line.length; position++) {
    const { conflict, theoryStatus, last } = sceneOf({ ...derivation, position });
    if (conflict || theoryStatus?.lemma || last?.rule === "ExtendedLearn") return position;
  }
  return derivation.line.length;
}

/** The link to an example, at its key step unless another is given. */
export function exampleLink(id: string, view: View = {}, step?: number | "end"): string {
  const derivation = runOn(answered(openExample(GALLERY.find((example) => example.id === id))));
  const position =
    step === "end" ? derivation.line.length : (step ?? KEY_STEPS.get(id) ?? firstEvent(derivation));
  return writeLink({ ...derivation, position, view });
}

const written = ({ clauses }: Problem): string => clauses.map((clause) => clause.join(" | ")).join(", ");

/** Thirty literals, inconsistent by a chain of six equalities and a congruence. The others are beside the point. */
const thirtyEqualities = (): string =>
  [
    ...times(23, (i) => (i % 3 === 2 ? `g(b${i}) != b${i + 1}` : `b${i} = g(b${i + 1})`)),
    ...times(6, (i) => `a${i} = a${i + 1}`),
    "f(a0) != f(a6)",
  ].join(", ");

/** Problems just beyond the size of the gallery's. */
export const MEDIUM = {
  "pigeonhole-5": () => written(pigeonhole(5)),
  "3-sat-50": () => written(threeSat(new Random(1), 50)),
  "euf-30": thirtyEqualities,
};

/** The link to a problem at its first conflict. */
export function problemLink(text: string): string {
  const derivation = runOn(derivationFrom(text).derivation);
  return writeLink({ ...derivation, position: firstEvent(derivation) });
}
