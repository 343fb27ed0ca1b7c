import { type ReactNode, useMemo } from "react";
import { theorySceneOf } from "../../teaching/theory-scene.ts";
import type { TheoryPicture } from "../../theories/picture.ts";
import { PICTURES } from "../../theories/pictures.ts";
import { typeScale, useSize } from "../common/use-size.ts";
import { lazy } from "../loading/lazy.tsx";
import { useOutcome } from "../session/outcome.ts";
import { useScene } from "../session/store.ts";
import { Picture } from "./Picture.tsx";
import { useChoices } from "./use-choices.ts";

function Drawn({ draw }: { readonly draw: TheoryPicture }): ReactNode {
  const scene = useScene();
  const isSatisfied = useOutcome().kind === "sat";
  const [choices, act] = useChoices();
  const [roomRef, size] = useSize();
  const picture = useMemo(() => {
    const room = size && { width: size.width / typeScale(), height: size.height / typeScale() };
    return room && draw(theorySceneOf(scene, { room, choices, isSatisfied, isExport: false }));
  }, [draw, scene, size, choices, isSatisfied]);
  return (
    <div ref={roomRef} className="blocks">
      {picture && <Picture picture={picture} onAction={act} />}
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

export default function TheoryView({ id }: { readonly id: string }): ReactNode {
  const View = VIEWS.get(id);
  return View && <View />;
}
