import { useEffect, useState } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { fragmentFor, SAFE_LINK_LENGTH } from "../../derivation/link.ts";
import { report } from "../session/notices.ts";
import { packDerivation } from "../session/packing.ts";
import { pageAddress } from "../session/surroundings.ts";

/** The link, or null if it is too long to paste safely. Undefined until that is known. */
export function useLink(derivation: Derivation): string | null | undefined {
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
