import { beforeEach, expect, test } from "vitest";
import { openAddress } from "../../../src/ui/session/open-url.ts";
import { openText } from "../../../src/ui/session/opening.ts";
import { askTheRoom, reveal } from "../../../src/ui/session/presenting.ts";
import { reconfigure } from "../../../src/ui/session/reconfiguring.ts";
import { nextConflict, runToEnd } from "../../../src/ui/session/running.ts";
import { goTo, nextStep } from "../../../src/ui/session/stepping.ts";
import { current, currentScene, session } from "../../../src/ui/session/store.ts";
import { withSession } from "./page.ts";

const ALL_EIGHT = "p∨q∨r, p∨q∨¬r, p∨¬q∨r, p∨¬q∨¬r, ¬p∨q∨r, ¬p∨q∨¬r, ¬p∨¬q∨r, ¬p∨¬q∨¬r";
const EQUALITIES = "g(a)=c, f(g(a))≠f(c) ∨ g(a)=d, c≠d";

withSession();
beforeEach(() => openAddress());

async function open(formula, change) {
  await openText(formula);
  await reconfigure(change);
  expect(current()).toMatchObject(change);
}

const SETUPS = [
  { system: "classical", strategy: "dpll" },
  { system: "learning" },
  { system: "conflict-clause" },
  { system: "skip-resolve" },
];

test.each(SETUPS)("asking stays on from conflict to conflict in $system", async (setup) => {
  await open(ALL_EIGHT, setup);
  await askTheRoom();
  await nextStep();
  for (let round = 0; round < 2; round++) {
    await nextConflict();
    expect(currentScene()).toMatchObject({ next: undefined, conflict: { cutting: undefined } });
    await reveal();
    expect(currentScene().question).toBeUndefined();
    expect(currentScene().next).toBeDefined();
  }
  await runToEnd();
  expect(currentScene().question).toBeUndefined();
  await goTo(1);
  expect(currentScene().question).toBeDefined();
  await askTheRoom();
  expect(currentScene().question).toBeUndefined();
});

test.each([...SETUPS, { system: "resolution" }])(
  "Next step reaches the end while asking in $system",
  async (setup) => {
    await open(ALL_EIGHT, setup);
    await askTheRoom();
    for (let press = 0; press < 60; press++) await nextStep();
    const { position } = current();
    await runToEnd();
    expect(position).toBeGreaterThan(2);
    expect(current().position).toBe(position);
    expect(session().asking).toBe(true);
  },
);

test.each(["naive-lazy", "online", "propagate"])(
  "Next conflict stops before the lemma with %s",
  async (strategy) => {
    await open(strategy === "propagate" ? "a=b, f(a)≠f(b), p ∨ q" : EQUALITIES, { strategy });
    await nextConflict();
    const { state, theoryStatus, conflict } = currentScene();
    expect(state.clauses.size).toBe(3);
    if (!conflict) expect(theoryStatus.lemma).toBeDefined();
  },
);

test("a lemma and the jump that follows it are one conflict", async () => {
  await open(EQUALITIES, { strategy: "online" });
  await nextConflict();
  const { position, line } = current();
  expect(currentScene().conflict).toBeUndefined();
  await nextConflict();
  expect(line.steps[position].clause).toBeDefined();
  expect(current().position).toBeGreaterThan(position + 1);
});
