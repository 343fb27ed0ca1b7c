import { type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import "./tree.css";
import { Typesetter } from "../../pictures/tree/labels.ts";
import { NODE_HEIGHT } from "../../pictures/tree/layout.ts";
import type { Scene } from "../../teaching/scene.ts";
import type { Tip } from "../../teaching/search-tree.ts";
import { spell } from "../../teaching/spelling.ts";
import { type Focus, focusAt, MIN_ROWS } from "../../teaching/tree-focus.ts";
import { describeJump } from "../../teaching/tree-words.ts";
import { useFontEpoch } from "../common/text-width.ts";
import { Sentence } from "../notation/Sentence.tsx";
import { useRoom } from "../picture/use-room.ts";
import { type ShownOutcome, useOutcome } from "../session/outcome.ts";
import { useScene } from "../session/store.ts";
import { useIndex } from "../timeline/use-index.ts";
import { fitTree } from "./fit.ts";
import { Legend } from "./Legend.tsx";
import { MARGIN, MIN_ROW_HEIGHT, TreePicture } from "./TreePicture.tsx";

const MAX_LITERAL_LENGTH = 18;

function tipOf(
  { conflict, advice, derivation }: Scene,
  { path }: Focus,
  outcome: ShownOutcome,
): Tip | undefined {
  const { rejectedAt } = path[path.length - 1];
  if (rejectedAt !== undefined && rejectedAt <= derivation.position) return "theory-conflict";
  if (conflict) return "conflict";
  if (advice?.lemma) return "theory-conflict";
  return outcome.kind === "sat" ? "model" : undefined;
}

export default function TreeView(): ReactNode {
  const scene = useScene();
  const outcome = useOutcome();
  const { line, position, problem, settings } = scene.derivation;
  const read = useIndex(line);
  const index = read.length >= position ? read : undefined;
  const [roomRef, room] = useRoom();
  const fontEpoch = useFontEpoch();
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new font changes the widths that it remembers
  const typesetter = useMemo(
    () => new Typesetter((literal) => spell(problem, settings, literal, MAX_LITERAL_LENGTH)),
    [problem, settings, fontEpoch],
  );

  const spare = (room?.height ?? 0) - NODE_HEIGHT - 2 * MARGIN;
  const rows = Math.max(MIN_ROWS, Math.floor(spare / MIN_ROW_HEIGHT) + 1);
  const focus = useMemo(() => index && focusAt(index, position, rows), [index, position, rows]);
  const tip = focus && tipOf(scene, focus, outcome);
  const fitted = useMemo(
    () =>
      index &&
      focus &&
      room &&
      fitTree({ index, position, focus, tip, rows }, typesetter, room.width - 2 * MARGIN),
    [index, position, focus, tip, rows, typesetter, room],
  );

  // The current path is the rightmost, so that end is shown where even the barest picture is too wide.
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (fitted && room && fitted.layout.width > room.width)
      scroller.current?.scrollTo({ left: fitted.layout.width * room.scale });
  }, [fitted, room]);

  return (
    <section className="tree-view" aria-label="Search tree" aria-busy={!index}>
      <div ref={roomRef} className="tree-room">
        <div ref={scroller}>
          {fitted && room && <TreePicture layout={fitted.layout} room={room} problem={problem} />}
        </div>
      </div>
      <div className="tree-caption">
        <p>{index && focus ? <Sentence phrase={describeJump(index, focus)} /> : "Reading the steps…"}</p>
        {fitted && <Legend fitted={fitted} />}
      </div>
    </section>
  );
}
