import { type ReactNode, useState } from "react";
import type { HandIn } from "../../../homework/sheet/hand-in.ts";
import { workAs } from "./opening.ts";
import { eraseWork } from "./sheet-work.ts";

/** For a shared computer. It asks first, since an Undo would be there for the next user too. */
export function EraseWork({ handIn }: { readonly handIn: HandIn }): ReactNode {
  const [asking, setAsking] = useState(false);
  const erase = (): Promise<void> => {
    eraseWork(handIn);
    return workAs(undefined);
  };
  return (
    <p className="student-links">
      {asking && <span role="alert">Only a hand-in that you saved can bring it back.</span>}
      <button type="button" className={asking ? undefined : "bare link"} onClick={() => setAsking(!asking)}>
        {asking ? "Keep my work" : "Erase my work from this browser…"}
      </button>
      {asking && (
        <button type="button" onClick={erase}>
          Erase it
        </button>
      )}
    </p>
  );
}
