import { createContext, type ReactNode, useContext, useMemo } from "react";
import type { Setup } from "../../derivation/derivation.ts";
import { useDerivation } from "../session/store.ts";

interface Notation extends Pick<Setup, "problem" | "settings"> {
  /** The text is not about the problem on screen, so its ⊨_T stays even without a theory. */
  readonly general?: boolean;
}

const Context = createContext<Notation | undefined>(undefined);

/** Hundreds of literals are on screen, and a subscription for each would be woken at every step. */
export function NotationProvider({ children }: { readonly children: ReactNode }): ReactNode {
  const problem = useDerivation((derivation) => derivation.problem);
  const settings = useDerivation((derivation) => derivation.settings);
  return <Context value={useMemo(() => ({ problem, settings }), [problem, settings])}>{children}</Context>;
}

export function OwnNotation({ children }: { readonly children: ReactNode }): ReactNode {
  return <Context value={{ ...useNotation(), general: true }}>{children}</Context>;
}

/** For a sample of another notation, about another problem. */
export function NotationOf({
  setup,
  children,
}: {
  readonly setup: Notation;
  readonly children: ReactNode;
}): ReactNode {
  return <Context value={setup}>{children}</Context>;
}

export const useNotation = (): Notation => useContext(Context) as Notation;
