import type { ReactNode } from "react";
import { spell } from "../../teaching/spelling.ts";
import { useScene } from "../session/store.ts";
import type { Claim } from "./claims.ts";

interface Props {
  readonly claims: readonly Claim[];
  readonly shown: Claim | undefined;
  /** Whether the user may go back to showing none. */
  readonly optional: boolean;
  readonly onPick: (claim: Claim | undefined) => void;
}

export function ClaimPicker({ claims, shown, optional, onPick }: Props): ReactNode {
  const { problem, derivation } = useScene();
  const nameOf = (claim: Claim): string => {
    if (claim.kind === "inconsistent") return "Theory conflict";
    if (claim.kind !== "propagated") return `Lemma ${claim.name}`;
    const { text, overlined } = spell(problem, derivation.settings, claim.literal, 60);
    return `Why ${overlined ? "¬" : ""}${text}?`;
  };
  return (
    <select
      className="claim-picker"
      aria-label="Explain"
      value={shown ? claims.indexOf(shown) : -1}
      onChange={({ currentTarget }) => onPick(claims[Number(currentTarget.value)])}
    >
      {optional && <option value={-1}>Explain a T-Propagate</option>}
      {claims.map((claim, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an option is its position
        <option key={index} value={index}>
          {nameOf(claim)}
        </option>
      ))}
    </select>
  );
}
