import { readFileSync } from "node:fs";
import { grade } from "../../scripts/conformance/grade.mjs";
import { clausesOf, isModel } from "./dimacs.mjs";
import { geometricMean, measure, median } from "./measure.mjs";

/** Ratios are taken over the files that the manifest times at this many seconds or more. */
const LEAST_PEER_SECONDS = 0.2;

/** No time counts as less, so that noise in the start-up cannot dominate a ratio. */
const FLOOR = 0.01;

/** Runs `backjump solve` and its peers, one process at a time, and prints what it finds. */
export class Contest {
  /** Files that `backjump` answered wrongly. */
  wrong = 0;

  constructor({ command, limit, runs, scratch, print }) {
    Object.assign(this, { command, limit, runs, scratch, print });
    this.startUp = median(Array.from({ length: 9 }, () => measure([process.execPath, "-e", ""], 30).seconds));
  }

  /** Every entry is solved and checked; the peers run on those that count for the ratio. */
  group({ name, peers: wanted, from = LEAST_PEER_SECONDS }, entries) {
    const { print } = this;
    print(`\n${name}`);
    const peers = wanted.filter((peer) => peer.isPresent());
    for (const peer of wanted) if (!peers.includes(peer)) print(`${peer.name} is not installed: skipped`);
    print(row("", ["backjump", ...peers.map((peer) => peer.name)]));

    const results = entries.map((entry) => {
      const counts = entry.peerSeconds >= from;
      const ours = this.ours(entry, counts ? this.runs : 1);
      const theirs = counts ? peers.map((peer) => this.theirs(peer, entry)) : undefined;
      if (counts || ours.fault) print(row(entry.path, [ours, ...(theirs ?? [])].map(cell)));
      return { ...entry, ours, theirs };
    });

    peers.forEach((peer, index) => {
      print(
        ratioLine(
          peer,
          results.flatMap(({ ours, theirs }) => (theirs ? [[ours, theirs[index]]] : [])),
        ),
      );
    });
    const right = results.filter(({ ours }) => !ours.fault).length;
    const slowest = results.reduce((a, b) => (b.ours.seconds > a.ours.seconds ? b : a));
    print(`right within ${this.limit} s: ${right} of ${results.length}`);
    print(`slowest: ${slowest.path}, ${cell(slowest.ours)}`);
  }

  ours({ file, expected }, runs) {
    const result = this.repeat([process.execPath, this.command, "solve", file], runs, this.startUp, (run) => {
      const judged = grade(expected, run);
      if (judged.grade !== "right") return judged.grade;
      return run.status === 10 && !isModel(run.stdout, clausesOf(readFileSync(file, "utf8"))) && "wrong";
    });
    if (result.fault === "wrong") this.wrong++;
    return result;
  }

  theirs(peer, { file, expected }) {
    return this.repeat(
      peer.command(file, this.scratch),
      this.runs,
      peer.runsOnNode ? this.startUp : 0,
      (run) => (run.killed ? "timed out" : peer.verdicts(run).join() !== expected && "failed"),
    );
  }

  /** The median time, or the first fault. */
  repeat(command, runs, startUp, faultOf) {
    const times = [];
    while (times.length < runs) {
      const run = measure(command, this.limit);
      const fault = faultOf(run);
      times.push(Math.max(FLOOR, run.seconds - startUp));
      if (fault) return { seconds: times.at(-1), fault };
    }
    return { seconds: median(times) };
  }
}

export const cell = ({ seconds, fault }) => fault || `${seconds.toFixed(2)} s`;

const row = (name, cells) => name.padEnd(56) + cells.map((text) => text.padStart(14)).join("");

/** A peer that timed out counts with the limit, and one that failed does not count. We must answer all. */
export function ratioLine({ name, target }, pairs) {
  const counted = pairs.filter(([, theirs]) => theirs.fault !== "failed");
  if (counted.length === 0) return `ratio to ${name}: no file counts`;
  const ratio = geometricMean(counted.map(([ours, theirs]) => ours.seconds / theirs.seconds));
  const isMet = ratio <= target && !pairs.some(([ours]) => ours.fault);
  const outcome = target ? `target ${target}×: ${isMet ? "met" : "missed"}` : "no target";
  return `ratio to ${name}: ${ratio.toFixed(2)}× over ${counted.length} files (${outcome})`;
}
