import { type ReactNode, useContext } from "react";
import type { Posed } from "../../derivation/exercise.ts";
import type { Action } from "../../pictures/style.ts";
import { pickableGraph } from "../../theories/difference/picture/pickable.ts";
import { PickingContext } from "../graph/picking.ts";
import { Picture } from "../picture/Picture.tsx";
import { useChoices } from "../picture/use-choices.ts";
import { useRoom } from "../picture/use-room.ts";
import { useDerivation } from "../session/store.ts";

/** The bounds of the given state as a graph, whose edges can be picked. */
export default function ConstraintGraph(): ReactNode {
  const { problem, line, exercise, settings } = useDerivation((whole) => whole as Posed);
  const picking = useContext(PickingContext);
  const [roomRef, room] = useRoom();
  const [, choose] = useChoices();
  const act = (action: Action): unknown =>
    action.keep ? choose(action) : picking?.toggle(Number(action.set.literal));
  const literals = line.stateAt(exercise.from).trail.literals();
  const picture = room && pickableGraph(problem, literals, picking?.picked ?? [], settings.edges, room);
  return (
    <div ref={roomRef} className="blocks">
      {picture && <Picture picture={picture} onAction={act} />}
    </div>
  );
}
