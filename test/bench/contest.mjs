import { readFileSync } from "node:fs";
import { grade } from "../../scripts/conformance/grade.mjs";
import { clausesOf, isModel } from "./dimacs.mjs";
import { SET_ASIDE } from "./groups.mjs";
import { geometricMean, measure, measureNode, median } from "./measure.mjs";

/** Ratios are taken over the files that the manifest times at this many seconds or more. */
const LEAST_PEER_SECONDS = 0.2;

const MOST_MEGABYTES = 1024;

/** No time counts as less, so that noise in the start-up cannot dominate a ratio. */
const FLOOR = 0.01;

/** Runs `backjump solve` and its peers, one process at a time, and prints what it finds. */
export class Contest {
  /** Files that `backjump` answered wrongly. */
  wrong = 0;

  constructor({ command, limit, runs, scratch, print }) {
    Object.assign(this, { command, limit, runs, scratch, print });
    this.startUp = median(Array.from({ length: 9 }, () => measureNode(["-e", ""], 30).seconds));
  }

  /** Every entry is solved and checked; the peers run on those that count for the ratio. Returns the results. */
  group({ name, peers: wanted }, entries) {
    const { print } = this;
    print(`\n${name}`);
    const peers = wanted.filter((peer) => peer.isPresent());
    for (const peer of wanted) if (!peers.includes(peer)) print(`${peer.name} is not installed: skipped`);
    print(row("", ["backjump", ...peers.map((peer) => peer.name)]));

    const results = entries.map((entry) => {
      const counts = entry.peerSeconds >= LEAST_PEER_SECONDS && peers.length > 0;
      const ours = this.ours(entry, counts ? this.runs : 1);
      const theirs = new Map(counts ? peers.map((peer) => [peer.name, this.theirs(peer, entry)]) : []);
      const label = SET_ASIDE.has(entry.family) ? `${entry.path} (set aside)` : entry.path;
      if (counts || ours.fault) print(row(label, [ours, ...theirs.values()].map(cell)));
      return { ...entry, ours, theirs };
    });

    for (const peer of peers) this.ratios(peer, results);
    const right = results.filter(({ ours }) => !ours.fault).length;
    const most = (key) => results.reduce((a, b) => (b.ours[key] > a.ours[key] ? b : a));
    print(`right within ${this.limit} s and ${MOST_MEGABYTES} MB: ${right} of ${results.length}`);
    print(`slowest: ${most("seconds").path}, ${cell(most("seconds").ours)}`);
    print(`largest: ${most("megabytes").path}, ${most("megabytes").ours.megabytes} MB`);
    return results;
  }

  /** Over all of these results, and over those of the families set aside. */
  ratios(peer, results) {
    const timed = results.filter(({ theirs }) => theirs.has(peer.name));
    const aside = timed.filter(({ family }) => SET_ASIDE.has(family));
    const pair = ({ ours, theirs }) => [ours, theirs.get(peer.name)];
    this.print(ratioLine(peer, timed.map(pair)));
    if (aside.length > 0) this.print(`set aside, ${ratioLine(peer, aside.map(pair))}`);
  }

  ours({ file, expected }, runs) {
    const solve = () => measureNode([this.command, "solve", file], this.limit);
    const result = repeat(solve, runs, this.startUp, (run) => {
      const judged = grade(expected, run);
      if (judged.grade !== "right") return judged.grade;
      if (run.status === 10 && !isModel(run.stdout, clausesOf(readFileSync(file, "utf8")))) return "wrong";
      return run.megabytes > MOST_MEGABYTES && "too large";
    });
    if (result.fault === "wrong") this.wrong++;
    return result;
  }

  theirs(peer, { file, expected }) {
    const command = peer.command(file, this.scratch);
    return repeat(
      () => measure(command, this.limit),
      this.runs,
      peer.runsOnNode ? this.startUp : 0,
      (run) => (run.killed ? "timed out" : peer.verdicts(run).join() !== expected && "failed"),
    );
  }
}

/** The median time and the most memory, or the first fault. */
function repeat(runOnce, runs, startUp, faultOf) {
  const times = [];
  let megabytes = 0;
  while (times.length < runs) {
    const run = runOnce();
    const fault = faultOf(run);
    times.push(Math.max(FLOOR, run.seconds - startUp));
    megabytes = Math.max(megabytes, run.megabytes ?? 0);
    if (fault) return { seconds: times.at(-1), megabytes, fault };
  }
  return { seconds: median(times), megabytes };
}

export const cell = ({ seconds, fault }) => fault || `${seconds.toFixed(2)} s`;

const row = (name, cells) => name.padEnd(72) + cells.map((text) => text.padStart(14)).join("");

/** A peer that timed out counts with the limit, and one that failed does not count. We must answer all. */
export function ratioLine({ name, target }, pairs) {
  const counted = pairs.filter(([, theirs]) => theirs.fault !== "failed");
  if (counted.length === 0) return `ratio to ${name}: no file counts`;
  const ratio = geometricMean(counted.map(([ours, theirs]) => ours.seconds / theirs.seconds));
  const isMet = ratio <= target && !pairs.some(([ours]) => ours.fault);
  const outcome = target ? `target ${target}×: ${isMet ? "met" : "missed"}` : "no target";
  return `ratio to ${name}: ${ratio.toFixed(2)}× over ${counted.length} files (${outcome})`;
}
