import { type ReactNode, useMemo, useState } from "react";
import "./difference.css";
import { MATH_FONT, textWidth, useFontEpoch } from "../../common/text-width.ts";
import { useSize } from "../../common/use-size.ts";
import { useScene } from "../../session/store.ts";
import { ClaimPicker } from "../ClaimPicker.tsx";
import { type Claim, claimsOf } from "../claims.ts";
import { FoldNote, Legend, TextForm } from "./Caption.tsx";
import { EdgeList } from "./EdgeList.tsx";
import { Explanation } from "./Explanation.tsx";
import { Draughtsman, type Ruler } from "./figure.ts";
import { GraphFigure } from "./GraphFigure.tsx";
import { storyOf } from "./story.ts";
import { casesOf } from "./sums.ts";

const RULER: Ruler = (text, size) => textWidth(text, size, MATH_FONT);

export default function DifferenceView(): ReactNode {
  const scene = useScene();
  const { problem, state, last, conflict, derivation } = scene;
  const direction = derivation.settings.edges;
  const latest = last && "literal" in last ? last.literal : undefined;
  // A split leaves the trail as it is, and may still bring a node.
  const story = useMemo(() => storyOf(problem, state.trail.literals()), [problem, state]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: of the scene, only these parts change a claim
  const { current, earlier } = useMemo(() => claimsOf(scene), [state, last, conflict?.member]);
  const claims = [...current, ...earlier];
  // Claims are made anew for each state, so a choice lasts until the next step.
  const [choice, setChoice] = useState<{ claim?: Claim; shown: number }>({ shown: 0 });
  const { claim, shown } =
    choice.claim && claims.includes(choice.claim) ? choice : { claim: current.at(0), shown: 0 };
  const cases = useMemo(() => (claim ? casesOf(problem, claim, direction) : []), [problem, claim, direction]);

  const [roomRef, room] = useSize();
  // biome-ignore lint/correctness/useExhaustiveDependencies: another problem starts with no places taken
  const draughtsman = useMemo(() => {
    // The figure grows with the page's type, as it does in a presentation.
    const zoom = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    return (
      room && new Draughtsman({ width: room.width / zoom, height: Math.max(room.height, 1) / zoom }, RULER)
    );
  }, [room, problem]);
  const epoch = useFontEpoch();
  // biome-ignore lint/correctness/useExhaustiveDependencies: a font that arrives changes every width
  const figure = useMemo(
    () => draughtsman?.draw(story, cases[shown] ?? [], direction),
    [draughtsman, story, cases, shown, direction, epoch],
  );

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
