import type { MouseEvent, ReactNode } from "react";
import { fragmentFor } from "../../derivation/fragment.ts";
import { packAtOnce } from "../session/packing.ts";
import { current } from "../session/store.ts";
import { pageAddress } from "../session/surroundings.ts";

/** The link is made only when it is followed, since an embedded page keeps no address up to date. */
function aim({ currentTarget }: MouseEvent<HTMLAnchorElement>): void {
  currentTarget.href = pageAddress() + fragmentFor(packAtOnce(current()));
}

export function EmbedLink(): ReactNode {
  return (
    <a
      className="embed-link"
      href={pageAddress() + location.hash}
      target="_blank"
      rel="noopener"
      onClick={aim}
      onContextMenu={aim}
    >
      Open in Backjump
    </a>
  );
}
