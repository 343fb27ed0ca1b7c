import type { ReactNode } from "react";
import { opens } from "../dialogs/opens.ts";
import { askTheRoom, returnToPrepared, reveal, togglePresenting } from "../session/presenting.ts";
import { useScene, useSession } from "../session/store.ts";
import { TypeSize } from "./TypeSize.tsx";
import "./presenting.css";

export function PresenterControls(): ReactNode {
  const asking = useSession((state) => state.asking);
  const { task, question } = useScene();
  const onDetour = useSession((state) => state.prepared !== undefined);
  return (
    <div className="controls presenter">
      {onDetour && (
        <button
          type="button"
          className="primary"
          title="Back to the prepared line (r)"
          onClick={returnToPrepared}
        >
          Prepared line
        </button>
      )}
      {!task && (
        <button type="button" aria-pressed={asking} title="Key: a" onClick={askTheRoom}>
          Ask the room
        </button>
      )}
      {asking && !task && (
        <button type="button" aria-disabled={!question} title="Key: v" onClick={reveal}>
          Reveal
        </button>
      )}
      <TypeSize />
      <button {...opens("panels")}>Panels</button>
      <button type="button" aria-label="Exit presentation" onClick={togglePresenting}>
        Exit
      </button>
    </div>
  );
}
