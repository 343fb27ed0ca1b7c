import { useCallback, useMemo, useState } from "react";
import type { Action, PictureChoices } from "../../pictures/style.ts";
import { reconfigure } from "../session/reconfiguring.ts";
import { current, useScene } from "../session/store.ts";

interface Made {
  readonly problem?: object;
  readonly state?: object;
  readonly kept: PictureChoices;
  /** These end with the step. */
  readonly passing: PictureChoices;
}

/** What the user has chosen in a picture, and what carries out its actions. */
export function useChoices(): [PictureChoices, (action: Action) => void] {
  const { problem, state } = useScene();
  const [made, setMade] = useState<Made>({ kept: {}, passing: {} });
  // A step ends the passing choices for good, even if it is taken back.
  if (made.state && made.state !== state) setMade({ ...made, state: undefined });
  const kept = made.problem === problem ? made.kept : undefined;
  const passing = made.state === state ? made.passing : undefined;
  const act = useCallback(
    ({ set, keep }: Action): void => {
      if (keep === "settings") return void reconfigure({ settings: { ...current().settings, ...set } });
      // The other choices of a step, such as a case, belong to the claim that was shown.
      const others = "claim" in set ? {} : passing;
      setMade({ problem, state, kept: { ...kept, ...(keep && set) }, passing: { ...others, ...set } });
    },
    [problem, state, kept, passing],
  );
  return [useMemo(() => ({ ...kept, ...passing }), [kept, passing]), act];
}
