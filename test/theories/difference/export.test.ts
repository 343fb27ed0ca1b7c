import { expect, test } from "vitest";
import { sceneOf } from "../../../src/teaching/scene.ts";
import { theorySceneOf } from "../../../src/teaching/theory-scene.ts";
import picture from "../../../src/theories/difference/picture/picture.ts";
import { derived } from "../../export/samples.ts";
import { times } from "../../support/random.ts";

test("on the page a large graph's places follow from the steps shown before, and in an export they do not", () => {
  const chain = times(20, (i) => `x${i} − x${i + 1} ≤ 1`).join("\n");
  const lastAfter = (positions, isExport) => {
    const derivation = derived(chain, { strategy: "online" });
    const view = { room: { width: 650, height: 425 }, choices: {}, isExport, isSatisfied: false };
    return positions
      .map((position) => picture(theorySceneOf(sceneOf({ ...derivation, position }), view)))
      .at(-1);
  };
  expect(lastAfter([12, 15], false)).not.toEqual(lastAfter([15], false));
  expect(lastAfter([12, 15], true)).toEqual(lastAfter([15], true));
});
