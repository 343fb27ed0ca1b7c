import type { ReactNode } from "react";
import { Sentence } from "../notation/Sentence.tsx";
import { update, useSession } from "../session/store.ts";

export function NoticeBar(): ReactNode {
  const notice = useSession((state) => state.notice);
  if (!notice) return null;
  const { tone, text, action } = notice;
  return (
    <div className="notice" data-tone={tone} role="alert">
      <p>
        <Sentence phrase={text} />
      </p>
      {action && (
        <button type="button" className="primary" onClick={action.run}>
          {action.label}
        </button>
      )}
      <button type="button" onClick={() => update({ notice: undefined })}>
        Dismiss
      </button>
    </div>
  );
}
