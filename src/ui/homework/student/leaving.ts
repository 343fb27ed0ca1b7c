// Nothing ends homework in silence, whichever command it was that did.
import { isHomework } from "../../../derivation/exercise.ts";
import { say } from "../../../logic/phrase.ts";
import { command } from "../../session/moves.ts";
import { notify } from "../../session/notices.ts";
import { type Session, session, update, useSession } from "../../session/store.ts";
import { useSheet } from "./state.ts";

const showsHomework = ({ inSheet, derivation }: Session): boolean =>
  inSheet === "list" || (!!derivation && isHomework(derivation));

function wayBackTo({ inSheet, derivation }: Session): () => Promise<void> {
  const { reopen } = useSheet.getState();
  if (inSheet && reopen) return reopen;
  return async () => derivation && (await import("./single.ts")).showHomework({ ...derivation });
}

useSession.subscribe((now, old) => {
  const isSame = now.openCount === old.openCount && showsHomework(now);
  // Within a sheet, and from an exercise to work on it, the homework goes on.
  const goesOn = now.inSheet || !old.inSheet ? showsHomework(now) : false;
  if (!showsHomework(old) || isSame || goesOn) return;
  const goBack = wayBackTo(old);
  // A line without the given steps has ended the task, and nothing was opened.
  if (now.inSheet)
    update({
      inSheet: undefined,
      startsHistoryEntry: true,
      derivation: now.derivation && { ...now.derivation },
    });
  // The command may yet give a notice of its own.
  now.commands.then(() => {
    const { notice, inSheet } = session();
    if (inSheet) return;
    const text = say`You have left the homework. ${notice?.text ?? ["The browser’s Back button also returns to it."]}`;
    notify(notice?.tone ?? "info", text, { label: "Return to the homework", run: () => command(goBack) });
  });
});
