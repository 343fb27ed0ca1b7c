import type { ReactNode } from "react";

export function More({ total, shown }: { readonly total: number; readonly shown: number }): ReactNode {
  return total > shown && <span className="more">and {(total - shown).toLocaleString("en")} more</span>;
}
