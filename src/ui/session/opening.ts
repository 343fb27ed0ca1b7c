import type { Step } from "../../calculus/step.ts";
import { type Derivation, type Setup, startDerivation, switchTo } from "../../derivation/derivation.ts";
import { isHomework } from "../../derivation/exercise.ts";
import { derivationFrom, type InputOptions } from "../../derivation/from-input.ts";
import type { Line } from "../../derivation/line.ts";
import { type LinkContents, looksLikeLink, readLink } from "../../derivation/link.ts";
import { carriedNotes } from "../../derivation/notes.ts";
import { looksLikeDocument, readDocument } from "../../derivation/read-document.ts";
import { isTheoryProblem, withEncoding } from "../../derivation/reencode.ts";
import { describeIllegal, replay } from "../../derivation/replay.ts";
import { decodeBytes } from "../../input/decode.ts";
import { InputError } from "../../input/error.ts";
import { withNumberSort } from "../../input/number-sort.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import type { Inquiry } from "../../search/question.ts";
import { SETTING_NAMES, SETTINGS, type Settings, TEACHING, TUNED } from "../../search/settings.ts";
import { objectionTo } from "../../search/strategies.ts";
import { type Example, openExample } from "../../teaching/example.ts";
import { theoryOf } from "../../theories/registry.ts";
import { Searcher } from "../workers/search.ts";
import { startHistoryEntry } from "./address.ts";
import { claim, leaveShelf, setShelf } from "./keeping.ts";
import { command, show } from "./moves.ts";
import { describeError, notify, report } from "./notices.ts";
import { runUntil } from "./running.ts";
import { current, session, update } from "./store.ts";

/** From this many atoms, the teaching defaults may take too long. */
const LARGE = 60;

const searcher = new Searcher();

/** Gives up on a document that takes too long to check. */
export const cancelOpening = (): void => searcher.interrupt();

export async function pursue<Result>(inquiry: Inquiry<Result>): Promise<Result> {
  update({ activity: "opening" });
  try {
    return await searcher.pursue(inquiry);
  } finally {
    update({ activity: "idle" });
  }
}

/** The old derivation stays in the browser's history, so its Back button returns to it. */
export function replaceWith(derivation: Derivation, fromAddress = false): void {
  if (!fromAddress && session().derivation) startHistoryEntry();
  const left = session().derivation;
  const dropsHomework = !fromAddress && left && isHomework(left) && !derivation.exercise;
  setShelf(undefined);
  show(derivation, {
    asking: false,
    prepared: undefined,
    activity: "idle",
    offRecord: undefined,
    notice: dropsHomework
      ? { tone: "info", text: ["You have left the homework. The browser’s Back button returns to it."] }
      : undefined,
    openRule: undefined,
    dialog: undefined,
    draft: undefined,
  });
}

export async function openDocument(text: string, fromAddress = false): Promise<void> {
  const { derivation, illegal } = await pursue(readDocument(text));
  replaceWith(derivation, fromAddress);
  if (illegal) {
    const fault = describeIllegal(illegal, !!theoryOf(derivation.problem));
    notify("error", say`Opened up to an illegal step: ${fault}.`);
  }
}

function openFormula(text: string, options: InputOptions, fromAddress = false, remark?: string): void {
  showFormula(text, derivationFrom(text, options), fromAddress, remark);
}

function showFormula(
  text: string,
  { derivation, input }: ReturnType<typeof derivationFrom>,
  fromAddress = false,
  remark?: string,
): void {
  replaceWith(derivation, fromAddress);
  const { warnings, checks, assumedReal } = input;
  const notes: Phrase[] = warnings
    .slice(0, 2)
    .map(({ line, message }) => [`Line ${line}: ${message.replace(/\.$/, "")}. `]);
  if (remark) notes.unshift([remark]);
  if (warnings.length > 2) notes.push([`Edit formula lists ${warnings.length - 2} more. `]);
  if (checks.length > 1) {
    notes.push([
      `This is check-sat ${(derivation.source?.check ?? 0) + 1} of ${checks.length}; choose another under Edit formula. `,
    ]);
  }
  const large = derivation.problem.atomCount >= LARGE && derivation.settings.order === "lowest";
  if (large)
    notes.push([
      `With ${count(derivation.problem.atomCount, "atom")}, the textbook settings may need very many steps.`,
    ]);
  const tune = { label: "Use tuned settings", run: () => applyPreset(TUNED, true) };
  const useIntegers = { label: "Use integers", run: () => openText(withNumberSort(text, "Int")) };
  if (notes.length > 0)
    notify("info", notes.flat(), assumedReal.length > 0 ? useIntegers : large ? tune : undefined);
}

