import type { ReactNode } from "react";
import type { TermRef } from "../../../theories/euf/certificate.ts";
import { nameOf } from "../../../theories/euf/picture/terms.ts";
import { useDerivation } from "../../session/store.ts";

export function TermText({ term }: { readonly term: TermRef }): ReactNode {
  const problem = useDerivation((derivation) => derivation.problem);
  const [short, full] = [nameOf(problem, term, 40), nameOf(problem, term)];
  return (
    <span className="math euf-term" title={short === full ? undefined : full}>
      {short}
    </span>
  );
}
