import { expect, test } from "vitest";
import { inProfileSystem, setupWith } from "../../src/course/profiles/applying.ts";
import { follow } from "../../src/course/profiles/follow-link.ts";
import { profileFragment, profileInLink } from "../../src/course/profiles/in-links.ts";
import { PROFILE_IDS, PROFILES, profileNamed } from "../../src/course/profiles/profiles.ts";
import { amendingProfile } from "../../src/derivation/amend-profile.ts";
import { switchTo } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { profileAlone, readLink } from "../../src/derivation/link.ts";
import { inNotationOf } from "../../src/derivation/notation.ts";
import { settingsUnder } from "../../src/derivation/profile.ts";
import { readProfile, writeProfile } from "../../src/derivation/profile-schema.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { markdownDerivation } from "../../src/export/markdown.ts";
import { sampleOf } from "../../src/export/sample.ts";
import { textLines } from "../../src/export/text.ts";
import { pursue } from "../../src/search/prove.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { ruleTitle } from "../../src/systems/systems.ts";
import { withRuleNames } from "../../src/teaching/rule-names.ts";

const UNSAT = "p∨q, p∨¬q, ¬p∨q, ¬p∨¬q";
const run = (text, options = {}) => runOn(derivationFrom(text, options).derivation);

test("no two profiles answer to one name", () => {
  expect(new Set(PROFILE_IDS).size).toBe(PROFILE_IDS.length);
});

test.each(PROFILES.map(({ ids, profile }) => [ids[0], profile]))(
  "%s reaches each verdict, and its documents, file and link hold it whole",
  (_, profile) => {
    for (const [text, verdict] of [
      [UNSAT, /^Unsatisfiable/],
      ["(p ∧ q) ∨ ¬r, r", /^Satisfiable/],
      ["a = b, f(a) ≠ f(b) ∨ a = c, b ≠ c", /^Unsatisfiable/],
    ]) {
      const derivation = run(text, { profile });
      const lines = [...textLines(derivation)];
      expect(lines.at(-1)).toMatch(verdict);
      expect([...markdownDerivation(derivation, derivation.line.length)].at(-1)).toMatch(verdict);
      const opened = pursue(readDocument(writeDocument(derivation)));
      expect(opened.illegal).toBeUndefined();
      expect(opened.derivation.settings.profile).toEqual(profile);
      expect([...textLines(opened.derivation)]).toEqual(lines);
    }
    expect(readProfile(writeProfile(profile))).toEqual(profile);
    expect(profileInLink(profileAlone(`https://example.org/${profileFragment(profile)}`))).toEqual(profile);
    expect(sampleOf(profile).pieces.length).toBeGreaterThan(2);
  },
);

test("what a link names wins over its profile, and a misfit is refused", () => {
  const open = (rest) => pursue(follow(readLink(`#input=p|q&${rest}`)));
  expect(open("profile=iowa")).toMatchObject({ system: "conflict-clause", strategy: "backjump" });
  expect(open("profile=iowa&strategy=dpll").system).toBe("classical");
  expect(open("system=skip-resolve&profile=upc")).toMatchObject({ system: "skip-resolve", strategy: "cdcl" });
  expect(() => open("system=classical&strategy=cdcl")).toThrow(/system classical lacks. These fit: dpll/);
  expect(() => open("profile=constructor")).toThrow(/not one of upc/);
  expect(() => open("system=none")).toThrow(/not one of classical/);
});

test.each([
  [{ settings: { phase: "maybe" } }, /phase takes one of true, false/],
  [{ settings: { toString: "x" } }, /no setting “toString”/],
  [{ rules: { Propagate: "P" } }, /no rule “Propagate”/],
  [{ rules: { Decide: " " } }, /text of 1 to 40/],
  [{ sytem: "basic" }, /no field "sytem"/],
  [{ version: 2 }, /newer Backjump/],
  [{ name: undefined }, /"name" is missing/],
])("a file with %j is refused", (change, message) => {
  const file = { format: "backjump-profile", version: 1, name: "Mine", ...change };
  expect(() => readProfile(JSON.stringify(file))).toThrow(message);
});

test("new names keep the steps, branches, notes and lesson", () => {
  const whole = run(UNSAT);
  const forked = switchTo(whole, whole.line.fork(2), 1);
  const old = { ...forked, notes: new Map([[whole.line.steps[3], "Here"]]), lesson: { id: "uips", page: 1 } };
  const profile = {
    name: "Mine",
    settings: { clauseNames: "c0", phase: "false" },
    rules: { Decide: "Guess" },
  };
  const renamed = inNotationOf(old, settingsUnder(TEACHING, profile));
  expect(ruleTitle(renamed.line.stateAt(1).calculus, "Decide")).toBe("Guess");
  expect(renamed.line.stateAt(0).clauses.nameOf({ id: 2 })).toBe("c1");
  expect(renamed.settings.phase).toBe("true");
  expect(writeDocument(inNotationOf(renamed, TEACHING))).toBe(writeDocument(old));
});

test("an example's run is shown in the profile's family where it has a counterpart", () => {
  const iowa = settingsUnder(TEACHING, profileNamed("iowa"));
  const shown = (strategy) => pursue(inProfileSystem(inNotationOf(run(UNSAT, { strategy }), iowa)));
  expect(shown("cdcl").line.steps.map(({ rule }) => rule)).toContain("Explain");
  expect(shown("dpll").system).toBe("classical");
});

test("a change under a profile becomes part of it, and choosing a profile resets the last one's", () => {
  const old = derivationFrom(UNSAT, { profile: profileNamed("graz") }).derivation;
  const changed = amendingProfile(old, { ...old, settings: { ...old.settings, phase: "true" } });
  expect(changed.settings.profile.settings).toMatchObject({ phase: "true", units: "lowest" });
  expect(amendingProfile(old, setupWith(old, undefined)).settings).toEqual(TEACHING);
});

test("fixed text takes a profile's names for rules, and keeps its verbs", () => {
  const titles = { UnitPropagate: "$& BCP", Decide: "Guess", TheoryPropagate: "TP" };
  expect(
    withRuleNames(["UnitPropagate or T-Propagate, then Decide. Decide on p. Decide is last."], titles),
  ).toEqual(["$& BCP or TP, then Guess. Decide on p. Guess is last."]);
});

test("a document with splits opens when its clauses count from c0", () => {
  const derivation = run("x, y : Int; 2x + 3y = 1, 0 ≤ x, x ≤ 1", { profile: profileNamed("rwth") });
  expect(derivation.line.steps.map(({ rule }) => rule)).toContain("ExtendedLearn");
  expect(pursue(readDocument(writeDocument(derivation))).illegal).toBeUndefined();
});
