import { lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import { type Derivation, startDerivation } from "../../derivation/derivation.ts";
import { fragmentFor, SAFE_LINK_LENGTH } from "../../derivation/link.ts";
import { SaveButton } from "../header/FileButtons.tsx";
import { PanelChoice } from "../presenting/PanelChoice.tsx";
import { report } from "../session/notices.ts";
import { packDerivation } from "../session/packing.ts";
import { useDerivation } from "../session/store.ts";
import { embedAddress, pageAddress } from "../session/surroundings.ts";

const QrCode = lazy(() => import("./QrCode.tsx"));

const FORMS = ["Link", "QR code", "Embed"] as const;

/** The link, or null if it is too long to paste safely. Undefined until that is known. */
function useLink(derivation: Derivation): string | null | undefined {
  const [link, setLink] = useState<string | null>();
  useEffect(() => {
    const done = (packed: Uint8Array): void => {
      const whole = pageAddress() + fragmentFor(packed);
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
            : "The browser would not copy it. Select the text and copy it yourself."}
      </p>
    </>
  );
}

const asAttribute = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

function Embedding({
  derivation,
  link,
}: {
  readonly derivation: Derivation;
  readonly link: string;
}): ReactNode {
  const source = asAttribute(embedAddress() + link.slice(link.indexOf("#")));
  const title = asAttribute(derivation.title ?? "Backjump");
  const sandbox = "allow-scripts allow-popups allow-popups-to-escape-sandbox";
  return (
    <>
      <LinkField
        label="HTML to embed"
        link={`<iframe title="${title}" width="100%" height="560" style="border:0" loading="lazy" sandbox="${sandbox}" src="${source}"></iframe>`}
      />
      <PanelChoice />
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
  const derivation = useDerivation((whole) => whole);
  const [form, setForm] = useState<(typeof FORMS)[number]>("Link");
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
      <div className="presets">
        {FORMS.map((each) => (
          <button key={each} type="button" aria-pressed={form === each} onClick={() => setForm(each)}>
            {each}
          </button>
        ))}
      </div>
      {form === "Link" && <LinkField link={link} label="Link" copyAtOnce />}
      <Suspense>{form === "QR code" && <QrCode link={link} />}</Suspense>
      {form === "Embed" && <Embedding derivation={derivation} link={link} />}
      {/^(file:|https?:\/\/(127\.|localhost\b))/.test(link) && (
        <p className="hint">
          This address works only on this computer. Others can paste the link into their own copy of Backjump,
          or you can put the site on a web server.
        </p>
      )}
    </>
  );
}
