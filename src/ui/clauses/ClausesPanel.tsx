import { type HTMLAttributes, type ReactNode, useMemo } from "react";
import { INT, REAL } from "../../logic/term.ts";
import { plainClause } from "../../pictures/plain-text.ts";
import { spellerFor } from "../../teaching/speller.ts";
import "./clauses.css";
import { membersOf, statusOf } from "../../analysis/clause-status.ts";
import { displayOf, takesSteps } from "../../derivation/exercise.ts";
import type { Addition } from "../../encoding/options.ts";
import type { Member } from "../../kernel/clause-set.ts";
import { isLegal } from "../../kernel/reducer.ts";
import type { Literal } from "../../logic/clause.ts";
import { printCount, printTerm } from "../../logic/print.ts";
import type { Definition, Problem } from "../../logic/problem.ts";
import { SYSTEMS } from "../../systems/listing.ts";
import { familyOf } from "../../systems/systems.ts";
import { definingVerb } from "../../teaching/definitions.ts";
import type { Scene } from "../../teaching/scene.ts";
import { EvenList } from "../common/EvenList.tsx";
import { lazy } from "../loading/lazy.tsx";
import { ClauseText } from "../notation/ClauseText.tsx";
import { Lit } from "../notation/Lit.tsx";
import { Schema } from "../notation/Sentence.tsx";
import { takeStep } from "../session/stepping.ts";
import { setView, useScene } from "../session/store.ts";

const StepMenu = lazy(() => import("../practice/StepMenu.tsx"));

const InProof = lazy(() => import("../result/InProof.tsx"));

const PremiseRow = lazy(() => import("../resolution/PremiseRow.tsx"));

/** In a longer list each clause gets one line, and its tooltip has the rest. */
const WHOLE_UP_TO = 60;

const REASONS: Record<Addition, string> = {
  equality: "Added by preprocessing: this holds in every case of a disjunction of the input.",
  symmetry: "Added by preprocessing: the constants are interchangeable, so they may be taken in order.",
  congruence: "Added by Ackermann's reduction: a function gives equal results for equal arguments.",
  transitivity: "Added by the eager encoding: where two equalities of a triangle hold, so does the third.",
  purification: "Added by purification: it names a subterm that stood under a symbol of another theory.",
  counting: "Added by the encoding of a count. The Encoding tab compares the three encodings.",
  bound: "Added for a sum: an ite lies between its least and its greatest value.",
};

function ClauseRow({ scene, member, brief }: { scene: Scene; member: Member; brief: boolean }): ReactNode {
  const { trail, failedOn } = scene.state;
  const { id, clause, learned, split, proof } = member;
  const { task } = scene;
  const name = scene.state.clauses.nameOf(member);
  const analysed = scene.conflict?.member === member;
  // In an exercise, telling a clause's status is the student's work.
  const status = task && !analysed ? "open" : statusOf(trail, clause);
  const unit = status === "unit" ? clause.find((literal) => trail.isUndefined(literal)) : undefined;
  const act = (literal: Literal): unknown =>
    takeStep(literal === unit ? { rule: "UnitPropagate", literal, clause } : { rule: "Decide", literal });
  // While a state holds a conflict clause, its system may forbid propagation, and no other clause is analysed.
  const isHeld = !!familyOf(scene.derivation.system).heldConflict?.(scene.state);
  const propagates = !!unit && isLegal(scene.state, { rule: "UnitPropagate", literal: unit, clause });
  const addition = scene.derivation.source?.added?.find(({ first, last }) => first <= id && id <= last)?.kind;
  // While a conflict is analysed, most systems let no literal join the trail.
  const mayJoin = (literal: Literal): boolean =>
    !isHeld || (literal === unit ? propagates : isLegal(scene.state, { rule: "Decide", literal }));
  const isOffered = (literal: Literal): boolean =>
    trail.isUndefined(literal) && !failedOn && !task && mayJoin(literal);
  // The rule panel offers the same to the keyboard, without a tab stop for every literal.
  const offer = (literal: Literal): HTMLAttributes<HTMLElement> => ({
    title: literal === unit ? "Propagate" : "Decide",
    onClick: () => act(literal),
  });
  const valued = (literal: Literal): ReactNode => (
    <span
      {...(isOffered(literal) && { role: "button", ...offer(literal) })}
      data-literal={literal}
      data-value={trail.isTrue(literal) ? "true" : trail.isFalse(literal) ? "false" : "undefined"}
    >
      <Lit literal={literal} />
    </span>
  );
  const literalIn = (literal: Literal): ReactNode =>
    task && takesSteps(task.kind) ? (
      <StepMenu key={`${id} ${literal}`} meanwhile={valued(literal)} literal={literal} member={member}>
        {valued(literal)}
      </StepMenu>
    ) : isOffered(literal) && !brief ? (
      // A long list shows other clauses at every step, and there buttons would be made and laid out anew.
      <button type="button" className="bare" tabIndex={-1} {...offer(literal)}>
        <Lit literal={literal} />
      </button>
    ) : (
      valued(literal)
    );

  return (
    <div
      className="clause-row"
      data-clause={id}
      title={
        [brief && plainClause(spellerFor(scene.derivation), clause), addition && REASONS[addition]]
          .filter(Boolean)
          .join("\n") || undefined
      }
      data-status={status}
      data-analysed={analysed || undefined}
    >
      <span className="label">{name}</span>
      <ClauseText clause={clause} atMost={brief ? 5 : 40}>
        {literalIn}
      </ClauseText>
      <span className="status">
        {failedOn && !learned && !task && <InProof state={scene.state} id={id} />}
        {learned && (
          <span className="origin">
            {split
              ? "split"
              : proof.kind === "theory"
                ? "lemma"
                : (proof.kind === "input" && proof.role) || "learned"}
          </span>
        )}
        {addition && !learned && <span className="origin">{addition}</span>}
        {propagates ? (
          <button
            type="button"
            className="bare whole-row"
            aria-label={`unit: propagate ${name}`}
            onClick={() => act(unit)}
          >
            unit
          </button>
        ) : status === "conflicting" && !analysed && !failedOn && !isHeld ? (
          <button
            type="button"
            className="bare whole-row"
            aria-label={`conflicting: analyse ${name}`}
            onClick={() => setView({ conflict: id, stage: undefined, cut: undefined })}
          >
            conflicting
          </button>
        ) : (
          status !== "open" && status
        )}
      </span>
    </div>
  );
}

