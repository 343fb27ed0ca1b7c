import { type ReactNode, useEffect, useRef, useState } from "react";
import { membersOf, statusOf } from "../../analysis/clause-status.ts";
import { InputError } from "../../input/error.ts";
import { ruleOf } from "../../kernel/rule.ts";
import type { AnyStep, RuleName, Step } from "../../kernel/step.ts";
import { inputAtomCount } from "../../kernel/vocabulary.ts";
import type { Literal } from "../../logic/clause.ts";
import { printClause, printLiteral } from "../../logic/print.ts";
import { plainClause, plainLiteral } from "../../pictures/plain-text.ts";
import { SYSTEMS } from "../../systems/listing.ts";
import type { Scene } from "../../teaching/scene.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { atomsAt } from "../../teaching/splitting.ts";
import { Fault } from "../common/Fault.tsx";
import { Entry, Menu, type Option } from "./fields.tsx";
import { SplitRequest } from "./SplitRequest.tsx";
import { type StepDraft, stepFrom, takesNewEquality } from "./step-draft.ts";

/** With more choices than this, a menu gives way to typing. */
const MAX_OPTIONS = 300;

const MOST_IN_MENU = 8;

interface Props {
  readonly scene: Scene;
  readonly rule: RuleName;
  readonly start?: Step;
  readonly takesFocus?: boolean;
  /** What follows the fields. It gets the step once that is complete. */
  readonly children: (step: Step | undefined) => ReactNode;
}

function draftFrom({ problem, state, task }: Scene, rule: RuleName, start: Step | undefined): StepDraft {
  const { fields } = ruleOf(state, { rule });
  const clause = start && "clause" in start ? start.clause : undefined;
  const { literal: given, premises, level }: Partial<AnyStep> = start ?? {};
  const literal = fields.literal === "any" ? given : undefined;
  if (premises) {
    const names = premises.map((premise) => state.clauses.find(premise));
    return { clause: "", literal, premises: names.map((it) => (it ? state.clauses.nameOf(it) : "")) };
  }
  // Without a clause to work it out from, the level starts as the one on offer.
  if (fields.level && !fields.clause) return { clause: "", literal, level: task ? undefined : level };
  const member = (clause && state.clauses.find(clause)) ?? membersOf(state.clauses)[0];
  if (fields.clause === "member") return { clause: member ? state.clauses.nameOf(member) : "" };
  return { clause: clause && fields.clause === "any" ? printClause(problem, clause) : "", literal };
}

function attempt(scene: Scene, rule: RuleName, draft: StepDraft): { step?: Step; fault?: InputError } {
  try {
    return { step: stepFrom(scene, rule, draft) };
  } catch (error) {
    if (error instanceof InputError) return { fault: error };
    throw error;
  }
}

/** Lets the user put any step together, legal or not. */
export function StepFields({ scene, rule, start, takesFocus, children }: Props): ReactNode {
  const { problem, state, task } = scene;
  const { fields, does } = ruleOf(state, { rule });
  const [draft, setDraft] = useState(() => draftFrom(scene, rule, start));
  const change = (part: Partial<StepDraft>): void => setDraft({ ...draft, ...part });
  const { step, fault } = attempt(scene, rule, draft);
  const { literal, clause, level }: Partial<AnyStep> = step ?? {};
  // In an exercise the form guesses neither the literal nor the level.
  const lacksLiteral =
    !!task && fields.literal === "of-clause" && draft.literal === undefined && clause?.length !== 1;
  const lacksLevel = !!task && !!fields.level && draft.level === undefined;
  const members = membersOf(state.clauses);
  const speller = spellerFor(scene.derivation);
  const hidesStatus = !!task || SYSTEMS[state.calculus.system].hasTrail === false;

  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (takesFocus) form.current?.querySelector<HTMLElement>("input, select")?.focus();
  }, [takesFocus]);

  const literalMenu = (literals: readonly Literal[]): ReactNode => (
    <Menu
      label="Literal"
      value={lacksLiteral ? undefined : literal}
      options={literals.map((each): Option => [each, plainLiteral(speller, each, 40)])}
      onPick={(value) => change({ literal: Number(value), level: undefined })}
    />
  );
  const anyLiteral = (): ReactNode =>
    2 * inputAtomCount(problem) <= MAX_OPTIONS && !takesNewEquality(scene, rule) ? (
      literalMenu(atomsAt(scene).flatMap((atom) => [atom, -atom]))
    ) : (
      <Entry
        label="Literal"
        placeholder={scene.theoryStatus ? "type a literal" : "-3"}
        value={
          typeof draft.literal === "number" ? printLiteral(problem, draft.literal) : (draft.literal ?? "")
        }
        onType={(text) => change({ literal: text })}
      />
    );
  const setClause = (text: string): void =>
    change(
      fields.literal === "any" ? { clause: text } : { clause: text, literal: undefined, level: undefined },
    );
  const member = (label: string, value: string, onPick: (name: string) => void): ReactNode =>
    members.length <= MAX_OPTIONS ? (
      <Menu
        key={label}
        label={label}
        value={value || undefined}
        options={members.map(({ id, clause }) => [
          state.clauses.nameOf({ id }),
          `${state.clauses.nameOf({ id })}: ${plainClause(speller, clause, MOST_IN_MENU).slice(0, 120)}${hidesStatus ? "" : ` (${statusOf(state.trail, clause)})`}`,
        ])}
        onPick={onPick}
        wide
      />
    ) : (
      <Entry
        key={label}
        label={label}
        placeholder={state.clauses.nameOf({ id: 12 })}
        value={value}
        onType={onPick}
      />
    );
  const premise = (index: number): ReactNode =>
    member(`Premise ${index + 1}`, draft.premises?.[index] ?? "", (name) =>
      change({ premises: Object.assign([...(draft.premises ?? [])], { [index]: name }) }),
    );
  const example =
    problem.atomCount > 1
      ? `${printLiteral(problem, -1, 12).replace("¬", "~").replace("≠", "!=")} | ${printLiteral(problem, 2, 12)}`
      : "a clause";

  return (
    <form ref={form} className="step-form" onSubmit={(event) => event.preventDefault()}>
      <div className="fields">
        {Array.from({ length: fields.premises ?? 0 }, (_, i) => premise(i))}
        {fields.literal === "any" && anyLiteral()}
        {fields.clause === "member"
          ? member("Clause", draft.clause, setClause)
          : fields.clause && (
              <Entry
                label={fields.clause === "explanation" ? "Lemma" : "Clause"}
                placeholder={
                  fields.clause === "explanation" || (fields.premises && !task) ? "optional" : example
                }
                value={draft.clause}
                onType={setClause}
              />
            )}
        {fields.literal === "of-clause" && clause && literalMenu(clause)}
        {fields.level && level !== undefined && (
          <Menu
            label="To level"
            value={lacksLevel ? undefined : level}
            options={Array.from({ length: Math.max(1, state.trail.level) }, (_, i) => [i, `${i}`])}
            onPick={(value) => change({ level: Number(value) })}
          />
        )}
      </div>
      {does.addsAtoms && !task && <SplitRequest scene={scene} onSplit={setClause} />}
      {fault && (
        <Fault>
          Column {fault.column}: {fault.message}
        </Fault>
      )}
      {!step && !fault && fields.clause === "any" && <p className="hint">Write ¬ as ~ or -, and ∨ as |.</p>}
      {children(lacksLiteral || lacksLevel ? undefined : step)}
    </form>
  );
}
