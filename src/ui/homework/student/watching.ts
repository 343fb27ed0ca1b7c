import { isHomework, type Posed } from "../../../derivation/exercise.ts";
import { session, useSession } from "../../session/store.ts";

/** Calls back whenever the steps or the answer of the homework on screen change, until something else is opened. */
export function watchWork(changed: (posed: Posed) => void): void {
  const { openCount, derivation } = session();
  const partsOf = ({ line, exercise }: Posed): unknown[] => [line, line.length, exercise.answer];
  let before = partsOf(derivation as Posed);
  const stop = useSession.subscribe(() => {
    const { openCount: count, derivation: now } = session();
    if (count !== openCount || !now || !isHomework(now)) return stop();
    const parts = partsOf(now as Posed);
    if (parts.every((part, i) => part === before[i])) return;
    before = parts;
    changed(now as Posed);
  });
}
