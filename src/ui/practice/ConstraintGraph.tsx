import { type ReactNode, useMemo } from "react";
import { trailGraphOf } from "../../../theories/difference/picture/view-model.ts";
import { FoldNote, Legend, TextForm } from "../../theory/difference/Caption.tsx";
import { GraphFigure } from "../../theory/difference/GraphFigure.tsx";
import { useFigure } from "../../theory/difference/use-figure.ts";
import { LiteralChoices, usePicking } from "./literals.tsx";
import { type FormProps, Sheet } from "./Sheet.tsx";

export default function CycleForm({ posed }: FormProps): ReactNode {
  const { problem, line, exercise, settings } = posed;
  const picking = usePicking(posed);
  const { trail } = line.stateAt(exercise.from);
  const story = useMemo(() => trailGraphOf(problem, trail.literals()), [problem, trail]);
  const [roomRef, plain] = useFigure(problem, story, undefined, settings.edges);
  const figure = plain && {
    ...plain,
    arrows: plain.arrows.map((arrow) => ({ ...arrow, isSummed: picking.picked.includes(arrow.literal) })),
  };
  const picture = (
    <section className="dl dl-picking" aria-label="Constraint graph">
      <div ref={roomRef} className="dl-room">
        {figure && <GraphFigure figure={figure} latest={undefined} onPick={picking.toggle} />}
        {figure && <TextForm figure={figure} story={story} />}
      </div>
      <div className="dl-caption">
        {figure && <FoldNote figure={figure} story={story} />}
        {figure && <Legend figure={figure} story={story} direction={settings.edges} />}
      </div>
    </section>
  );
  return (
    <Sheet
      answer={{ literals: picking.picked }}
      legend="Tick the edges of the cycle, here or in the graph"
      picture={picture}
    >
      <LiteralChoices {...picking} />
    </Sheet>
  );
}
