import { type ReactNode, useMemo } from "react";
import "./atoms.css";
import { isNewAtom } from "../../kernel/vocabulary.ts";
import { printLiteral, printTerm, subscript } from "../../logic/print.ts";
import { BOOL } from "../../logic/term.ts";
import { definingVerb } from "../../teaching/definitions.ts";
import { atomsAt } from "../../teaching/splitting.ts";
import { VirtualList } from "../common/VirtualList.tsx";
import { meaningOf } from "../notation/Lit.tsx";
import { usePointing } from "../notation/pointing.ts";
import { useScene } from "../session/store.ts";

function AtomRow({ atom }: { readonly atom: number }): ReactNode {
  const { problem, state, derivation } = useScene();
  const entry = state.trail.entryOf(atom);
  const meaning = meaningOf(problem, problem.atoms.get(atom));
  return (
    <div className="atom-row" {...usePointing(atom)}>
      <span className="math">P{subscript(atom)}</span>
      <span>
        <span className="math">{printLiteral(problem, atom)}</span>
        {isNewAtom(problem, atom) && <span className="new-mark"> new</span>}
        {meaning && (
          <>
            <span className="more"> {definingVerb(derivation)} </span>
            <span className="math">{printTerm(meaning)}</span>
          </>
        )}
      </span>
      <span className="label">{entry ? `${entry.literal > 0} at level ${entry.level}` : "undefined"}</span>
    </div>
  );
}

/** Each atom beside its propositional abstraction, and what the encoding's own constants stand for. */
export default function AtomsView(): ReactNode {
  const scene = useScene();
  const { problem } = scene;
  const inClauses = useMemo(() => new Set(problem.clauses.flat().map(Math.abs)), [problem]);
  const atoms = atomsAt(scene).filter((atom) => problem.atoms.has(atom) || inClauses.has(atom));
  const terms = problem.definitions.filter(({ constant }) => constant.sort !== BOOL);
  return (
    <div className="atoms">
      <div className="atom-row heading">
        <span>Abstraction</span>
        <span>Atom</span>
        <span>Value</span>
      </div>
      <VirtualList label="Atoms" count={atoms.length + terms.length} estimate={30}>
        {(index) => {
          if (index < atoms.length) return <AtomRow atom={atoms[index]} />;
          const { constant, meaning } = terms[index - atoms.length];
          return (
            <div className="atom-row">
              <span className="label">a term</span>
              <span>
                <span className="math">{printTerm(constant)}</span>
                <span className="more"> stands for </span>
                <span className="math">{printTerm(meaning)}</span>
              </span>
            </div>
          );
        }}
      </VirtualList>
    </div>
  );
}
