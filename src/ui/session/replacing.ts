import type { Derivation } from "../../derivation/derivation.ts";
import { inNotationOf } from "../../derivation/notation.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { TEACHING } from "../../search/settings.ts";
import { catchUpAddress, startHistoryEntry } from "./address.ts";
import { show } from "./moves.ts";
import { inStage } from "./progress.ts";
import type { Session } from "./state.ts";
import { RESET, session, update } from "./store.ts";

/** Before another derivation is shown, the one on screen goes to the address. For a large one that takes a while. */
export async function keepEarlierWork(): Promise<void> {
  const keeping = catchUpAddress();
  if (keeping)
    await inStage(async ({ show }) => {
      show("Saving your earlier work");
      await keeping;
    });
}

const CHECKING = "Checking every step";

/** `share` tells how much of the task is done. */
export async function runWhileOpening<Result>(
  task: ProofTask<Result>,
  share?: () => number,
): Promise<Result> {
  const searcher = session().searchers.opening;
  update({ activity: "opening" });
  try {
    const result = await inStage(
      async ({ show }) => {
        show(CHECKING);
        return searcher.runTask(task, () => show(CHECKING, share?.()));
      },
      () => searcher.interrupt(),
    );
    await keepEarlierWork();
    return result;
  } finally {
    update({ activity: "idle" });
  }
}

const draftKey = ({ source, title }: Derivation): string => `over ${source?.text ?? title}`;

/** A draft stays with its problem, and is there again when the browser's history returns to that. */
function draftsFor(next: Derivation, fromAddress: boolean): Pick<Session, "draft" | "unusedDrafts"> {
  const { derivation, draft, unusedDrafts } = session();
  const all = derivation && draft ? { ...unusedDrafts, [draftKey(derivation)]: draft } : unusedDrafts;
  if (!fromAddress) return { draft: undefined, unusedDrafts: all };
  const { [draftKey(next)]: found, ...others } = all;
  return { draft: found, unusedDrafts: others };
}

/** The old derivation stays in the browser's history, so its Back button returns to it. */
export function replaceWith(derivation: Derivation, fromAddress = false, change?: Partial<Session>): void {
  if (!fromAddress && session().derivation) startHistoryEntry();
  const openCount = session().openCount + 1;
  show(derivation, { ...RESET.onOpen, ...draftsFor(derivation, fromAddress), openCount, ...change });
}

/** An example, a lesson or an exercise is shown in the notation and with the profile that the user has chosen. */
export const inChosenNotation = (given: Derivation): Derivation =>
  inNotationOf(given, session().derivation?.settings ?? TEACHING);
