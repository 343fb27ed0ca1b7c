import { type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import "./tree.css";
import { text } from "../../pictures/blocks.ts";
import type { Action } from "../../pictures/style.ts";
import { NodeLabeller } from "../../pictures/tree/labels.ts";
import { treeCaption, treeFigure, treePicture } from "../../pictures/tree/picture.ts";
import { treeSceneOf } from "../../teaching/pictures/tree.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { ActionContext, rem } from "../picture/context.ts";
import { Figure } from "../picture/Figure.tsx";
import { Picture } from "../picture/Picture.tsx";
import { useRoom } from "../picture/use-room.ts";
import { useOutcome } from "../session/outcome.ts";
import { goTo } from "../session/stepping.ts";
import { useScene } from "../session/store.ts";
import { useIndex } from "../timeline/use-index.ts";

const act = ({ set }: Action): unknown => goTo(Number(set.position));

export default function TreeView(): ReactNode {
  const scene = useScene();
  const hasModel = useOutcome().kind === "sat";
  const { line, position, problem, settings } = scene.derivation;
  const index = useIndex(line);
  const isRead = index.length >= position;
  const [roomRef, room] = useRoom();
  const labeller = useMemo(() => new NodeLabeller(spellerFor({ problem, settings })), [problem, settings]);
  const tree = useMemo(
    () => (isRead && room ? treeSceneOf(scene, index, hasModel, labeller, room) : undefined),
    [isRead, scene, index, hasModel, labeller, room],
  );
  const figure = useMemo(() => tree && treeFigure(tree), [tree]);

  // The current path is the rightmost, so that end is shown where even the barest picture is too wide.
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (tree && room && tree.layout.width > room.width)
      scroller.current?.scrollTo({ left: tree.layout.width * room.scale });
  }, [tree, room]);

  return (
    <section className="tree-view" aria-label="Search tree" aria-busy={!isRead}>
      <div ref={roomRef} className="tree-room">
        <div ref={scroller}>
          <ActionContext value={act}>
            {figure && (
              <Figure figure={figure} style={{ width: rem(figure.width), height: rem(figure.height) }} />
            )}
          </ActionContext>
        </div>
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
