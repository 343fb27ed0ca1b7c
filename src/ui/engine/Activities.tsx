import { type ReactNode, useMemo } from "react";
import { type Atom, atomOf } from "../../logic/clause.ts";
import { isScored, type ScoredOrder } from "../../search/scores.ts";
import type { Settings } from "../../search/settings.ts";
import { type EngineScene, type Ranking, rankingOf } from "../../teaching/engine/scene.ts";
import { VirtualList } from "../common/VirtualList.tsx";
import { Lit } from "../notation/Lit.tsx";
import { Scores } from "../scores/Scores.tsx";
import { reconfigure } from "../session/reconfiguring.ts";

const ORDERS: Readonly<Record<Exclude<Settings["order"], ScoredOrder>, string>> = {
  lowest: "Decide takes the lowest undefined atom, so the engine keeps no activities.",
  vsids:
    "VSIDS: a conflict bumps its atoms, and old bumps fade. Decide takes the most active undefined atom.",
  berkmin:
    "BerkMin: a conflict bumps its atoms. Decide takes the most active undefined atom of the newest learned clause that is not yet true, or else of all.",
};

const PHASES: Readonly<Record<Settings["phase"], string>> = {
  true: "It tries true first, whatever phase is saved.",
  false: "It tries false first, whatever phase is saved.",
  saved: "It tries the saved phase: the value that the atom had last, or else false.",
  walk: "It tries the saved phase: the value that the atom had last, or has in a model found by local search.",
  target:
    "It tries the saved phase, unless the theory suggests one. Without a theory, it sometimes follows the longest trail that had no conflict.",
};

interface RowProps {
  readonly scene: EngineScene;
  readonly ranking: Ranking;
  readonly atom: Atom;
}

function AtomActivity({ scene, ranking: { atoms, decision, firstInLine }, atom }: RowProps): ReactNode {
  const { reading, bumped } = scene.inspection;
  const share = (100 * reading.activities[atom]) / (reading.activities[atoms[0]] || 1);
  const value = scene.trail.isTrue(atom) ? "true" : scene.trail.isFalse(atom) ? "false" : undefined;
  const decided = decision !== undefined && atomOf(decision) === atom;
  return (
    <div className="activity-row" data-set={value} data-next={decided || undefined}>
      <Lit literal={atom} maxLength={32} />
      <span className="activity">
        <span className="unseen">activity</span>
        <span className="activity-figure">{share > 0 && share < 1 ? "<1" : Math.round(share)}</span>
        <span className="activity-track">
          <span style={{ width: `${share}%` }} />
        </span>
        <span className="activity-bump">{bumped.includes(atom) && "bumped"}</span>
      </span>
      <span>
        <span className="unseen">saved phase </span>
        {reading.savedSigns[atom] ? "false" : "true"}
      </span>
      <span className="activity-value">
        {decided ? (
          <>
            next: Decide <Lit literal={decision} maxLength={16} />
          </>
        ) : atom === firstInLine ? (
          <b>first in line</b>
        ) : value ? (
          `set ${value}`
        ) : (
          "undefined"
        )}
      </span>
    </div>
  );
}

export function Activities({ scene }: { readonly scene: EngineScene }): ReactNode {
  const { settings } = scene.derivation;
  const ranking = useMemo(() => rankingOf(scene), [scene]);
  if (isScored(settings.order)) return <Scores derivation={scene.derivation} order={settings.order} />;
  const { atoms, decision, firstInLine } = ranking;
  const given = decision !== undefined && [...settings.decide, ...settings.prefer].includes(decision);
  return (
    <>
      <p className="engine-summary">
        {ORDERS[settings.order]} {PHASES[settings.phase]}
        {given && " But the decisions listed in the settings come first."}{" "}
        {settings.order === "lowest" && (
          <button
            type="button"
            className="bare link"
            onClick={() => reconfigure({ settings: { ...settings, order: "vsids", phase: "saved" } })}
          >
            Use VSIDS and saved phases
          </button>
        )}
      </p>
      <div className="activity-row heading" aria-hidden="true">
        <span>Atom</span>
        <span>Activity, % of the highest</span>
        <span>Saved phase</span>
        <span>Now</span>
      </div>
      <VirtualList
        label="Atoms, the most active first"
        count={atoms.length}
        estimate={27}
        focus={decision ? atoms.indexOf(atomOf(decision)) : firstInLine && 0}
      >
        {(index) => <AtomActivity scene={scene} ranking={ranking} atom={atoms[index]} />}
      </VirtualList>
    </>
  );
}
