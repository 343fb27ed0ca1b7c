import { type ReactNode, useEffect, useState } from "react";

/** It opens on this computer alone. */
export const isLocal = (link: string): boolean => /^(file:|https?:\/\/(127\.|localhost\b))/.test(link);

export function LinkField({
  link,
  label,
  copyAtOnce,
}: {
  link: string;
  label: string;
  copyAtOnce?: boolean;
}): ReactNode {
  const [copied, setCopied] = useState<boolean>();
  const [requests, setRequests] = useState(copyAtOnce ? 1 : 0);
  useEffect(() => {
    if (requests === 0) return;
    (navigator.clipboard?.writeText(link) ?? Promise.reject()).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  }, [link, requests]);
  return (
    <>
      <div className="link-field">
        <input readOnly aria-label={label} value={link} onFocus={(event) => event.currentTarget.select()} />
        <button type="button" className="primary" onClick={() => setRequests(requests + 1)}>
          Copy
        </button>
      </div>
      <p className="hint" aria-live="polite">
        {copied === undefined
          ? "\u00a0"
          : copied
            ? "Copied to the clipboard."
            : "The browser would not copy it. Select the text and copy it yourself."}
      </p>
    </>
  );
}
