import { type ReactNode, useMemo } from "react";
import { withoutNewAtoms } from "../../kernel/vocabulary.ts";
import { atomOf, sortedByAtom } from "../../logic/clause.ts";
import { evaluate } from "../../logic/model.ts";
import { count, printTerm } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import { BOOL, subtermsOf } from "../../logic/term.ts";
import type { Witness } from "../../search/solve.ts";
import { SYSTEMS } from "../../systems/listing.ts";
import { beforeReduction, evaluateInput } from "../../teaching/evaluation.ts";
import { atomsAt } from "../../teaching/splitting.ts";
import { coverCutLines } from "../common/cut-edges.ts";
import { useScene } from "../session/store.ts";
import { LiteralList } from "./ModelParts.tsx";
import { More } from "./More.tsx";
import { GoingOn } from "./models/GoingOn.tsx";
import { SymbolTables } from "./SymbolTables.tsx";
import { ValueText } from "./ValueText.tsx";

const MAX_SHOWN = 400;
const MAX_FORMULAS = 100;

function TermValues({
  problem,
  witness,
}: {
  readonly problem: Problem;
  readonly witness: Witness;
}): ReactNode {
  const terms = subtermsOf(problem.atoms.values()).filter(
    ({ sort, args }) => sort !== BOOL && args.length > 0,
  );
  const values = evaluate(problem.terms, witness.model);
  if (terms.length === 0) return null;
  return (
    <>
      <h3>Terms</h3>
      <p className="tokens">
        {terms.slice(0, MAX_FORMULAS).map((term) => (
          <span key={term.id} className="math">
            {printTerm(term, 60)} ↦ <ValueText value={values[term.id]} sort={term.sort} />{" "}
          </span>
        ))}
        <More total={terms.length} shown={MAX_FORMULAS} />
      </p>
    </>
  );
}

export function ModelView({ witness }: { readonly witness: Witness }): ReactNode {
  const scene = useScene();
  const { derivation, problem, state, theoryStatus } = scene;
  const inUse = theoryStatus ? withoutNewAtoms(problem, new Set(atomsAt(scene))) : problem;
  const { source } = derivation;
  const formulas = useMemo(() => evaluateInput({ problem, source }, witness), [problem, source, witness]);
  const original = useMemo(() => beforeReduction({ problem, source }, witness), [problem, source, witness]);
  const tables = original ?? (theoryStatus && { problem: inUse, model: witness.model });
  const failing = formulas.filter(({ holds }) => !holds);
  const literals = sortedByAtom(
    SYSTEMS[derivation.system].hasTrail === false ? witness.literals : state.trail.literals(),
  );
  const decided = new Set(literals.map(atomOf));
  const free = new Set(
    problem.clauses
      .flat()
      .map(atomOf)
      .filter((atom) => !decided.has(atom)),
  ).size;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard
    <div ref={coverCutLines} className="model" tabIndex={0}>
      <GoingOn />
      <h3>True literals</h3>
      <LiteralList literals={literals} atMost={MAX_SHOWN} />
      {free > 0 && <p className="hint">The clauses leave {count(free, "atom")} undecided.</p>}
      {tables && (
        <>
          <h3>Constants and functions</h3>
          <SymbolTables {...tables} />
          <TermValues problem={tables.problem} witness={{ ...witness, model: tables.model }} />
        </>
      )}
      <h3>
        The input in this model: {(formulas.length - failing.length).toLocaleString("en")} of{" "}
        {count(formulas.length, "formula")} true
      </h3>
      <ul className="conditions">
        {[...failing, ...formulas.filter(({ holds }) => holds)]
          .slice(0, MAX_FORMULAS)
          .map(({ text, holds }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes
            <li key={index} data-holds={holds}>
              <span className="mark math" role="img" aria-label={String(holds)}>
                {holds ? "✓" : "×"}
              </span>
              <span className="math">{text()}</span>
            </li>
          ))}
      </ul>
      <More total={formulas.length} shown={MAX_FORMULAS} />
    </div>
  );
}
