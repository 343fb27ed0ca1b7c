import type { ReactNode } from "react";

/** What is wrong, announced as it appears. Nothing without it. */
export function Fault({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    children && (
      <p className="fault" role="alert">
        {children}
      </p>
    )
  );
}
