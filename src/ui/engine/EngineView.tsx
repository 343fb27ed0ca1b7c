import type { ReactNode } from "react";
import { create } from "zustand";
import "./engine.css";
import { isScored } from "../../search/scores.ts";
import { objectionTo } from "../../search/strategies.ts";
import { remarksOn } from "../../teaching/engine/words.ts";
import { theoryOf } from "../../theories/registry.ts";
import { Sentence } from "../notation/Sentence.tsx";
import { capitalised } from "../session/notices.ts";
import { useScene, useSession, wasStoppedHere } from "../session/store.ts";
import { Activities } from "./Activities.tsx";
import { TheoryCalls } from "./TheoryCalls.tsx";
import { useEngineScene } from "./use-engine-scene.ts";
import { Watches } from "./Watches.tsx";

const PARTS = [
  { title: "Watched literals", Content: Watches, needsTheory: false },
  { title: "Activities", Content: Activities, needsTheory: false },
  { title: "Theory calls", Content: TheoryCalls, needsTheory: true },
];

/** The choice outlasts a visit to another tab. */
const useChosenPart = create<{ title: string }>(() => ({ title: PARTS[0].title }));

function Inside(): ReactNode {
  const { derivation, theoryStatus } = useScene();
  const { scene, stale, reached } = useEngineScene();
  const stopped = useSession(wasStoppedHere);
  const { title } = useChosenPart();
  const offered = PARTS.filter(({ needsTheory }) => theoryStatus || !needsTheory);
  const chosen = offered.find((part) => part.title === title) ?? offered[0];
  const remarks = scene ? remarksOn(scene) : [];
  return (
    <section className="engine" aria-label="Inside the engine" aria-busy={stale}>
      <div className="actions">
        {offered.map((part) => (
          <button
            key={part.title}
            type="button"
            aria-pressed={part === chosen}
            onClick={() => useChosenPart.setState({ title: part.title })}
          >
            {part.Content === Activities && isScored(derivation.settings.order) ? "Scores" : part.title}
          </button>
        ))}
      </div>
      <div className="engine-part">
        {scene && <chosen.Content scene={scene} />}
        {remarks.length > 0 && (
          <p className="engine-remarks">
            <Sentence phrase={remarks} />
          </p>
        )}
      </div>
      {stale && stopped && <p className="engine-waiting">The search was stopped.</p>}
      {stale && !stopped && (
        <p className="engine-waiting">
          Bringing the engine to step {derivation.position.toLocaleString("en")}…
          {reached !== undefined && (
            <progress aria-label="Steps followed" value={reached} max={derivation.position} />
          )}
        </p>
      )}
    </section>
  );
}

/** The real engine's watches, activities and theory calls at the position on screen. */
export default function EngineView(): ReactNode {
  const { derivation, problem } = useScene();
  const objection = objectionTo(derivation.strategy, theoryOf(problem));
  return objection ? <p className="hint">{capitalised(objection)}, so no engine runs.</p> : <Inside />;
}
