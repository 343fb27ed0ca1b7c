// With this file come the readers and the theories, so the first screen must not import it.

import { type Example, openExample } from "../../course/gallery/example.ts";
import { openFirstExample } from "../../course/gallery/first-example.ts";
import { inProfileSystem } from "../../course/profiles/applying.ts";
import { optionsOf, profileInLink } from "../../course/profiles/in-links.ts";
import { startDerivation } from "../../derivation/derivation.ts";
import { isHomework } from "../../derivation/exercise.ts";
import { derivationFrom } from "../../derivation/from-input.ts";
import { type LinkContents, profileAlone } from "../../derivation/link.ts";
import { looksLikeProfile, readProfile } from "../../derivation/profile-schema.ts";
import { looksLikeDocument, looksLikeLink } from "../../derivation/recognise.ts";
import { isTheoryProblem } from "../../derivation/reencode.ts";
import { describeIllegal } from "../../derivation/replay.ts";
import { homeworkIn } from "../../homework/sheet/recognise.ts";
import { InputError } from "../../input/error.ts";
import { MAX_SIZE } from "../../input/limits.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import { type Profile, TUNED } from "../../search/settings.ts";
import { objectionTo } from "../../search/strategies.ts";
import { SYSTEMS } from "../../systems/listing.ts";
import { theoryOf } from "../../theories/registry.ts";
import { Cancelled } from "../workers/channel.ts";
import { markForSaving } from "./autosave.ts";
import { command } from "./moves.ts";
import { describeError, notify, report } from "./notices.ts";
import { chooseProfile } from "./profiles.ts";
import { cancelOpening } from "./progress.ts";
import { type OpenedFormula, read, readFormula, readStored } from "./reading.ts";
import { applyPreset } from "./reconfiguring.ts";
import { inChosenNotation, replaceWith, runWhileOpening } from "./replacing.ts";
import { runUntil } from "./running.ts";
import { current, session, update } from "./store.ts";
import { findWarnings, showWarnings } from "./warnings.ts";

/** From this many atoms, the teaching defaults may take too long. */
const LARGE = 60;

export async function openDocument(text: string, fromAddress = false): Promise<void> {
  if (homeworkIn(text))
    return (await import("../homework/student/opening.ts")).openHomework(text, fromAddress);
  const { derivation, illegal, warnings = [] } = await readStored(text);
  const single = isHomework(derivation) ? await import("../homework/student/single.ts") : undefined;
  if (single && !illegal) await single.showHomework(derivation, fromAddress);
  else replaceWith(derivation, fromAddress);
  findWarnings(derivation.source);
  if (illegal) {
    const fault = describeIllegal(illegal, !!theoryOf(derivation.problem));
    notify("error", say`Opened up to an illegal step: ${fault}.`);
  } else if (warnings.length > 0) notify("info", warnings.map(describeError).join(" "));
}

/** A formula as it was read, and what else there is to say on opening it. */
type Remarked = OpenedFormula & { readonly remark?: string };

export function showFormula(
  text: string,
  { derivation, remarks, remark }: Remarked,
  fromAddress = false,
): void {
  replaceWith(derivation, fromAddress);
  showWarnings(text, remarks);
  const { checkCount } = remarks;
  const notes: Phrase[] = remark ? [[remark]] : [];
  if (checkCount > 1) {
    notes.push([
      `This is check-sat ${(derivation.source?.check ?? 0) + 1} of ${checkCount}; choose another under Edit formula. `,
    ]);
  }
  const large = derivation.problem.atomCount >= LARGE && derivation.settings.order === "lowest";
  if (large)
    notes.push([
      `With ${count(derivation.problem.atomCount, "atom")}, the textbook settings may need very many steps.`,
    ]);
  const tune = { label: "Use tuned settings", run: () => applyPreset(TUNED, true) };
  if (notes.length > 0) notify("info", notes.flat(), large ? tune : undefined);
}

export async function openLink(
  contents: LinkContents,
  stopped: () => boolean,
  fromAddress = false,
): Promise<void> {
  if ("document" in contents) return openDocument(contents.document, fromAddress);
  const { input, step, doubt } = contents;
  // A link that names steps or decisions means those of the clauses without an objective.
  const goal = step === 0 && !contents.decide ? "optimum" : undefined;
  try {
    showFormula(
      input,
      { ...(await readFormula(input, { ...optionsOf(contents), goal })), remark: doubt && `${doubt} ` },
      fromAddress,
    );
  } catch (error) {
    if (!(error instanceof Cancelled)) update({ draft: input });
    throw error;
  }
  const { notice } = session();
  const { line } = current();
  if (step > 0) await runUntil(() => line.length >= step, stopped);
  if (notice) update({ notice });
}

