import { useLayoutEffect, useState } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { fragmentFor } from "../../derivation/fragment.ts";
import { SAFE_LINK_LENGTH } from "../../derivation/link.ts";
import { pack } from "../../derivation/pack.ts";
import { report } from "../session/notices.ts";
import { packDerivation } from "../session/packing.ts";
import { pageAddress } from "../session/surroundings.ts";

/** The link, or null if it is too long to paste safely. Undefined until that is known. */
export function useLink(derivation: Derivation): string | null | undefined {
  const [link, setLink] = useState<string | null>();
  // A small derivation is packed before the next paint, so the link on screen is never that of an older one.
  useLayoutEffect(() => {
    let wanted = true;
    const done = (packed: Uint8Array): void => {
      const whole = pageAddress() + fragmentFor(packed);
      if (wanted) setLink(whole.length <= SAFE_LINK_LENGTH ? whole : null);
    };
    const abandoned = (size: number): boolean => {
      if (wanted && size > SAFE_LINK_LENGTH) setLink(null);
      return !wanted || size > SAFE_LINK_LENGTH;
    };
    setLink(undefined);
    packDerivation(derivation, done, abandoned, pack).catch(report);
    return () => {
      wanted = false;
    };
  }, [derivation]);
  return link;
}
