import { type ReactNode, useCallback, useMemo } from "react";
import { theorySceneOf } from "../../teaching/theory-scene.ts";
import type { TheoryPicture } from "../../theories/picture.ts";
import { PICTURES } from "../../theories/pictures.ts";
import { theoryOf } from "../../theories/registry.ts";
import { lazy } from "../loading/lazy.tsx";
import { useOutcome } from "../session/outcome.ts";
import { useDerivation, useScene } from "../session/store.ts";
import { Picture } from "./Picture.tsx";
import { useChoices } from "./use-choices.ts";
import { useRoom } from "./use-room.ts";

function Drawn({ draw }: { readonly draw: TheoryPicture }): ReactNode {
  const scene = useScene();
  const isSatisfied = useOutcome().kind === "sat";
  const [choices, act] = useChoices();
  const [roomRef, room] = useRoom();
  const drawFor = useCallback(
    (isExport: boolean) => room && draw(theorySceneOf(scene, { room, choices, isSatisfied, isExport })),
    [draw, scene, room, choices, isSatisfied],
  );
  const picture = useMemo(() => drawFor(false), [drawFor]);
  return (
    <div ref={roomRef} className="blocks">
      {picture && <Picture picture={picture} onAction={act} forExport={() => drawFor(true)} />}
    </div>
  );
}

const VIEWS = new Map(
  Object.entries(PICTURES).map(([id, load]) => [
    id,
    lazy(async () => {
      const { default: draw } = await load();
      return { default: () => <Drawn draw={draw} /> };
    }),
  ]),
);

export default function TheoryView(): ReactNode {
  const View = VIEWS.get(useDerivation(({ problem }) => theoryOf(problem)?.id) ?? "");
  return View && <View />;
}
