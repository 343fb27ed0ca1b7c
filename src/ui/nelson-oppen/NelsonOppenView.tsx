import { type ReactNode, useEffect } from "react";
import type { Action } from "../../pictures/style.ts";
import { moveBy, nelsonOppenPicture } from "../../teaching/nelson-oppen/picture.ts";
import { Picture } from "../picture/Picture.tsx";
import { useRoom } from "../picture/use-room.ts";
import { lendSteppingKeys } from "../session/keys.ts";
import { current, setView, useDerivation } from "../session/store.ts";

function act(action: Action | undefined): void {
  if (action) setView(action.set);
}

export default function NelsonOppenView(): ReactNode {
  const problem = useDerivation((derivation) => derivation.problem);
  const view = useDerivation((derivation) => derivation.view);
  const [roomRef, room] = useRoom();
  useEffect(() => lendSteppingKeys((by) => act(moveBy(problem, current().view, by))), [problem]);
  return (
    <div ref={roomRef} className="blocks">
      {room && <Picture picture={nelsonOppenPicture(problem, view, room)} onAction={act} />}
    </div>
  );
}
