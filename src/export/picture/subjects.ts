import type { Derivation } from "../../derivation/derivation.ts";
import type { Block } from "../../pictures/blocks.ts";
import type { Size } from "../../pictures/geometry.ts";
import { layOutGraph } from "../../pictures/graph/lay-out.ts";
import { arrange } from "../../pictures/graph/node-order.ts";
import type { GraphLayout } from "../../pictures/graph/picture.ts";
import { SHEET_WIDTH } from "../../pictures/layout.ts";
import { proofGraphOf } from "../../pictures/proof/graph.ts";
import { timelinePicture } from "../../pictures/timeline.ts";
import { NodeLabeller } from "../../pictures/tree/labels.ts";
import { treePicture } from "../../pictures/tree/picture.ts";
import { conclusionOf } from "../../search/conclusion.ts";
import { runTask } from "../../search/proof-task.ts";
import { prove } from "../../search/prove.ts";
import { SYSTEMS } from "../../systems/listing.ts";
import { encodingPicture } from "../../teaching/encoding/picture.ts";
import { suitsNelsonOppen } from "../../teaching/nelson-oppen/conjunction.ts";
import { nelsonOppenPicture } from "../../teaching/nelson-oppen/picture.ts";
import { resolutionPicture } from "../../teaching/pictures/resolution.ts";
import { treeSceneOf } from "../../teaching/pictures/tree.ts";
import { type Scene, sceneOf } from "../../teaching/scene.ts";
import { indexOf } from "../../teaching/search-index.ts";
import { graphSceneOf, spellerFor } from "../../teaching/speller.ts";
import { theorySceneOf } from "../../teaching/theory-scene.ts";
import { chartOf, cursorAt, wholeSpan } from "../../teaching/timeline.ts";
import { PICTURES } from "../../theories/pictures.ts";
import { theoryOf } from "../../theories/registry.ts";
import type { ExportSubject } from "../formats.ts";

/** The room that a tab has on a screen of 1280×720. */
const ROOM: Size = { width: SHEET_WIDTH, height: 425 };

const hasModel = ({ problem, state }: Scene): boolean =>
  runTask(conclusionOf(problem, state), (question) => prove(question.problem, question)).kind === "sat";

/** What `exported` needs for a subject that is a picture, made without the page. Undefined if there is none. */
export async function drawnFor(
  subject: ExportSubject,
  derivation: Derivation,
): Promise<Block | GraphLayout | undefined> {
  const { problem, line, position } = derivation;
  switch (subject) {
    case "graph":
      if (SYSTEMS[derivation.system].hasTrail === false)
        return resolutionPicture(derivation, proofGraphOf(line.stateAt(position)));
      return layOutGraph(graphSceneOf(sceneOf(derivation)), arrange);
    case "tree": {
      const [scene, labeller] = [sceneOf(derivation), new NodeLabeller(spellerFor(derivation))];
      return treePicture(treeSceneOf(scene, indexOf(line).extend(), hasModel(scene), labeller, ROOM));
    }
    case "timeline": {
      const index = indexOf(line).extend();
      return timelinePicture(
        chartOf(index, wholeSpan(index), { ...ROOM, height: 260 }),
        cursorAt(index, position),
      );
    }
    case "theory": {
      const [scene, theory] = [sceneOf(derivation), theoryOf(problem)];
      const picture = theory && (await PICTURES[theory.id]?.());
      return picture?.default(
        theorySceneOf(scene, { room: ROOM, choices: {}, isSatisfied: hasModel(scene), isExport: true }),
      );
    }
    case "encoding":
      return derivation.source?.compound ? encodingPicture(derivation, ROOM) : undefined;
    case "nelson-oppen":
      return suitsNelsonOppen(problem) ? nelsonOppenPicture(problem, derivation.view, ROOM) : undefined;
    default:
      return undefined;
  }
}