export async function openLink(
  contents: LinkContents,
  stopped: () => boolean,
  fromAddress = false,
): Promise<void> {
  if ("document" in contents) return openDocument(contents.document, fromAddress);
  const { input, strategy, decide, step } = contents;
  try {
    openFormula(input, { strategy, decide }, fromAddress);
  } catch (error) {
    update({ draft: input });
    throw error;
  }
  const { notice } = session();
  const { line } = current();
  if (step > 0) await runUntil(() => line.length >= step, stopped);
  if (notice) update({ notice });
}

/** A course's notation and rule variants outlast a change of formula, as do a strategy and an encoding that suit. */
function openCarryingOver(text: string, check: number | undefined): void {
  const { derivation } = session();
  if (!derivation) {
    openFormula(text, { check });
    return;
  }
  const { problem, strategy, source } = derivation;
  const kept = {
    check,
    settings: { ...derivation.settings, decide: [], prefer: [] },
    solver: problem.solver,
  };
  const plain = derivationFrom(text, kept);
  const theory = theoryOf(plain.derivation.problem);
  const suits =
    !!theory === isTheoryProblem(derivation) && (strategy === "eager" || !objectionTo(strategy, theory));
  const { ackermann, preprocess } = (theory && source?.encoding) || {};
  // A long text is read only once, unless it must be encoded another way.
  if (!ackermann && !preprocess && !(suits && strategy === "eager")) {
    const setup = { ...plain.derivation, system: undefined, strategy: suits ? strategy : undefined };
    showFormula(text, { ...plain, derivation: startDerivation(setup) });
    return;
  }
  try {
    openFormula(text, { ...kept, ackermann, preprocess, strategy: suits ? strategy : undefined });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The text is good, so it was the encoding that did not suit.
    openFormula(
      text,
      { ...kept, preprocess },
      false,
      `The formula is opened without the reduction. ${error.message} `,
    );
  }
}

