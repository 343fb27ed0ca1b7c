import { type ReactNode, useMemo, useState } from "react";
import { casesOf } from "../../../theories/difference/picture/sums.ts";
import { trailGraphOf } from "../../../theories/difference/picture/view-model.ts";
import { useScene } from "../../session/store.ts";
import { ClaimPicker } from "../ClaimPicker.tsx";
import { type Claim, claimsOf } from "../claims.ts";
import { FoldNote, Legend, TextForm } from "./Caption.tsx";
import { EdgeList } from "./EdgeList.tsx";
import { Explanation } from "./Explanation.tsx";
import { GraphFigure } from "./GraphFigure.tsx";
import { useFigure } from "./use-figure.ts";

export default function DifferenceView(): ReactNode {
  const scene = useScene();
  const { problem, state, last, conflict, derivation } = scene;
  const direction = derivation.settings.edges;
  const latest = last && "literal" in last ? last.literal : undefined;
  // A split leaves the trail as it is, and may still bring a node.
  const story = useMemo(() => trailGraphOf(problem, state.trail.literals()), [problem, state]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: of the scene, only these parts change a claim
  const { current, earlier } = useMemo(() => claimsOf(scene), [state, last, conflict?.member]);
  const claims = [...current, ...earlier];
  // Claims are made anew for each state, so a choice lasts until the next step.
  const [choice, setChoice] = useState<{ claim?: Claim; shown: number }>({ shown: 0 });
  const { claim, shown } =
    choice.claim && claims.includes(choice.claim) ? choice : { claim: current.at(0), shown: 0 };
  const cases = useMemo(() => (claim ? casesOf(problem, claim, direction) : []), [problem, claim, direction]);

  const [roomRef, figure] = useFigure(problem, story, cases[shown], direction);

  return (
    <section className="dl" aria-label="Constraint graph" data-claim={claim?.kind}>
      <div className="dl-parts">
        <div ref={roomRef} className="dl-room">
          {figure && <GraphFigure figure={figure} latest={latest} />}
          {figure && <TextForm figure={figure} story={story} />}
        </div>
        <div className="dl-caption">
          {figure && <FoldNote figure={figure} story={story} />}
          {figure && <Legend figure={figure} story={story} direction={direction} />}
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard */}
        <section className="dl-notes" aria-label="Notes on the graph" tabIndex={0}>
          {claim && cases.length > 0 ? (
            <Explanation
              claim={claim}
              cases={cases}
              shown={shown}
              onShow={(index) => setChoice({ claim, shown: index })}
            />
          ) : (
            <EdgeList story={story} latest={latest} />
          )}
          {claims.length > (current.length > 0 ? 1 : 0) && (
            <ClaimPicker
              claims={claims}
              shown={claim}
              optional={current.length === 0}
              onPick={(picked) => setChoice({ claim: picked, shown: 0 })}
            />
          )}
        </section>
      </div>
    </section>
  );
}
