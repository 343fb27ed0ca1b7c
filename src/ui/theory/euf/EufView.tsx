import { type ReactNode, useMemo, useState } from "react";
import "./euf.css";
import { MATH_FONT, TEXT_FONT, textWidth, useFontEpoch } from "../../common/text-width.ts";
import { type Size, typeScale, useSize } from "../../common/use-size.ts";
import { useScene } from "../../session/store.ts";
import { ClaimPicker } from "../ClaimPicker.tsx";
import { useClaim } from "../use-claim.ts";
import { FoldNote, Legend, TextForm } from "./Caption.tsx";
import { type Argument, argumentsFor } from "./chain.ts";
import { Explanation } from "./Explanation.tsx";
import { figureOf, type Ruler } from "./figure.ts";
import { Merges } from "./Merges.tsx";
import { storyOf } from "./story.ts";
import { TermFigure } from "./TermFigure.tsx";

const RULER: Ruler = {
  term: (text) => textWidth(text, 18, MATH_FONT),
  note: (text) => textWidth(text, 12, TEXT_FONT, 600),
};

/** The figure grows with the page's type, as it does in a presentation. */
function inFigureUnits({ width, height }: Size): Size {
  const zoom = typeScale();
  return { width: width / zoom, height: Math.max(height, 1) / zoom };
}

export default function EufView(): ReactNode {
  const scene = useScene();
  const { problem, state, last } = scene;
  const latest = last && "literal" in last ? last.literal : undefined;
  const story = useMemo(
    () => storyOf(problem, state.trail.literals(), latest),
    [problem, state.trail, latest],
  );

  const { current, claims, claim, pick } = useClaim(scene);
  const cases = useMemo(() => (claim ? argumentsFor(problem, claim) : []), [problem, claim]);
  // Cases contradict each other, so the figure shows one at a time.
  const [pickedCase, setPickedCase] = useState<Argument>();
  const lit = pickedCase && cases.includes(pickedCase) ? pickedCase : cases.at(0);
  const picker = claims.length > (current.length > 0 ? 1 : 0) && (
    <ClaimPicker claims={claims} shown={claim} optional={current.length === 0} onPick={pick} />
  );

  const [roomRef, room] = useSize();
  const epoch = useFontEpoch();
  // biome-ignore lint/correctness/useExhaustiveDependencies: a font that arrives changes every width
  const figure = useMemo(
    () => room && figureOf(story, lit, inFigureUnits(room), RULER),
    [story, lit, room, epoch],
  );

  return (
    <section className="euf" aria-label="Congruence closure">
      <div className="euf-picture">
        <div ref={roomRef} className="euf-room">
          {figure && <TermFigure figure={figure} story={story} />}
        </div>
        {figure && <TextForm figure={figure} story={story} />}
        <div className="euf-caption">
          {figure && <FoldNote figure={figure} story={story} />}
          {figure && <Legend figure={figure} />}
        </div>
      </div>
      <div className="euf-notes">
        {claim && <Explanation claim={claim} cases={cases} lit={lit} onLight={setPickedCase} />}
        <Merges story={story}>{picker}</Merges>
      </div>
    </section>
  );
}
