import type { ReactNode } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { LinkField } from "../dialogs/LinkField.tsx";
import { useLink } from "../dialogs/use-link.ts";
import { save } from "../header/FileButtons.tsx";
import { report } from "../session/notices.ts";

interface Props {
  readonly derivation: Derivation;
  readonly what: "exercise" | "submission";
  /** Further buttons. */
  readonly children?: ReactNode;
}

/** The two ways in which homework travels: a link and a file. */
export function Delivery({ derivation, what, children }: Props): ReactNode {
  const link = useLink(derivation);
  return (
    <div className="stacked">
      {link && <LinkField key={link} link={link} label={`Link to the ${what}`} />}
      {link === null && <p>This {what} is too long for a link, so send the file.</p>}
      <p className="actions">
        <button type="button" onClick={() => save(derivation, `-${what}`).catch(report)}>
          Save as a file
        </button>
        {children}
      </p>
    </div>
  );
}
