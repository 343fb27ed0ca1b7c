import { readLink } from "../../derivation/link.ts";
import { unpack } from "../../derivation/pack.ts";
import { InputError } from "../../input/error.ts";
import { openFirstExample } from "../../teaching/first-example.ts";
import { NotLoaded } from "../loading/not-loaded.ts";
import { keepAddress, type Parked, type Remembered } from "./address.ts";
import { setShelf } from "./keeping.ts";
import { command, show } from "./moves.ts";
import { capitalised, describeError, notify, report } from "./notices.ts";
import { inChosenNotation, replaceWith } from "./replacing.ts";
import { current, session, update } from "./store.ts";
import { EMBEDDED } from "./surroundings.ts";

const showFirstExample = (): void => replaceWith(inChosenNotation(openFirstExample()), true);

async function openParked({ parked, position, view }: Parked): Promise<void> {
  const [{ unpark }, { openDocument }] = await Promise.all([import("./parking.ts"), import("./opening.ts")]);
  const packed = await unpark(parked);
  const text = packed && unpack(packed);
  if (typeof text !== "string") throw new InputError("the browser no longer holds this tab's derivation");
  await openDocument(text, true);
  show({ ...current(), position: Math.min(position, current().line.length), view });
}

/** Opens what the address names: on the first visit, and when the user edits it or goes back. */
export function openAddress(): Promise<void> {
  const { hash } = location;
  const parked = history.state as Remembered | null;
  keepAddress();
  return command(async (stopped) => {
    let byHand = false;
    try {
      if (hash.length > 1) {
        const contents = readLink(hash);
        byHand = "input" in contents;
        await (await import("./opening.ts")).openLink(contents, stopped, true);
      } else if (parked?.parked) await openParked(parked as Parked);
      else showFirstExample();
      if (parked?.shelf) {
        setShelf(parked.shelf, current());
        update({ derivation: { ...current() } });
      }
    } catch (error) {
      const { draft } = session();
      if (!session().derivation) showFirstExample();
      // The faulty address stays, so that it can be mended or sent back to its author.
      if (!EMBEDDED) history.replaceState(parked, "", location.href.split("#")[0] + hash);
      keepAddress();
      if (error instanceof NotLoaded)
        return notify("error", `The link was not opened. ${error.message}`, {
          label: "Reload",
          run: () => location.reload(),
        });
      if (!(error instanceof InputError)) return report(error);
      const edit = {
        label: "Edit the formula",
        run: () => update({ draft, dialog: "editor", notice: undefined }),
      };
      if (byHand)
        notify(
          "error",
          `The formula of this link was not opened. ${describeError(error)}`,
          EMBEDDED ? undefined : edit,
        );
      else notify("error", `${capitalised(error.message)}.`);
    }
  });
}
