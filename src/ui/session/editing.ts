import { type Carried, carryOver, isEditOf } from "../../derivation/carry-over.ts";
import { type Derivation, startDerivation } from "../../derivation/derivation.ts";
import { looksLikeDocument, looksLikeLink } from "../../derivation/recognise.ts";
import { describeIllegal } from "../../derivation/replay.ts";
import type { InputError } from "../../input/error.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import { systemFor } from "../../search/strategies.ts";
import { objectionToSystem } from "../../systems/listing.ts";
import { ruleTitle, SYSTEMS } from "../../systems/systems.ts";
import { theoryOf } from "../../theories/registry.ts";
import { inSlices } from "../workers/slices.ts";
import { flushAddress } from "./address.ts";
import { annotate } from "./annotating.ts";
import { currentLibraryRef, setLibraryRef } from "./autosave.ts";
import { command } from "./moves.ts";
import { capitalised, notify } from "./notices.ts";
import { faultOf, openText, readCarryingOver, showFormula } from "./opening.ts";
import { replaceWith, runWhileOpening } from "./replacing.ts";
import { current, session, update } from "./store.ts";

/** So many of the steps that went are given by number. */
const LISTED = 6;

function describeLosses(old: Derivation, carried: Carried): Phrase {
  const { dropped, firstDropped: first, droppedFromBranches, movedNotes } = carried;
  const withTheory = !!theoryOf(old.problem);
  const parts: Phrase[] = [];
  if (first) {
    const { number, rule, refusal } = first;
    const title = ruleTitle(old.line.calculus, rule);
    const more = dropped.length > LISTED ? ` and ${count(dropped.length - LISTED, "other")}` : "";
    const numbers = `${dropped.length > 1 ? "Steps" : "Step"} ${dropped.slice(0, LISTED).join(", ")}${more}`;
    const reason = refusal
      ? describeIllegal({ number, rule, title, refusal }, withTheory)
      : `step ${number} (${title}) names an atom that the new clauses lack`;
    const kept = carried.derivation.line.length.toLocaleString("en");
    parts.push(
      say`The edit keeps ${kept} of ${count(old.line.length, "step")}. ${numbers} went: ${reason}. `,
    );
  }
  if (droppedFromBranches > 0) parts.push([`Other branches lost ${count(droppedFromBranches, "step")}. `]);
  if (movedNotes > 0) parts.push([`${count(movedNotes, "note")} moved back to what stayed. `]);
  return parts.flat();
}

/** A system that the user chose stays, as long as its strategy does and the theory asks for no other. */
function inOldSystem(old: Derivation, fresh: Derivation): Derivation {
  const [before, after] = [old, fresh].map(({ problem }) => theoryOf(problem));
  const suits =
    fresh.strategy === old.strategy && !before === !after && fresh.system === systemFor(old.strategy, before);
  return suits ? startDerivation({ ...fresh, system: old.system }) : fresh;
}

async function edit(text: string, check: number): Promise<void> {
  const old = current();
  if (text === old.source?.text && check === (old.source.check ?? 0))
    return update({ dialog: undefined, draft: undefined });
  const read = await readCarryingOver(text, check);
  const isEdit = await inSlices(isEditOf(old, read.derivation));
  // The dialog would cover the button that cancels a long check.
  update({ dialog: undefined });
  // No strategy brings a system with a family of its own, so that has to be kept for another formula too.
  const fresh =
    isEdit || SYSTEMS[old.system].engineRunsIn ? inOldSystem(old, read.derivation) : read.derivation;
  const carried = isEdit ? await runWhileOpening(carryOver(old, fresh)) : undefined;

  flushAddress();
  const libraryRef = currentLibraryRef();
  const { warnings } = session();
  showFormula(text, { ...read, derivation: carried?.derivation ?? fresh });
  annotate({ ...current() });

  const hadWork = old.line.length > 0 || old.notes?.size || (old.title && libraryRef);
  const objection = objectionToSystem(old.system, theoryOf(fresh.problem));
  const losses = [
    objection ? [`${capitalised(objection)}, so the system is now ${fresh.system}. `] : [],
    carried ? describeLosses(old, carried) : [],
    !carried && hadWork
      ? ["This is another formula, so it starts without the old title, notes and steps. "]
      : [],
  ].flat();
  if (losses.length === 0) return;
  const undo = (): Promise<void> =>
    command(() => {
      replaceWith(old);
      setLibraryRef(libraryRef, old);
      update({ warnings, derivation: { ...old } });
    });
  const others = session().notice?.text ?? ["The browser’s Back button also undoes the edit."];
  notify("info", say`${losses}${others}`, { label: "Undo the edit", run: undo });
}

/** As `openText`, but a formula keeps what it can of the derivation on screen. */
export async function editFormula(text: string, check: number): Promise<InputError | undefined> {
  const fault = await (looksLikeDocument(text) || looksLikeLink(text)
    ? openText(text)
    : faultOf(() => edit(text, check)));
  const unused = Object.entries(session().unusedDrafts).filter(([, draft]) => draft !== text);
  if (!fault) update({ unusedDrafts: Object.fromEntries(unused) });
  return fault;
}
