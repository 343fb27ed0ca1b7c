import type { ReactNode } from "react";
import { Sentence } from "../notation/Sentence.tsx";
import { update, useSession } from "../session/store.ts";

/** A notice about work in the open dialog is shown there. Any other is on the page, behind the dialog. */
export function NoticeBar({ inDialog = false }: { readonly inDialog?: boolean }): ReactNode {
  const notice = useSession(({ notice, dialog }) =>
    inDialog === (!!dialog && notice?.dialog === dialog) ? notice : undefined,
  );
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
