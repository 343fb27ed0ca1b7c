import { startTransition, useCallback, useMemo, useState } from "react";
import type { Fold } from "../../pictures/graph/fold.ts";
import type { Scene } from "../../teaching/scene.ts";

/** The open folds. One that was clicked closes with the next step, and the whole graph stays open for its problem. */
export function useOpened({
  problem,
  state,
}: Scene): [opened: readonly Fold[], open: (fold: Fold) => void, close: () => void] {
  const [scopes, setScopes] = useState<Partial<Record<Fold, object>>>({});
  const opened = useMemo(
    () =>
      (Object.keys(scopes) as Fold[]).filter((fold) => scopes[fold] === (fold === "all" ? problem : state)),
    [scopes, problem, state],
  );
  const open = useCallback(
    (fold: Fold) =>
      startTransition(() => setScopes((old) => ({ ...old, [fold]: fold === "all" ? problem : state }))),
    [problem, state],
  );
  return [opened, open, () => setScopes({})];
}
