import type { Derivation } from "../derivation/derivation.ts";
import { derivationFrom } from "../derivation/from-input.ts";
import { runOn } from "../derivation/run-on.ts";
import { clauseName } from "../logic/clause-names.ts";
import type { Profile } from "../search/settings.ts";
import { ruleTitle, SYSTEMS } from "../systems/systems.ts";
import { printedFormOf, printedRows } from "./forms.ts";
import type { Pieces } from "./markup.ts";
import { joined, printState } from "./states.ts";

/** No literal is pure, and a decision on p makes a clause unit. */
const FORMULA = "¬p ∨ ¬q, p ∨ q";

/** A line in the profile's notation, taken from a real run so that it cannot go out of date. */
export function sampleOf(profile: Profile | undefined): { derivation: Derivation; pieces: Pieces } {
  const start = derivationFrom(FORMULA, { profile, decide: "p" }).derivation;
  const hasTrail = SYSTEMS[start.system].hasTrail !== false;
  const derivation = hasTrail ? runOn(start, 2) : start;
  const { problem, line, settings } = derivation;
  const name = (id: number): string => clauseName(problem, id);
  const state = printState(derivation, line.stateAt(line.length), name);
  if (!hasTrail) return { derivation, pieces: state };

  const form = printedFormOf(derivation);
  const rule = ruleTitle(line.calculus, "UnitPropagate");
  const clause = { clause: problem.clauses[0] };
  const parts: Pieces[] = [];
  if (form === "levels") {
    for (const { cells } of printedRows(derivation, line.length, name)) parts.push(joined(cells, " "));
  } else if (form === "simplified") {
    parts.push([clause, " | ", { literal: -2 }, " | ", { math: "✓" }], [rule]);
  } else parts.push(state, [clause], [rule]);
  const conflict = { bottom: [], kappa: ["κ"], opposite: [] }[settings.conflictNode];
  const nodes = {
    literal: conflict,
    at: ["p", ...conflict].map((node) => `${node}@1`),
    value: [...(settings.conflictNode === "opposite" ? ["q=1"] : ["p=1"]), "q=0", ...conflict],
  }[settings.nodes];
  if (nodes.length > 0) parts.push([{ math: nodes.join(", ") }]);
  if (settings.conflictAs === "literals") parts.push([{ math: "C = {p, q}" }]);
  return { derivation, pieces: joined(parts, { gap: true }, { gap: true }) };
}
