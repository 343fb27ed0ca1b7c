import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { profileInLink } from "../../src/course/profiles/in-links.ts";
import { profileAlone } from "../../src/derivation/link.ts";
import { readProfile } from "../../src/derivation/profile-schema.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { textLines } from "../../src/export/text.ts";
import { readExercise } from "../../src/homework/read-submission.ts";
import { pursue } from "../../src/search/prove.ts";

const frozen = (name: string) => readFileSync(new URL(`./v1.1/${name}`, import.meta.url), "utf8");

test("a profile's file and its link open whole", () => {
  const { format, version, ...profile } = JSON.parse(frozen("profile.json"));
  expect(readProfile(frozen("profile.json"))).toEqual(profile);
  expect(profileInLink(profileAlone(frozen("profile-link.txt")))).toEqual(profile);
});

test("a document with a profile opens whole, and speaks it", () => {
  const derivation = pursue(readExercise(frozen("profile-document.json")));
  expect(JSON.parse(writeDocument(derivation))).toMatchObject(JSON.parse(frozen("profile-document.json")));
  expect([...textLines(derivation)].join("\n")).toMatch(/Guess & go\n¬p.* Δ +no +BCP \(by c0\)/);
});

test("a link written by hand names a profile and a system", () => {
  const { system, settings, line } = pursue(readExercise(frozen("profile-input-link.txt")));
  expect([system, settings.clauseSet, line.length]).toEqual(["skip-resolve", "Δ", 2]);
});
