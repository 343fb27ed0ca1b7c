import { type ReactNode, useMemo } from "react";
import { clauseTablePicture } from "../../teaching/pictures/clause-table.ts";
import { Picture } from "../picture/Picture.tsx";
import { useChoices } from "../picture/use-choices.ts";
import { useRoom } from "../picture/use-room.ts";
import { useScene } from "../session/store.ts";

/** The clauses as each step so far has simplified them. */
export default function ClauseTableView(): ReactNode {
  const { derivation } = useScene();
  const [choices, act] = useChoices();
  const [roomRef, room] = useRoom();
  const picture = useMemo(
    () => room && clauseTablePicture(derivation, room.width, choices),
    [derivation, room, choices],
  );
  return (
    <div ref={roomRef} className="blocks">
      {picture && <Picture picture={picture} onAction={act} />}
    </div>
  );
}
