import type { MouseEvent, ReactNode } from "react";
import { writeLink } from "../../derivation/link.ts";
import { current } from "../session/store.ts";
import { pageAddress } from "../session/surroundings.ts";

/** The link is made only when it is followed, since an embedded page keeps no address up to date. */
function aim({ currentTarget }: MouseEvent<HTMLAnchorElement>): void {
  currentTarget.href = pageAddress() + writeLink(current());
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
