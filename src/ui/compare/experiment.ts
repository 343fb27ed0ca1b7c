import { create } from "zustand";
import type { Settings } from "../../search/settings.ts";
import {
  type ComparedProblem,
  type Contender,
  type Contest,
  derivationOf,
  isGenerated,
  samplesOf,
  settingsOf,
  sizesUpTo,
} from "../../teaching/compare/comparison.ts";
import { type Limits, NOTHING_YET, type Tally } from "../../teaching/compare/trial.ts";
import { command, moveTo } from "../session/moves.ts";
import { report } from "../session/notices.ts";
import { replaceWith } from "../session/replacing.ts";
import { runUntil } from "../session/running.ts";
import { current } from "../session/store.ts";
import { Cancelled, Channel } from "../workers/channel.ts";
import type { TrialApi } from "./trial.worker.ts";

export const TIME_LIMIT_SECONDS = 10;

const GRACE_MS = 1000;

/** One contender on one problem. */
export interface TrialResult {
  readonly subject: ComparedProblem;
  readonly contender: Contender;
  readonly settings: Settings;
  /** Absent until its turn comes. */
  readonly tally?: Tally;
}

/** One contender at one size, with an entry for each seed. */
export type ResultCell = readonly TrialResult[];

export interface Experiment {
  /** What was asked for, and the page's settings at the time. */
  readonly asked: [Contest, Settings] | undefined;
  /** A row for each size, ascending, with a cell for each contender. The last is the problem chosen. */
  readonly rows: readonly (readonly ResultCell[])[];
  readonly point: string | undefined;
  readonly running: boolean;
}

/** It lives outside the dialog, and goes on while that is closed. */
export const useExperiment = create<Experiment>(() => ({
  asked: undefined,
  rows: [],
  point: undefined,
  running: false,
}));

const channel = new Channel<TrialApi>(
  () => new Worker(new URL("./trial.worker.ts", import.meta.url), { type: "module" }),
);

function changeEntries(change: (entry: TrialResult) => TrialResult): void {
  useExperiment.setState(({ rows }) => ({ rows: rows.map((row) => row.map((cell) => cell.map(change))) }));
}

/** What has been found stays. */
export function stopExperiment(): void {
  if (channel.busy) channel.cancel();
  changeEntries((entry) =>
    entry.tally?.status === "running" ? { ...entry, tally: { ...entry.tally, status: "stopped" } } : entry,
  );
  useExperiment.setState({ running: false });
}

async function carryOut({ subject, contender, settings }: TrialResult, limits: Limits): Promise<void> {
  const started = await channel.call((remote) => remote.start(subject, contender.strategy, settings, limits));
  let tally: Tally = { ...NOTHING_YET, status: started ? "running" : "too-large" };
  do {
    if (started) tally = await advance(tally, limits);
    changeEntries((entry) =>
      entry.subject === subject && entry.contender === contender ? { ...entry, tally } : entry,
    );
  } while (tally.status === "running");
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

export async function startExperiment(contest: Contest, point?: string): Promise<void> {
  stopExperiment();
  const { subject: chosen, samples, contenders, stepLimit } = contest;
  const page = current().settings;
  const limits = { steps: stepLimit, milliseconds: 1000 * TIME_LIMIT_SECONDS };
  const sized = isGenerated(chosen) ? sizesUpTo(chosen).map((size) => ({ ...chosen, size })) : [chosen];
  const rows = sized.map((first) =>
    contenders.map((contender) =>
      samplesOf(first, samples).map((subject) => ({
        subject,
        contender,
        settings: settingsOf(contender, page, subject),
      })),
    ),
  );
  useExperiment.setState({ asked: [contest, page], rows, point, running: true });
  try {
    // The table is on top, so its row comes first.
    for (const entry of [...rows.slice(-1), ...rows.slice(0, -1)].flat(2)) await carryOut(entry, limits);
  } catch (error) {
    if (error instanceof Cancelled) return;
    report(error);
  }
  stopExperiment();
}

/** Puts the run of the median length on screen, at its start and with all its steps ahead. */
export function openRun(cell: ResultCell): Promise<void> {
  const lengthOf = ({ tally }: TrialResult): number => tally?.steps ?? 0;
  const median = cell.toSorted((a, b) => lengthOf(a) - lengthOf(b))[cell.length >> 1];
  return command(async (stopped) => {
    replaceWith(derivationOf(median.subject, median.settings, median.contender.strategy));
    const { line } = current();
    await runUntil(() => line.length >= lengthOf(median), stopped);
    moveTo(current(), 0);
  });
}

export const openProblem = (subject: ComparedProblem): Promise<void> =>
  command(() =>
    replaceWith(
      derivationOf(subject, settingsOf({ preset: "page", changes: {} }, current().settings, subject)),
    ),
  );
