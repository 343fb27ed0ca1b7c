import type { ReactNode } from "react";
import { cancelOpening, useProgress } from "../session/progress.ts";

/** The progress of an opening. `meanwhile` is said while there is none. */
export function Opening({ meanwhile }: { readonly meanwhile?: string }): ReactNode {
  const doing = useProgress((progress) => progress.doing) ?? meanwhile;
  const share = useProgress((progress) => progress.share);
  if (!doing) return null;
  return (
    <p className="opening">
      <label>
        {doing}…
        <progress key={doing} value={share} />
      </label>
      <button type="button" onClick={cancelOpening}>
        Cancel
      </button>
    </p>
  );
}
