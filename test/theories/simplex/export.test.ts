import { expect, test } from "vitest";
import { sceneOf } from "../../../src/teaching/scene.ts";
import { theorySceneOf } from "../../../src/teaching/theory-scene.ts";
import picture from "../../../src/theories/simplex/picture/picture.ts";
import { derived } from "../../export/samples.ts";
import { times } from "../../support/random.ts";

test("a long sum is folded on the page until its link is followed, and whole in an export", () => {
  const cycle = times(12, (i) => `2*v${i} + w${i} − 2*v${(i + 1) % 12} − w${(i + 1) % 12} ≤ −1`).join("\n");
  const scene = sceneOf({ ...derived(cycle, { strategy: "online" }), position: 12 });
  const drawn = (isExport, choices = {}) =>
    JSON.stringify(
      picture(
        theorySceneOf(scene, { room: { width: 650, height: 425 }, choices, isExport, isSatisfied: false }),
      ),
    );
  const linesIn = (json) => json.match(/1 ×/g).length;
  const unfold = JSON.parse(drawn(false).match(/other 4 lines","action":{"set":({.*?})/)[1]);
  expect([drawn(false), drawn(false, unfold), drawn(true)].map(linesIn)).toEqual([8, 12, 12]);
});