/** Opens a formula, a document or a link. Resolves to the fault if the text is bad; then nothing has changed. */
export async function openText(text: string, check?: number): Promise<InputError | undefined> {
  let fault: InputError | undefined;
  await command(async (stopped) => {
    try {
      if (looksLikeDocument(text)) await openDocument(text);
      else if (looksLikeLink(text)) await openLink(readLink(text), stopped);
      else openCarryingOver(text, check);
      if (!looksLikeLink(text)) {
        claim();
        update({ derivation: { ...current() } });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error;
    }
  });
  return fault;
}

export async function openFile(file: File): Promise<void> {
  try {
    const text = decodeBytes(new Uint8Array(await file.arrayBuffer()));
    const fault = await openText(text);
    if (!fault) return;
    const edit = {
      label: "Edit the text",
      run: () => update({ draft: text, dialog: "editor", notice: undefined }),
    };
    update({ dialog: undefined });
    notify("error", `${file.name} was not opened. ${describeError(fault)}`, edit);
  } catch (error) {
    report(error);
  }
}

export async function showExample(example: Example, fromAddress = false): Promise<void> {
  const derivation = await pursue(openExample(example));
  const kept = session().derivation?.settings ?? TEACHING;
  const notation = SETTING_NAMES.filter((name) => SETTINGS[name].group === "Notation").map((name) => [
    name,
    kept[name],
  ]);
  replaceWith(
    { ...derivation, settings: { ...derivation.settings, ...Object.fromEntries(notation) } },
    fromAddress,
  );
}

/** Changes the system, the strategy, the settings or the problem's reading. The steps taken stay where they can. */
export const reconfigure = (change: Partial<Setup>): Promise<void> => command(() => adopt(change));

/** A change that may encode the formula anew, and then starts again. Resolves to the reason if it is refused. */
export async function changeSetup(make: (old: Derivation) => Setup): Promise<string | undefined> {
  let refusal: string | undefined;
  await command(async () => {
    const old = current();
    try {
      const next = make(old);
      if (next.problem === old.problem) return await adopt(next);
      startHistoryEntry();
      leaveShelf();
      show(startDerivation(next), {
        asking: false,
        prepared: undefined,
        offRecord: undefined,
        notice: undefined,
        openRule: undefined,
      });
      if (old.line.length > 0 || old.notes)
        notify(
          "info",
          "These are other clauses, so the derivation starts again. The browser's Back button returns to its steps and notes.",
        );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal = error.message;
    }
  });
  return refusal;
}

/** Before the first step, a preset also settles whether a theory problem is preprocessed. */
export const applyPreset = (preset: Partial<Settings>, preprocess: boolean): Promise<string | undefined> =>
  changeSetup((old) => {
    const next = { ...old, settings: { ...old.settings, ...preset } };
    return old.position === 0 && isTheoryProblem(old) ? withEncoding(next, { preprocess }) : next;
  });

async function adopt(change: Partial<Setup>): Promise<void> {
  const old = current();
  const next = { ...old, ...change };
  const differs = (name: keyof Setup["settings"]): boolean => next.settings[name] !== old.settings[name];
  if (
    next.system !== old.system ||
    next.problem !== old.problem ||
    differs("pureIn") ||
    differs("backjumpWhen")
  ) {
    return replayUnder(next);
  }
  const searchChanged =
    next.strategy !== old.strategy ||
    differs("decide") ||
    differs("prefer") ||
    SETTING_NAMES.some((name) => SETTINGS[name].group !== "Notation" && differs(name));
  // The steps ahead were chosen the old way, so they become a branch.
  const forks = searchChanged && old.position < old.line.length;
  show(forks ? switchTo(next, old.line.fork(old.position), old.position) : next, { notice: undefined });
}

/** Each line is kept as far as it is legal under the new rules. */
async function replayUnder(old: Derivation): Promise<void> {
  const fresh = startDerivation(old);
  const stepsOf = (line: Line, from: number, to: number): Step[] =>
    line.steps.slice(from, to).map((step) => ({ ...step, evidence: undefined }) as Step);
  const illegal = await pursue(replay(fresh.problem, fresh.line, stepsOf(old.line, 0, old.position)));

  const noteOf = (step: Step): string | undefined => old.notes?.get(step);
  const notes = [...(old.notes ?? [])]
    .filter(([key]) => key === "start")
    .concat(carriedNotes(old.line.steps, noteOf, fresh.line.steps));
  const branches: Line[] = [];
  let shortened = 0;
  for (const line of [old.line, ...old.branches]) {
    const from = Math.min(line.sharedWith(old.line), fresh.line.length);
    const branch = fresh.line.fork(from);
    const fault = await pursue(replay(fresh.problem, branch, stepsOf(line, from, line.length)));
    if (fault && !(illegal && line === old.line)) shortened++;
    if (branch.length > from) branches.push(branch);
    notes.push(...carriedNotes(line.steps, noteOf, branch.steps));
  }
  startHistoryEntry();
  if (illegal || shortened > 0) leaveShelf();
  show(
    { ...fresh, branches, position: fresh.line.length, notes: new Map(notes) },
    { prepared: undefined, offRecord: undefined, notice: undefined, openRule: undefined },
  );

  const losses = [
    illegal ? say`The derivation is cut short: ${describeIllegal(illegal, !!theoryOf(fresh.problem))}. ` : [],
    shortened > 0 ? say`These rules cut ${count(shortened, "branch", "branches")} short. ` : [],
  ].flat();
  if (losses.length > 0) notify("info", say`${losses}The browser's Back button returns to all of it.`);
}