/** A link that holds a profile alone shows it on the first example's formula. */
export function showUnderProfile(link: string): void {
  const profile = profileInLink(profileAlone(link) ?? "");
  const { source, title } = openFirstExample();
  replaceWith(derivationFrom(source?.text ?? "", { profile, title }).derivation, true);
}

/** A course's notation and rule variants outlast a change of formula, as do a strategy and an encoding that suit. */
export async function readCarryingOver(text: string, check?: number): Promise<Remarked> {
  const { derivation } = session();
  if (!derivation) return readFormula(text, { check, goal: "optimum" });
  const { problem, strategy, source } = derivation;
  const kept = {
    check,
    settings: { ...derivation.settings, decide: [], prefer: [] },
    solver: problem.goal?.kind === "optimum" ? undefined : problem.solver,
    // In a system with a family of its own, the optimum is found off the record.
    goal: SYSTEMS[derivation.system].engineRunsIn ? undefined : ("optimum" as const),
  };
  const { profile } = derivation.settings;
  const plain = await readFormula(text, { ...kept, profile });
  const theory = theoryOf(plain.derivation.problem);
  const suits =
    !!theory === isTheoryProblem(derivation) && (strategy === "eager" || !objectionTo(strategy, theory));
  const { ackermann, preprocess } = (theory && source?.encoding) || {};
  // A long text is read only once, unless it must be encoded another way.
  if (profile && !ackermann && !preprocess && strategy !== "eager") return plain;
  if (!ackermann && !preprocess && !(suits && strategy === "eager")) {
    const setup = { ...plain.derivation, system: undefined, strategy: suits ? strategy : undefined };
    return { ...plain, derivation: startDerivation(setup) };
  }
  try {
    return await readFormula(text, {
      ...kept,
      profile,
      ackermann,
      preprocess,
      strategy: suits ? strategy : undefined,
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The text is good, so it was the encoding that did not suit.
    const remark = `The formula is opened without the reduction. ${error.message} `;
    return { ...(await readFormula(text, { ...kept, profile, preprocess })), remark };
  }
}

/** Runs a command that reads a text. Resolves to the fault if the text is bad; then nothing has changed. */
export async function faultOf(
  action: (stopped: () => boolean) => Promise<void>,
): Promise<InputError | undefined> {
  let fault: InputError | undefined;
  await command((stopped) =>
    action(stopped).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      fault = error;
    }),
  );
  return fault;
}

const looksLikeProgress = (text: string): boolean =>
  looksLikeDocument(text) && /"format"\s*:\s*"backjump-progress"/.test(text.slice(0, 200));

function profileIn(text: string): Profile | undefined {
  if (looksLikeProfile(text)) return readProfile(text);
  const linked = looksLikeLink(text) ? profileAlone(text) : undefined;
  return linked === undefined ? undefined : profileInLink(linked);
}

/** Opens a formula, a document, a link, a profile or a file of progress. */
export async function openText(text: string): Promise<InputError | undefined> {
  cancelOpening();
  let profile: Profile | undefined;
  try {
    profile = profileIn(text);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  if (!profile) return openWork(text);
  const refusal = await chooseProfile(profile);
  if (refusal) return new InputError(refusal);
  if (session().dialog === "editor") update({ dialog: undefined, draft: undefined });
  if (!session().notice) notify("info", [`The profile is now “${profile.name}”.`]);
  return undefined;
}

const openWork = (text: string): Promise<InputError | undefined> =>
  faultOf(async (stopped) => {
    if (looksLikeProgress(text)) return (await import("../library/backup.ts")).restoreProgress(text);
    if (looksLikeDocument(text)) await openDocument(text);
    else if (looksLikeLink(text)) return openLink(await read("readLink", text), stopped);
    else showFormula(text, await readCarryingOver(text));
    if (session().inSheet || homeworkIn(text)) return;
    markForSaving();
    update({ derivation: { ...current() } });
  });

export async function openFile(file: File): Promise<void> {
  cancelOpening();
  try {
    const text = await read("decodeFile", file);
    const fault = await openText(text);
    if (!fault) return;
    const edit = {
      label: "Edit the text",
      run: () => update({ draft: text, dialog: "editor", notice: undefined }),
    };
    update({ dialog: undefined });
    notify(
      "error",
      `${file.name} was not opened. ${describeError(fault)}`,
      text.length <= MAX_SIZE ? edit : undefined,
    );
  } catch (error) {
    report(error);
  }
}

export async function showExample(example: Example): Promise<void> {
  const given = inChosenNotation(await runWhileOpening(openExample(example)));
  // An example about a system or a view stays in its own system.
  replaceWith(example.system || example.view ? given : await runWhileOpening(inProfileSystem(given)));
  findWarnings(current().source);
}
