import { Tabs } from "radix-ui";
import { type ComponentType, memo, type ReactNode } from "react";
import { effectsOf } from "../../kernel/rule.ts";
import "./views.css";
import type { ProblemSource } from "../../derivation/derivation.ts";
import { displayOf, takesSteps } from "../../derivation/exercise.ts";
import { cached } from "../../logic/cached.ts";
import { SYSTEMS } from "../../systems/listing.ts";
import { suitsNelsonOppen } from "../../teaching/nelson-oppen/conjunction.ts";
import type { Scene } from "../../teaching/scene.ts";
import { Guard } from "../common/Guard.tsx";
import { GraphView } from "../graph/GraphView.tsx";
import { lazy } from "../loading/lazy.tsx";
import { type ShownOutcome, useOutcome } from "../session/outcome.ts";
import { setView, useScene, useSession } from "../session/store.ts";
import { EMBEDDED } from "../session/surroundings.ts";
import { FillWindow } from "./FillWindow.tsx";
import { Resizing } from "./Resizing.tsx";

interface ViewEntry {
  /** Stored in links. */
  readonly id: string;
  readonly title: (outcome: ShownOutcome["kind"]) => string;
  readonly Content: ComponentType;
  readonly offered?: (scene: Scene, outcome: ShownOutcome) => boolean;
}

const isFinished = ({ kind }: ShownOutcome): boolean =>
  kind === "sat" || kind === "unsat" || kind === "exhausted";

const withTrail = ({ derivation }: Scene): boolean => SYSTEMS[derivation.system].hasTrail !== false;

/** The text may be long, and this is asked at every step. */
const hasBitVectors = cached(({ text }: ProblemSource) => text.includes("BitVec"));

const VIEWS: readonly ViewEntry[] = [
  { id: "graph", title: () => "Conflict graph", Content: GraphView, offered: withTrail },
  {
    id: "resolution",
    title: () => "Proof graph",
    Content: lazy(() => import("../resolution/ResolutionView.tsx")),
    offered: (scene) => !withTrail(scene),
  },
  {
    id: "theory",
    title: () => "Theory",
    Content: lazy(() => import("../picture/TheoryView.tsx")),
    offered: ({ theoryStatus }) => theoryStatus !== undefined,
  },
  {
    id: "circuit",
    title: () => "Circuit",
    Content: lazy(() => import("../circuit/CircuitView.tsx")),
    offered: (scene) =>
      withTrail(scene) && !!scene.derivation.source && hasBitVectors(scene.derivation.source),
  },
  {
    id: "atoms",
    title: () => "Atoms",
    Content: lazy(() => import("../atoms/AtomsView.tsx")),
    offered: ({ theoryStatus, problem }) => theoryStatus !== undefined || problem.definitions.length > 0,
  },
  {
    id: "encoding",
    title: () => "Encoding",
    Content: lazy(() => import("../encoding/EncodingView.tsx")),
    offered: ({ derivation }) => !!derivation.source?.compound,
  },
  {
    id: "nelson-oppen",
    title: () => "Nelson–Oppen",
    Content: lazy(() => import("../nelson-oppen/NelsonOppenView.tsx")),
    offered: ({ problem }) => suitsNelsonOppen(problem),
  },
  {
    id: "tree",
    title: () => "Search tree",
    Content: lazy(() => import("../tree/TreeView.tsx")),
    offered: withTrail,
  },
  {
    id: "table",
    title: () => "Table",
    Content: lazy(() => import("../clause-table/ClauseTableView.tsx")),
    offered: withTrail,
  },
  {
    id: "timeline",
    title: () => "Timeline",
    Content: lazy(() => import("../timeline/TimelineView.tsx")),
    offered: withTrail,
  },
  {
    id: "engine",
    title: () => "Engine",
    Content: lazy(() => import("../engine/EngineView.tsx")),
    offered: ({ derivation }) => !SYSTEMS[derivation.system].engineRunsIn,
  },
  { id: "papers", title: () => "States", Content: lazy(() => import("../derivation/PapersView.tsx")) },
  {
    id: "result",
    title: (kind) => (kind === "sat" ? "Model" : kind === "exhausted" ? "Result" : "Proof"),
    Content: lazy(() => import("../result/ResultView.tsx")),
    offered: (_, outcome) => isFinished(outcome),
  },
];

