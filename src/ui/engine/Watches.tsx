import { type ReactNode, useState } from "react";
import { membersOf } from "../../analysis/clause-status.ts";
import type { Clause, Literal } from "../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import { type EngineScene, type Standing, type WatchRow, watchRow } from "../../teaching/engine/scene.ts";
import { VirtualList } from "../common/VirtualList.tsx";
import { ClauseText } from "../notation/ClauseText.tsx";
import { Lit } from "../notation/Lit.tsx";
import { Sentence } from "../notation/Sentence.tsx";

/** With more clauses than this, the few that changed would be lost among the rest. */
const FEW = 40;
const LONGEST = 8;

const STANDINGS: Readonly<Record<Standing, string>> = {
  resting: "",
  true: "true, so the false watch may stay",
  unit: "unit: nowhere to move",
  conflicting: "conflicting: all are false",
  unvisited: "a false watch awaits its visit",
  unwatched: "not watched yet",
};

function summaryOf({ inspection: { moves } }: EngineScene): Phrase {
  if (moves.length === 0) {
    return say`No watch has moved. The engine looks at a clause only when one of its two watched literals becomes false.`;
  }
  const left = [...new Set(moves.map(({ from }) => from))];
  return say`${listedLiterals(left)} became false, so ${count(moves.length, "watch", "watches")} moved on to a literal that was not false.`;
}

/** A long clause is cut short, so the literals that matter go first. */
function inSight({ member: { clause }, watched, moves }: WatchRow): Clause {
  if (clause.length <= LONGEST) return clause;
  return [...new Set([...moves.map(({ from }) => from), ...watched, ...clause])];
}

function ClauseWatches({ scene, index }: { readonly scene: EngineScene; readonly index: number }): ReactNode {
  const row = watchRow(scene, index);
  const { member, watched, moves, standing } = row;
  const literalIn = (literal: Literal): ReactNode => {
    const value = scene.trail.isTrue(literal) ? "true" : scene.trail.isFalse(literal) ? "false" : undefined;
    const left = moves.some(({ from }) => from === literal);
    const arrived = moves.some(({ to }) => to === literal);
    const watch = arrived ? "new" : left ? "old" : watched.includes(literal) ? "kept" : undefined;
    const spoken = [watched.includes(literal) && "watched", value].filter(Boolean).join(", ");
    return (
      <span className="watch" data-watch={watch} data-value={value}>
        <Lit literal={literal} maxLength={40} />
        {spoken && <span className="unseen"> ({spoken})</span>}
      </span>
    );
  };
  const note = member.clause.length === 1 && standing === "unit" ? "unit" : STANDINGS[standing];
  return (
    <div className="watch-row" data-standing={standing} data-moved={moves.length > 0 || undefined}>
      <span className="label">{scene.state.clauses.nameOf(member)}</span>
      <ClauseText clause={inSight(row)} atMost={LONGEST} inOrder>
        {literalIn}
      </ClauseText>
      <span className="watch-note">
        {moves.map(({ from, to }) => (
          <span key={from} className="watch-move">
            moved from <Lit literal={from} maxLength={24} /> to <Lit literal={to} maxLength={24} />
          </span>
        ))}
        {note && <span>{note}</span>}
      </span>
    </div>
  );
}

export function Watches({ scene }: { readonly scene: EngineScene }): ReactNode {
  const total = membersOf(scene.state.clauses).length;
  const [wish, setWish] = useState<boolean>();
  const onlyMoved = wish ?? scene.derivation.problem.clauses.length > FEW;
  const moved = [...scene.moves.keys()];
  return (
    <>
      <p className="engine-summary">
        <Sentence phrase={summaryOf(scene)} />
      </p>
      {onlyMoved && moved.length === 0 && (
        <p className="engine-empty">
          Only clauses whose watches have just moved are listed, and here there are none.{" "}
          <button type="button" className="bare link" onClick={() => setWish(false)}>
            Show every clause
          </button>
        </p>
      )}
      <VirtualList
        label="Clauses and their watches"
        count={onlyMoved ? moved.length : total}
        estimate={34}
        focus={onlyMoved ? undefined : moved[0]}
      >
        {(index) => <ClauseWatches scene={scene} index={onlyMoved ? moved[index] : index} />}
      </VirtualList>
      <div className="engine-key">
        <span aria-hidden="true">
          <span className="watch" data-watch="kept">
            watched
          </span>
          <span className="watch" data-watch="old">
            just left
          </span>
          <span className="watch" data-watch="new">
            newly watched
          </span>
          <span className="watch" data-value="false">
            <span className="lit">false</span>
          </span>
          <span className="watch" data-value="true">
            <span className="lit">true</span>
          </span>
        </span>
        <label>
          <input type="checkbox" checked={onlyMoved} onChange={() => setWish(!onlyMoved)} />
          Only moves ({moved.length.toLocaleString("en")} of {count(total, "clause")})
        </label>
      </div>
    </>
  );
}
