import { useEffect, useState } from "react";
import { FIRST_EXAMPLE } from "../../course/gallery/first-example.ts";
import type { Setup } from "../../derivation/derivation.ts";

/** The entry of the gallery that this is, if any. The gallery is fetched only when it may be the answer. */
export function useExample({ title, source }: Setup): typeof FIRST_EXAMPLE | undefined {
  const [known, setKnown] = useState<readonly (typeof FIRST_EXAMPLE)[]>([FIRST_EXAMPLE]);
  const example = known.find((each) => each.title === title && each.input === source?.text);
  const mayBeAnother = !example && !!title;
  useEffect(() => {
    if (!mayBeAnother) return;
    // The page is whole without an example's introduction, so a failure needs no notice.
    import("../../course/gallery/gallery.ts").then(({ GALLERY }) => setKnown(GALLERY)).catch(() => undefined);
  }, [mayBeAnother]);
  return example;
}