function DefinitionRow({
  definition: { constant, meaning },
  verb,
}: {
  readonly definition: Definition;
  readonly verb: string;
}): ReactNode {
  return (
    <p className="definition">
      <span className="math">{printTerm(constant)}</span> {verb}{" "}
      <span className="math">{printTerm(meaning, 120)}</span>
    </p>
  );
}

/** The clause that the reader is most likely looking for. */
function focusOf({ state, conflict, last, classified, task }: Scene, members: readonly Member[]): number {
  const named = last && "clause" in last ? state.clauses.find(last.clause) : undefined;
  const member = conflict?.member ?? named ?? (task ? undefined : classified.unit[0]);
  return member ? members.indexOf(member) : 0;
}

/** The verdict depends on it, and the clauses do not show it. */
function numbersOf({ terms }: Problem): string {
  const sorts = [INT, REAL].filter((sort) => terms.some((term) => term.op === "apply" && term.sort === sort));
  return sorts.length > 0 ? ` over ${sorts.join(", ")}` : "";
}

export function ClausesPanel(): ReactNode {
  const scene = useScene();
  const members = membersOf(scene.state.clauses);
  const { definitions } = scene.problem;
  const numbers = useMemo(() => numbersOf(scene.problem), [scene.problem]);
  const learned = useMemo(
    () => members.length - 1 - members.findLastIndex((member) => !member.learned),
    [members],
  );
  const hasTrail = SYSTEMS[scene.derivation.system].hasTrail !== false;
  const Row = hasTrail ? ClauseRow : PremiseRow;
  if (scene.task && displayOf(scene.task).hidesClauses) {
    return (
      <section className="panel clauses" aria-label="Clauses">
        <h2>Clauses</h2>
        <p className="hint">The clauses are yours to find.</p>
      </section>
    );
  }
  const isWhole = members.length + definitions.length <= WHOLE_UP_TO;
  return (
    <section className={`panel clauses ${isWhole ? "whole" : ""}`} aria-label="Clauses">
      <h2>
        <span>
          Clauses <Schema>N</Schema>
          <span className="aside">{numbers}</span>
        </span>
        <span className="aside">
          {members.length > 12 && `${printCount(members.length - learned)} + `}
          {learned === 0 && members.length <= 12 ? "nothing" : printCount(learned)}{" "}
          {!hasTrail ? "derived" : scene.state.clauses.exclusion ? "added" : "learned"}
        </span>
      </h2>
      {members.length === 0 && !hasTrail && <p className="hint">The set is empty.</p>}
      <EvenList
        label="In order"
        count={members.length + definitions.length}
        wholeUpTo={WHOLE_UP_TO}
        rowSize={1.8}
        focus={focusOf(scene, members)}
      >
        {(index) =>
          index < members.length ? (
            <Row
              key={hasTrail ? undefined : members[index].id}
              scene={scene}
              member={members[index]}
              brief={!isWhole}
            />
          ) : (
            <DefinitionRow
              definition={definitions[index - members.length]}
              verb={definingVerb(scene.derivation)}
            />
          )
        }
      </EvenList>
    </section>
  );
}
