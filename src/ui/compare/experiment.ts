import { create } from "zustand";
import type { Settings } from "../../search/settings.ts";
import {
  type Contender,
  derivationOf,
  isGenerated,
  type Subject,
  settingsOf,
  sizesUpTo,
} from "../../teaching/comparison.ts";
import { hasVerdict, type Limits, type Tally } from "../../teaching/trial.ts";
import { command } from "../session/moves.ts";
import { report } from "../session/notices.ts";
import { replaceWith } from "../session/opening.ts";
import { runToEnd, runUntil } from "../session/running.ts";
import { current } from "../session/store.ts";
import { Cancelled, Channel } from "../workers/channel.ts";
import type { TrialApi } from "./trial.worker.ts";

export const TIME_LIMIT_SECONDS = 10;

const GRACE_MS = 1000;

/** One contender on one problem. */
export interface Entry {
  readonly subject: Subject;
  readonly contender: Contender;
  readonly settings: Settings;
  /** Absent until its turn comes. */
  readonly tally?: Tally;
}

export interface Experiment {
  /** A row for each size, ascending, with an entry for each contender. The last is the problem chosen. */
  readonly rows: readonly (readonly Entry[])[];
  readonly limits: Limits;
  readonly point: string | undefined;
  readonly running: boolean;
}

/** It lives outside the dialog, and goes on while that is closed. */
export const useExperiment = create<Experiment>(() => ({
  rows: [],
  limits: { steps: 0, milliseconds: 0 },
  point: undefined,
  running: false,
}));

const channel = new Channel<TrialApi>(
  () => new Worker(new URL("./trial.worker.ts", import.meta.url), { type: "module" }),
);

function changeEntries(change: (entry: Entry) => Entry): void {
  useExperiment.setState(({ rows }) => ({ rows: rows.map((row) => row.map(change)) }));
}

/** What has been found stays. */
export function stopExperiment(): void {
  if (channel.busy) channel.cancel();
  changeEntries((entry) =>
    entry.tally?.status === "running" ? { ...entry, tally: { ...entry.tally, status: "stopped" } } : entry,
  );
  useExperiment.setState({ running: false });
}

async function carryOut({ subject, contender, settings }: Entry, limits: Limits): Promise<void> {
  await channel.call((remote) => remote.start(subject, contender.strategy, settings, limits));
  let tally: Tally = { status: "running", steps: 0, decisions: 0, conflicts: 0, lemmas: 0, milliseconds: 0 };
  while (tally.status === "running") {
    tally = await advance(tally, limits);
    changeEntries((entry) =>
      entry.subject === subject && entry.contender === contender ? { ...entry, tally } : entry,
    );
  }
}

class Overdue extends Error {}

/** A trial cannot read its clock during a search by cases, so the time limit is also kept from here. */
async function advance(last: Tally, { milliseconds }: Limits): Promise<Tally> {
  const timer = setTimeout(() => channel.cancel(new Overdue()), milliseconds - last.milliseconds + GRACE_MS);
  try {
    return await channel.call((remote) => remote.advance());
  } catch (error) {
    if (error instanceof Overdue) return { ...last, milliseconds, status: "time-limit" };
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

export async function startExperiment(
  chosen: Subject,
  contenders: readonly Contender[],
  stepLimit: number,
  point?: string,
): Promise<void> {
  stopExperiment();
  const limits = { steps: stepLimit, milliseconds: 1000 * TIME_LIMIT_SECONDS };
  const subjects = isGenerated(chosen) ? sizesUpTo(chosen).map((size) => ({ ...chosen, size })) : [chosen];
  const rows = subjects.map((subject) =>
    contenders.map((contender) => ({
      subject,
      contender,
      settings: settingsOf(contender.preset, current().settings, subject),
    })),
  );
  useExperiment.setState({ rows, limits, point, running: true });
  try {
    // The table is on top, so its row comes first.
    for (const entry of [...rows.slice(-1), ...rows.slice(0, -1)].flat()) await carryOut(entry, limits);
  } catch (error) {
    if (error instanceof Cancelled) return;
    report(error);
  }
  stopExperiment();
}

/** Puts the run on screen. One that was cut short stops at the same step again. */
export async function openRun({ subject, contender, settings }: Entry, tally: Tally): Promise<void> {
  const derivation = derivationOf(subject, settings, contender.strategy);
  await command(() => replaceWith(derivation));
  if (hasVerdict(tally)) await runToEnd();
  else await command((stopped) => runUntil(() => derivation.line.length >= tally.steps, stopped));
}

export const openProblem = (subject: Subject): Promise<void> =>
  command(() => replaceWith(derivationOf(subject, settingsOf("page", current().settings, subject))));
