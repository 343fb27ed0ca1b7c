import { memo, type ReactNode, useLayoutEffect, useRef } from "react";
import { type Scheme, stageOf } from "../../analysis/analysis.ts";
import type { Cutting } from "../../analysis/conflict-scene.ts";
import type { Implied } from "../../kernel/resolution.ts";
import type { Scene } from "../../teaching/scene.ts";
import { originLabel } from "../../teaching/spelling.ts";
import { coverCutItems } from "../common/cut-edges.ts";
import { ClauseText } from "../notation/ClauseText.tsx";
import { Lit } from "../notation/Lit.tsx";
import { ownCut, setStage } from "../session/stepping.ts";

const MAX_LINKS = 16;

const SCHEMES: readonly (readonly [Scheme, string])[] = [
  ["first-uip", "1UIP"],
  ["last-uip", "Last UIP"],
  ["decisions", "Decisions"],
];

interface Props {
  readonly scene: Scene;
  readonly cutting: Cutting;
}

/** The clause that a step resolved with need not be the one that put the literal on the trail. */
function premiseLabel({ state, conflict }: Scene, pivot: Implied): string {
  const member = conflict?.cutting?.held && state.clauses.find(pivot.reason.clause);
  if (member) return state.clauses.nameOf(member);
  return conflict?.cutting?.held && state.calculus.theory ? "T" : originLabel(state, pivot);
}

/** The chain grows by one clause at a time, and the others are not drawn again. */
const Resolvent = memo(
  ClauseText,
  (old, now) => old.atMost === now.atMost && String(old.clause) === String(now.clause),
);

function Links({ scene, cutting: { analysis, stage, backjump, held } }: Props): ReactNode {
  const first = Math.max(0, stage + 1 - MAX_LINKS);
  const Link = held ? "p" : "button";
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const strip = list.current;
    if (!strip || stage < 0) return undefined;
    // It reports once at the start, and again whenever a size changes, as when a font arrives.
    const observer = new ResizeObserver(() => strip.scrollTo({ left: strip.scrollWidth }));
    for (const part of [strip, ...strip.children]) observer.observe(part);
    return () => observer.disconnect();
  }, [stage]);
  useLayoutEffect(() => coverCutItems(list.current), []);
  return (
    <ol
      ref={list}
      className="links"
      aria-label={held ? "Resolutions so far" : "Resolution, in reverse trail order"}
    >
      {first > 0 && <li className="hint">{first} earlier</li>}
      {analysis.stages.slice(first, stage + 1).map(({ clause, pivot }, i) => (
        <li key={`${pivot?.literal} ${clause}`}>
          <Link
            className="bare resolvent"
            aria-current={first + i === stage ? "step" : undefined}
            data-asserting={(first + i === stage && !!backjump) || undefined}
            {...(!held && { type: "button", onClick: () => setStage(first + i) })}
          >
            <Resolvent clause={clause} atMost={first + i === stage ? 9 : 5} />
            <span className="label">
              {pivot ? (
                <>
                  on <Lit literal={pivot.literal} maxLength={24} /> with {premiseLabel(scene, pivot)}
                </>
              ) : (
                scene.conflict && `conflict ${scene.state.clauses.nameOf(scene.conflict.member)}`
              )}
            </span>
          </Link>
        </li>
      ))}
    </ol>
  );
}

function OwnClause({ cutting: { clause, backjump } }: Pick<Props, "cutting">): ReactNode {
  return (
    <div className="links">
      <p className="resolvent" aria-current="step" data-asserting={!!backjump || undefined}>
        <ClauseText clause={clause} atMost={9} />
        <span className="label">
          {backjump ? `a backjump clause, to level ${backjump.level}` : "no backjump clause"}
        </span>
      </p>
      <p className="hint">Click a node to move it across the cut. Decisions stay on the reason side.</p>
    </div>
  );
}

/** The clause of each cut so far, and the controls that move the cut. */
export function ResolutionChain({ scene, cutting }: Props): ReactNode {
  const { analysis, stage, own } = cutting;
  const last = analysis.stages.length - 1;
  if (cutting.held) {
    return (
      <div className="chain">
        <Links scene={scene} cutting={cutting} />
      </div>
    );
  }
  return (
    <div className="chain">
      {own ? <OwnClause cutting={cutting} /> : <Links scene={scene} cutting={cutting} />}
      <div className="cut-controls">
        <button
          type="button"
          className="back"
          aria-disabled={stage === 0 && !own}
          onClick={() => setStage(own ? stage : Math.max(0, stage - 1))}
        >
          Undo resolution
        </button>
        <button
          type="button"
          className="next"
          aria-disabled={stage === last}
          onClick={() => setStage(Math.min(last, stage + 1))}
        >
          Resolve further
        </button>
        <fieldset>
          <legend>Cut</legend>
          {SCHEMES.map(([scheme, label]) => (
            <button
              key={scheme}
              type="button"
              aria-pressed={!own && stage === stageOf(analysis, scheme)}
              onClick={() => setStage(stageOf(analysis, scheme))}
            >
              {label}
            </button>
          ))}
          <button type="button" aria-pressed={own} onClick={() => ownCut()}>
            My own
          </button>
        </fieldset>
      </div>
    </div>
  );
}