/** A presentation has room for these only if one was chosen before it began. */
const BACKSTAGE = ["atoms", "timeline", "engine"];

/** The view that matters for this step. It comes to the front unless the user has chosen one. */
function viewFor(scene: Scene, outcome: ShownOutcome): string {
  const { state, conflict, theoryStatus, last, next } = scene;
  // The graph is the proof, and elimination goes on after the verdict is known.
  if (!withTrail(scene)) return outcome.kind === "sat" && !next ? "result" : "resolution";
  if (isFinished(outcome)) return "result";
  const theorySpoke = effectsOf(state, last).byTheory;
  return theoryStatus && !conflict && (theoryStatus.lemma || theorySpoke) ? "theory" : "graph";
}

const Worksheet = lazy(() => import("../practice/Worksheet.tsx"));

export function Views(): ReactNode {
  return (
    <>
      <PicturePanel />
      <Resizing />
    </>
  );
}

function PicturePanel(): ReactNode {
  const { task, derivation } = useScene();
  const { exercise, position, line, view } = derivation;
  const kept = exercise && displayOf(exercise).keepsForm && position === line.length && !view.tab;
  if (task ? takesSteps(task.kind) : !kept) return <Tabbed />;
  return (
    <div className="panel picture">
      <Worksheet />
    </div>
  );
}

function Tabbed(): ReactNode {
  const scene = useScene();
  const outcome = useOutcome();
  const pared = useSession((state) => state.presenting) || EMBEDDED;
  // Any view but the graph could give away the answer to a question.
  const graph = withTrail(scene) ? "graph" : "resolution";
  const isShown = ({ id }: ViewEntry): boolean =>
    scene.question ? id === graph : !pared || !BACKSTAGE.includes(id) || id === scene.derivation.view.tab;
  const offered = VIEWS.filter((view) => isShown(view) && (view.offered?.(scene, outcome) ?? true));
  const fitting = scene.question ? graph : viewFor(scene, outcome);
  const chosen = offered.find(({ id }) => id === scene.derivation.view.tab)?.id;
  return (
    <TabsOf
      ids={offered.map(({ id }) => id).join()}
      active={chosen ?? fitting}
      kind={outcome.kind}
      mayFollow={!!chosen && chosen !== fitting}
    />
  );
}

interface TabsProps extends Pick<ShownOutcome, "kind"> {
  /** Joined by commas, so that the same views are the same value. */
  readonly ids: string;
  readonly active: string;
  readonly mayFollow: boolean;
}

/** Each view follows the steps by itself, and the tabs seldom change. */
const TabsOf = memo(function TabsOf({ ids, active, kind, mayFollow }: TabsProps): ReactNode {
  const offered = VIEWS.filter(({ id }) => ids.split(",").includes(id));
  return (
    <Tabs.Root className="panel picture" value={active} onValueChange={(tab) => setView({ tab })}>
      <div className="tab-bar">
        {/* After a click, the arrow keys should step again and not move between tabs. */}
        <Tabs.List
          aria-label="Views"
          // After a click, Tab stops on the list itself, whose focus ring Radix would hide.
          style={{ outline: undefined }}
          onPointerUp={() => (document.activeElement as HTMLElement | null)?.blur()}
        >
          {offered.map(({ id, title }) => (
            <Tabs.Trigger key={id} value={id} className="bare" onClick={() => setView({ tab: id })}>
              {title(kind)}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {mayFollow && (
          <button
            type="button"
            className="bare link"
            title="Let each step bring its own view to the front"
            onClick={() => setView({ tab: undefined })}
          >
            Follow
          </button>
        )}
        <FillWindow />
      </div>
      {offered.map(({ id, Content }) => (
        <Tabs.Content key={id} value={id} className="view" tabIndex={-1}>
          <Guard name="view" inFlow>
            <Content />
          </Guard>
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
});
