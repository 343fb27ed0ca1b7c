import type { Calculus, State } from "../kernel/state.ts";
import { abstractDpll } from "./abstract-dpll/family.ts";
import { rulesOf } from "./abstract-dpll/pure-literals.ts";
import type { Family, GoalEnding } from "./family.ts";
import { type FurtherSystem, SYSTEMS, type SystemName } from "./listing.ts";

export { allows, SYSTEM_NAMES, SYSTEMS, type SystemName } from "./listing.ts";

let furtherFamilies: Partial<Record<SystemName, Family>> = {};

/** See all.ts. */
export function registerFamilies(families: Record<FurtherSystem, Family>): void {
  furtherFamilies = families;
}

export function familyOf(system: SystemName): Family {
  const family = SYSTEMS[system].engineRunsIn ? furtherFamilies[system] : abstractDpll;
  if (!family) throw new Error(`The system ${system} is not loaded.`);
  return family;
}

const GOAL_RULES = { models: "Block", optimum: "Improve" };

/** Whether the derivation goes on from a model. Only the systems of Abstract DPLL pursue a problem's goal. */
export const hasGoal = ({ problem, definition }: Calculus): boolean =>
  !!problem?.goal && definition.rules.includes(GOAL_RULES[problem.goal.kind]);

/** What `fail` shows once steps have excluded models. It then refutes more than the input. */
export function endingOf(state: State): GoalEnding | undefined {
  const exclusion = state.failedOn && state.clauses.exclusion;
  return exclusion && familyOf(state.calculus.system).wording[exclusion.rule].ending?.(state);
}

/** What the kernel needs in order to judge the system's steps. */
export function calculusOf(
  system: SystemName,
  rest: Omit<Calculus, "system" | "definition"> & { readonly pure?: string },
): Calculus {
  const goal = SYSTEMS[system].engineRunsIn ? undefined : rest.problem?.goal;
  const rules = [...rulesOf(system, rest.pure, rest.theory), ...(goal ? [GOAL_RULES[goal.kind]] : [])];
  return { ...rest, system, definition: { ...SYSTEMS[system], rules, family: familyOf(system) } };
}

/** The name that the reader sees. A state's `calculus` will do for the first argument. */
export function ruleTitle(
  {
    system,
    theory,
    titles,
  }: { system: SystemName; theory: unknown; titles?: Readonly<Record<string, string>> },
  name: string,
): string {
  if (titles && Object.hasOwn(titles, name)) return titles[name];
  const rule = familyOf(system).table[name];
  return ((theory || rule?.does.byTheory) && rule?.theoryName) || name;
}
