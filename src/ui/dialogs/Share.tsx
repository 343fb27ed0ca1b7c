import { type ReactNode, useEffect, useState } from "react";
import { type Derivation, startDerivation } from "../../derivation/derivation.ts";
import { fragmentFor, SAFE_LINK_LENGTH } from "../../derivation/link.ts";
import { SaveButton } from "../header/FileButtons.tsx";
import { report } from "../session/notices.ts";
import { packDerivation } from "../session/packing.ts";
import { current } from "../session/store.ts";

/** The link, or null if it is too long to paste safely. Undefined until that is known. */
function useLink(derivation: Derivation): string | null | undefined {
  const [link, setLink] = useState<string | null>();
  useEffect(() => {
    const base = location.href.split("#")[0];
    const done = (packed: Uint8Array): void => {
      const whole = base + fragmentFor(packed);
      setLink(whole.length <= SAFE_LINK_LENGTH ? whole : null);
    };
    const tooLong = (size: number): boolean => {
      if (size > SAFE_LINK_LENGTH) setLink(null);
      return size > SAFE_LINK_LENGTH;
    };
    packDerivation(derivation, done, tooLong).catch(report);
  }, [derivation]);
  return link;
}

function LinkField({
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
            : "The browser would not copy it. Select the link and copy it yourself."}
      </p>
    </>
  );
}

function ProblemLink({ derivation }: { readonly derivation: Derivation }): ReactNode {
  const [problemAlone] = useState(() => startDerivation(derivation));
  const link = useLink(problemAlone);
  if (!link) return link === null && <p>A link to the problem alone would be too long as well.</p>;
  return (
    <>
      <p>Or share the problem alone, with its settings but without the steps:</p>
      <LinkField link={link} label="Link to the problem" />
    </>
  );
}

export function Share(): ReactNode {
  const [derivation] = useState(current);
  const link = useLink(derivation);
  if (link === undefined) return <p>Packing the derivation…</p>;
  if (link === null) {
    return (
      <>
        <p>
          This derivation is too long for a link that can be pasted safely (
          {SAFE_LINK_LENGTH.toLocaleString("en")} characters). A file holds all of it.
        </p>
        <p>
          <SaveButton>Save as a file</SaveButton>
        </p>
        <ProblemLink derivation={derivation} />
      </>
    );
  }
  return (
    <>
      <p>
        This link opens on the same step and view. The whole derivation is inside it, and no server sees it.
      </p>
      <LinkField link={link} label="Link" copyAtOnce />
    </>
  );
}
