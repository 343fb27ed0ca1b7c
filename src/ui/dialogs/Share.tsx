import { type ReactNode, useState } from "react";
import { type Derivation, startDerivation } from "../../derivation/derivation.ts";
import { SAFE_LINK_LENGTH } from "../../derivation/link.ts";
import { SaveButton } from "../header/FileButtons.tsx";
import { lazy } from "../loading/lazy.tsx";
import { PanelChoice } from "../presenting/PanelChoice.tsx";
import { useDerivation } from "../session/store.ts";
import { embedAddress } from "../session/surroundings.ts";
import { isLocal, LinkField } from "./LinkField.tsx";
import { opens } from "./opens.ts";
import { useLink } from "./use-link.ts";

const QrCode = lazy(() => import("./QrCode.tsx"));

const FORMS = ["Link", "QR code", "Embed"] as const;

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
        link={`<iframe title="${title}" width="100%" height="680" style="border:0" loading="lazy" sandbox="${sandbox}" src="${source}"></iframe>`}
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
        <span className="spacer" />
        <button {...opens("homework")}>Set as homework…</button>
      </div>
      {form === "Link" && <LinkField link={link} label="Link" copyAtOnce />}
      {form === "QR code" && <QrCode link={link} />}
      {form === "Embed" && <Embedding derivation={derivation} link={link} />}
      {isLocal(link) && (
        <p className="hint">
          This address works only on this computer. Others can paste the link into their own copy of Backjump,
          or you can put the site on a web server.
        </p>
      )}
    </>
  );
}
