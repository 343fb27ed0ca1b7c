import { openFirstExample } from "../../course/gallery/first-example.ts";
import { SHEET_ELEMENT } from "../../homework/scorm/sheet-element.ts";
import { InputError } from "../../input/error.ts";
import { fromDenseText } from "../common/dense-text.ts";
import { NotLoaded } from "../loading/not-loaded.ts";
import { type HistoryState, keepAddress } from "./address.ts";
import { setLibraryRef } from "./autosave.ts";
import { command, show } from "./moves.ts";
import { capitalised, describeError, notify, report } from "./notices.ts";
import { fetchCompressor } from "./packing.ts";
import { cancelOpening } from "./progress.ts";
import { inChosenNotation, replaceWith } from "./replacing.ts";
import { leftBehind } from "./rescue.ts";
import { current, session, update } from "./store.ts";
import { EMBEDDED } from "./surroundings.ts";
import { RESCUED_DOCUMENT, sparingRescued, textIn } from "./tab-storage.ts";

const showFirstExample = (): void => replaceWith(inChosenNotation(openFirstExample()), true);

/** Opens a document that was too long for the address, or else the one that was rescued. */
async function openStored({ parked, position = 0, view = {} }: HistoryState): Promise<void> {
  const [{ readOverflow }, { openDocument }, { read }] = await Promise.all([
    import("./url-overflow.ts"),
    import("./opening.ts"),
    import("./reading.ts"),
    fetchCompressor(),
  ]);
  const packed = parked ? await readOverflow(parked) : fromDenseText(textIn(RESCUED_DOCUMENT) ?? "");
  const text = packed && (await read("unpack", packed));
  if (typeof text !== "string") throw new InputError("the browser no longer holds this tab's derivation");
  await openDocument(text, true);
  show({ ...current(), position: Math.min(position, current().line.length), view });
}

let visitCount = 0;

/** Opens what the address names: on the first visit, and when the user edits it or goes back. */
export function openAddress(rescued?: HistoryState): Promise<void> {
  const { hash } = location;
  const entry = history.state as HistoryState | null;
  const visit = ++visitCount;
  // A file that went on opening would take the place of the entries ahead, and of the work in them.
  cancelOpening();
  keepAddress();
  return command(async (stopped) => {
    let byHand = false;
    try {
      // A package opens on its sheet, wherever the student was before a reload.
      const packaged = globalThis.document?.getElementById(SHEET_ELEMENT)?.textContent;
      if (packaged && (entry?.sheet || !session().derivation))
        return await (await import("../homework/student/packaged.ts")).openPackaged(packaged);
      if (rescued) await openStored(rescued);
      else if (entry?.sheet?.text) await (await import("./opening.ts")).openDocument(entry.sheet.text, true);
      else if (hash.length > 1) {
        const [{ profileAlone }, { openLink, showUnderProfile }, { read }] = await Promise.all([
          import("../../derivation/link.ts"),
          import("./opening.ts"),
          import("./reading.ts"),
          fetchCompressor(),
        ]);
        if (profileAlone(hash) !== undefined) showUnderProfile(hash);
        else {
          const contents = await read("readLink", hash);
          byHand = "input" in contents;
          await openLink(contents, stopped, true);
        }
      } else if (entry?.parked) await openStored(entry);
      else showFirstExample();
      const libraryRef = (rescued ?? entry)?.shelf;
      if (libraryRef) {
        // The library lacks what had to be rescued.
        setLibraryRef(libraryRef, rescued ? undefined : current());
        update({ derivation: { ...current() } });
      }
    } catch (error) {
      // The address is by now that of another entry.
      if (visit !== visitCount) return;
      const { draft } = session();
      // Showing the example would clear what was rescued, and another reload may yet open that.
      if (rescued) sparingRescued(showFirstExample);
      else if (!session().derivation) showFirstExample();
      // The faulty address stays, so that it can be mended or sent back to its author.
      if (!EMBEDDED) history.replaceState(entry, "", location.href.split("#")[0] + hash);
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

/** Opens the address, or what the tab had beyond that before a reload. */
export async function openOnLoad(): Promise<void> {
  const { rescued, draft } = EMBEDDED ? {} : leftBehind();
  await openAddress(rescued);
  if (draft) update({ draft: draft.text, dialog: draft.open ? "editor" : session().dialog });
}
