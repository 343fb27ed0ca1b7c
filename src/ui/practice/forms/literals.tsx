import { type ReactNode, useMemo } from "react";
import type { Posed } from "../../../derivation/exercise.ts";
import { literalChoices } from "../../../exercises/tutor.ts";
import type { Picking } from "../../graph/picking.ts";
import { Lit } from "../../notation/Lit.tsx";
import { changeAnswer, toggled, useAnswer } from "../work.ts";

export function usePicking(posed: Posed): Picking {
  const literals = useAnswer().literals;
  return useMemo(() => {
    const choices = literalChoices(posed);
    const picked = literals?.filter((literal) => choices.includes(literal)) ?? [];
    return { choices, picked, toggle: (literal) => changeAnswer({ literals: toggled(picked, literal) }) };
  }, [posed, literals]);
}

export function LiteralChoices({ choices, picked, toggle }: Picking): ReactNode {
  return (
    <div className="options">
      {choices.map((literal) => (
        <label key={literal} className="option">
          <input type="checkbox" checked={picked.includes(literal)} onChange={() => toggle(literal)} />
          <Lit literal={literal} />
        </label>
      ))}
    </div>
  );
}
