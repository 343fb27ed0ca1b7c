import { effectsOf } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { TrailEntry } from "../kernel/trail.ts";
import { atomOf, type Literal } from "../logic/clause.ts";
import { printLiteral, subscript } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import type { Settings } from "../search/settings.ts";

export interface Spelling {
  readonly text: string;
  readonly overlined: boolean;
}

/** What stands before a decision, under the marks that put something there. */
export const BULLETS = { bullet: "•", separator: "• " } as const;

/** A literal in the course's notation. */
export function spell(problem: Problem, settings: Settings, literal: Literal, maxLength = 120): Spelling {
  const write = (each: Literal): string =>
    settings.atoms === "abstract"
      ? `${each < 0 ? "¬" : ""}P${subscript(atomOf(each))}`
      : printLiteral(problem, each, maxLength);
  const text = write(literal);
  const overlined = settings.negation === "overline" && literal < 0 && text.startsWith("¬");
  return { text: overlined ? write(-literal) : text, overlined };
}

/** A few letters for why a literal is on the trail. A reason need not be in N, and then has no name. */
export function originLabel(state: State, entry: TrailEntry): string {
  const { clauses } = state;
  const { addsLiteral } = effectsOf(state, entry);
  if (addsLiteral === "decision") return "";
  if (addsLiteral === "pure" || addsLiteral === "flip") return addsLiteral;
  if (addsLiteral === "theory") return "T";
  const member = entry.reason && clauses.find(entry.reason.clause);
  return member ? clauses.nameOf(member) : addsLiteral === "jump" ? "jump" : "forgotten";
}
