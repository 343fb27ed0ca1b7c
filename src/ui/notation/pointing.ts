import { create } from "zustand";
import { type Atom, atomOf, type Literal } from "../../logic/clause.ts";

const usePointed = create<{ atom: Atom }>(() => ({ atom: 0 }));

interface Pointing {
  readonly "data-lit": true | undefined;
  readonly onPointerEnter: () => void;
  readonly onPointerLeave: () => void;
}

/** Props that light an element up whenever its atom is pointed at, in any panel. */
export function usePointing(literal: Literal): Pointing {
  const atom = atomOf(literal);
  return {
    "data-lit": usePointed((state) => atom !== 0 && state.atom === atom) || undefined,
    onPointerEnter: () => usePointed.setState({ atom }),
    onPointerLeave: () => usePointed.setState({ atom: 0 }),
  };
}

/** An element that vanishes under the pointer never reports that the pointer left. */
export const stopPointing = (): void => usePointed.setState({ atom: 0 });
