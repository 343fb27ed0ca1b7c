import type { Size } from "../../pictures/geometry.ts";
import { type Sheet, sheetOf } from "../../pictures/layout.ts";
import type { Scene } from "../../teaching/scene.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { theorySceneOf } from "../../teaching/theory-scene.ts";
import type { TheoryPicture, TheoryScene } from "../../theories/picture.ts";

/** The room that a theory's picture has on a screen of 1280×720. */
const ROOM: Size = { width: 650, height: 425 };

export function theorySheet(
  draw: TheoryPicture,
  scene: Scene,
  view: Pick<TheoryScene, "choices" | "isSatisfied">,
): Sheet {
  const picture = draw(theorySceneOf(scene, { ...view, room: ROOM, isExport: true }));
  return sheetOf(picture, ROOM.width, spellerFor(scene.derivation));
}
