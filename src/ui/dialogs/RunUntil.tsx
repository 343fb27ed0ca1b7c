import { type FormEvent, type ReactNode, useEffect, useState } from "react";
import { isRestart } from "../../analysis/step-kinds.ts";
import { readLiterals } from "../../input/clause.ts";
import { InputError } from "../../input/error.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { RuleName } from "../../kernel/step.ts";
import { type Atom, atomOf } from "../../logic/clause.ts";
import { listedLiterals, printPhrase, say } from "../../logic/phrase.ts";
import { printLiteral } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import { STRATEGIES } from "../../search/strategies.ts";
import { allows } from "../../systems/systems.ts";
import { Fault } from "../common/Fault.tsx";
import { Select } from "../common/Select.tsx";
import { useRuleTitle } from "../derivation/StepText.tsx";
import { Sentence } from "../notation/Sentence.tsx";
import { stop } from "../session/moves.ts";
import { capitalised } from "../session/notices.ts";
import { reconfigure } from "../session/reconfiguring.ts";
import { type Halt, meetsConflict, runToHalt } from "../session/running.ts";
import { session, update, useScene } from "../session/store.ts";

interface Choice {
  readonly goal: "conflict" | "restart" | "rule" | "atom";
  readonly rule: RuleName;
  readonly atom: string;
}

/** Kept between openings, since one usually runs to the same thing again. */
let remembered: Choice = { goal: "conflict", rule: "Decide", atom: "" };

function atomsIn(text: string, problem: Problem): Atom[] | InputError {
  try {
    const atoms = text.trim() ? readLiterals(text, problem).map(atomOf) : [];
    return atoms.length > 0 ? atoms : new InputError("name an atom");
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function AlreadySet({ atoms }: { readonly atoms: readonly Atom[] }): ReactNode {
  const { trail } = useScene().state;
  const literals = atoms.flatMap((atom) => [atom, -atom]).filter((literal) => trail.isTrue(literal));
  if (literals.length === 0) return null;
  return (
    <p>
      <Sentence
        phrase={say`Already set: the trail has ${listedLiterals(literals)}. Run goes on until such an atom is undone and set again, which may be never.`}
      />
    </p>
  );
}

function NoRestarts(): ReactNode {
  const { strategy, settings, system, line, position } = useScene().derivation;
  const { onConflict, theory } = STRATEGIES[strategy];
  if (
    theory?.afterLemma === "restart" ||
    line.steps.findLastIndex((step) => isRestart(line, step)) >= position
  )
    return null;
  if (onConflict !== "learn" || !allows(system, "Restart"))
    return <p>The strategy {strategy} never restarts. Choose one that learns, under System.</p>;
  if (settings.restarts !== "never") return null;
  return (
    <p>
      Restarts is set to Never, so none will come.{" "}
      <button
        type="button"
        className="bare link"
        onClick={() => reconfigure({ settings: { ...settings, restarts: "luby" } })}
      >
        Turn on Luby restarts
      </button>
    </p>
  );
}

export function RunUntil(): ReactNode {
  const { derivation, problem } = useScene();
  const title = useRuleTitle();
  const rules: readonly RuleName[] = derivation.line.calculus.definition.rules as RuleName[];
  const [choice, setChoice] = useState<Choice>({
    ...remembered,
    rule: rules.includes(remembered.rule) ? remembered.rule : "Decide",
  });
  const [refused, setRefused] = useState<Choice>();
  const atoms = atomsIn(choice.atom, problem);

  // The goal is chosen for the state on screen, so that must stand still.
  useEffect(() => {
    if (session().activity === "playing") stop();
  }, []);

  const haltFor = ({ goal, rule }: Choice): [Halt, string] | undefined => {
    if (goal === "conflict") return [meetsConflict, "a conflict"];
    if (goal === "rule") return [(_, last) => last.rule === rule, `a ${title(rule)} step`];
    if (goal === "restart") return [(_, last) => isRestart(derivation.line, last), "a restart"];
    if (atoms instanceof InputError) return undefined;
    const sought = printPhrase(problem, say`setting ${listedLiterals(atoms)} from here on`);
    const sets: Halt = (_, last) =>
      "literal" in last &&
      !!effectsOf(derivation.line, last).addsLiteral &&
      atoms.includes(atomOf(last.literal));
    return [sets, sought];
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const halt = haltFor(choice);
    if (halt) {
      runToHalt(...halt);
      remembered = choice;
      update({ dialog: undefined });
    } else setRefused(choice);
  };
  const option = (goal: Choice["goal"], label: string, field?: ReactNode): ReactNode => (
    <div className="goal">
      <label>
        <input
          type="radio"
          name="goal"
          checked={choice.goal === goal}
          onChange={() => setChoice({ ...choice, goal })}
        />
        {label}
      </label>
      {field}
    </div>
  );

  return (
    <form onSubmit={submit}>
      <fieldset className="choices" aria-label="Where to stop">
        {option("conflict", "a conflict")}
        {option("restart", "a restart")}
        {option(
          "rule",
          "this rule is applied:",
          <Select
            aria-label="Rule"
            value={choice.rule}
            options={rules}
            nameOf={title}
            onPick={(rule) => setChoice({ ...choice, goal: "rule", rule })}
          />,
        )}
        {option(
          "atom",
          "this atom is set:",
          <input
            aria-label="Atom"
            className="math"
            value={choice.atom}
            placeholder={printLiteral(problem, 1, 24)}
            spellCheck={false}
            autoCapitalize="off"
            onChange={(event) => setChoice({ ...choice, goal: "atom", atom: event.currentTarget.value })}
          />,
        )}
      </fieldset>
      <div aria-live="polite">
        {choice.goal === "atom" && Array.isArray(atoms) && <AlreadySet atoms={atoms} />}
        {(choice.goal === "restart" ||
          (choice.goal === "rule" && isRestart(derivation.line, { rule: choice.rule }))) && <NoRestarts />}
      </div>
      {refused === choice && atoms instanceof InputError && (
        <Fault>{capitalised(atoms.message).replace(/(?<![.?])$/, ".")}</Fault>
      )}
      <div className="actions">
        <button type="submit" className="primary">
          Run
        </button>
      </div>
    </form>
  );
}
