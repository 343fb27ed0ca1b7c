import { type ReactNode, useEffect } from "react";
import { encodedAsSet } from "../../derivation/reencode.ts";
import type { Action } from "../../pictures/style.ts";
import { encodingPicture, stepBy } from "../../teaching/encoding/picture.ts";
import { Picture } from "../picture/Picture.tsx";
import { useRoom } from "../picture/use-room.ts";
import { lendSteppingKeys } from "../session/keys.ts";
import { notify } from "../session/notices.ts";
import { changeSetup } from "../session/reconfiguring.ts";
import { current, setView, useDerivation } from "../session/store.ts";

async function act(action: Action | undefined): Promise<void> {
  if (!action) return;
  if (action.keep !== "settings") return setView(action.set);
  const refusal = await changeSetup((old) =>
    encodedAsSet({ ...old, settings: { ...old.settings, ...action.set } }),
  );
  if (refusal) notify("info", refusal);
  // The new derivation starts with no view. This one stays open, with all the clauses that were chosen.
  else setView({ tab: "encoding", encoding: undefined, encodingStep: Number.MAX_SAFE_INTEGER });
}

export default function EncodingView(): ReactNode {
  const source = useDerivation((derivation) => derivation.source);
  const view = useDerivation((derivation) => derivation.view);
  const [roomRef, room] = useRoom();
  useEffect(() => lendSteppingKeys((by) => void act(stepBy(current(), by))), []);
  return (
    <div ref={roomRef} className="blocks">
      {room && <Picture picture={encodingPicture({ source, view }, room)} onAction={act} />}
    </div>
  );
}
