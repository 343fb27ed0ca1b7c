import { type ReactNode, useCallback, useMemo } from "react";
import "./tree.css";
import { text } from "../../pictures/blocks.ts";
import type { Action } from "../../pictures/style.ts";
import { NodeLabeller } from "../../pictures/tree/labels.ts";
import { treeCaption, treeFigure, treePicture } from "../../pictures/tree/picture.ts";
import { treeSceneOf } from "../../teaching/pictures/tree.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { ActionContext } from "../picture/context.ts";
import { Picture } from "../picture/Picture.tsx";
import { useChoices } from "../picture/use-choices.ts";
import { useRoom } from "../picture/use-room.ts";
import { Viewport } from "../picture/Viewport.tsx";
import { useOutcome } from "../session/outcome.ts";
import { goTo } from "../session/stepping.ts";
import { useScene } from "../session/store.ts";
import { useIndex } from "../timeline/use-index.ts";

export default function TreeView(): ReactNode {
  const scene = useScene();
  const hasModel = useOutcome().kind === "sat";
  const { line, position, problem, settings } = scene.derivation;
  const index = useIndex(line);
  const isRead = index.length >= position;
  const [roomRef, room] = useRoom();
  const labeller = useMemo(() => new NodeLabeller(spellerFor({ problem, settings })), [problem, settings]);
  const [choices, choose] = useChoices();
  const opened = useMemo(() => (choices.opened ? String(choices.opened).split(",") : []), [choices.opened]);
  const act = useCallback(
    ({ set }: Action): unknown =>
      set.opens ? choose({ set: { opened: [...opened, set.opens].join() } }) : goTo(Number(set.position)),
    [choose, opened],
  );
  const tree = useMemo(
    () => (isRead && room ? treeSceneOf(scene, index, hasModel, labeller, room, opened) : undefined),
    [isRead, scene, index, hasModel, labeller, room, opened],
  );
  const figure = useMemo(() => tree && treeFigure(tree), [tree]);

  return (
    <section className="tree-view" aria-label="Search tree" aria-busy={!isRead}>
      <div ref={roomRef} className="tree-room">
        <ActionContext value={act}>
          {figure && <Viewport figure={figure} scale={room?.scale} />}
        </ActionContext>
      </div>
      <div className="tree-caption">
        <Picture
          picture={tree ? treeCaption(tree) : text("Reading the steps…")}
          onAction={act}
          forExport={() => tree && treePicture(tree)}
        />
      </div>
    </section>
  );
}
