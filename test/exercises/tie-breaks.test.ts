import { expect, test } from "vitest";
import { PROFILES } from "../../src/course/profiles/profiles.ts";
import type { Posed } from "../../src/derivation/exercise.ts";
import { inNotationOf } from "../../src/derivation/notation.ts";
import { withTieBreaks } from "../../src/derivation/profile.ts";
import { generate, LEVELS, PRACTICE_KINDS } from "../../src/exercises/generate/generate.ts";
import { isDone, solutionOf } from "../../src/exercises/tutor.ts";
import { solved } from "../../src/homework/sheet/solve.ts";
import { type Profile, TEACHING } from "../../src/search/settings.ts";
import { answered } from "../support/build.ts";
import { cases } from "../support/random.ts";

function practice(profile: Profile, ...[kind, level, seed]: Parameters<typeof generate>) {
  const fresh = inNotationOf(generate(kind, level, seed, profile.system), { ...TEACHING, profile });
  return { ...fresh, settings: withTieBreaks(fresh.settings) } as Posed;
}

const own = (settings: Profile["settings"]): Profile => ({ name: "Own", settings, rules: {} });

test("a hint decides as the profile does, and nothing but the tie-breaks is taken over", () => {
  const posed = practice(own({ phase: "false", scheme: "decisions" }), "finish", 2, 1);
  expect(answered(solutionOf(posed))).toMatchObject({ step: { rule: "Decide", literal: -1 } });
  expect(posed.settings.scheme).toBe("first-uip");
});

test("practice can be solved under any tie-breaks", () => {
  const profiles = [
    own({ order: "vsids", phase: "saved", units: "as-found", falseClause: "last" }),
    own({ order: "dlis", phase: "false", units: "lowest" }),
    ...PROFILES.map(({ profile }) => profile),
  ];
  for (let seed = 0; seed < cases(44); seed++) {
    const kind = PRACTICE_KINDS[seed % PRACTICE_KINDS.length];
    const posed = practice(profiles[seed % profiles.length], kind, LEVELS[seed % 3], seed);
    expect(answered(isDone(answered(solved(posed)))), `${kind} ${seed}`).toBe(true);
  }
});
