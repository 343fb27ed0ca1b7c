import { type ReactNode, useLayoutEffect } from "react";
import { create } from "zustand";

/** Multiples of the size that the back row can read. */
const SIZES = [0.7, 0.85, 1, 1.15, 1.3, 1.5];

/** It outlasts the presentation, since the room stays the same. */
const useChosen = create<number>(() => SIZES.indexOf(1));

export function TypeSize(): ReactNode {
  const chosen = useChosen();
  useLayoutEffect(() => {
    document.documentElement.style.setProperty("--type-size", `${SIZES[chosen]}`);
  }, [chosen]);
  const button = (label: string, sign: string, index: number): ReactNode => (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-disabled={!(index in SIZES)}
      onClick={() => index in SIZES && useChosen.setState(index)}
    >
      {sign}
    </button>
  );
  return (
    <>
      {button("Smaller type", "A−", chosen - 1)}
      {button("Larger type", "A+", chosen + 1)}
    </>
  );
}
