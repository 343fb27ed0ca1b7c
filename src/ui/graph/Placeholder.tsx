import type { ReactNode } from "react";
import { aboutProblem } from "../../teaching/fixed-text.ts";
import type { Scene } from "../../teaching/scene.ts";
import { opens } from "../dialogs/opens.ts";
import { useFirstScreen } from "../header/first-visit.ts";
import { Welcome } from "../header/Welcome.tsx";
import { Sentence } from "../notation/Sentence.tsx";
import { useExample } from "./use-example.ts";

/** Before there is a graph, its room introduces the example. */
export function Placeholder({ scene: { derivation } }: { readonly scene: Scene }): ReactNode {
  const example = useExample(derivation);
  if (useFirstScreen()) return <Welcome />;
  return (
    <div className="placeholder">
      {derivation.title && <h3>{derivation.title}</h3>}
      <p>
        Can all the clauses be true at once? As the search goes on, a graph of causes and effects grows here.
      </p>
      {example && (
        <p className="point">
          Watch for this: <Sentence phrase={aboutProblem(derivation.problem, example.point)} />
        </p>
      )}
      {!derivation.lesson && !derivation.exercise && (
        <p className="newcomer">
          <button {...opens("practice")}>New to DPLL? Take a lesson</button>
        </p>
      )}
      {example && <p className="hint">From {example.credit}.</p>}
    </div>
  );
}
