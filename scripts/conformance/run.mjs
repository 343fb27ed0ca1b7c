import { execFile } from "node:child_process";
import { resolve } from "node:path";
import { GRADES, grade } from "./grade.mjs";

const AT_ONCE = 2;

/** Seconds beyond the limit, for starting and reading, before a run is killed. */
const GRACE = 10;

/** Each entry of the manifest with its grade and its seconds of wall time. */
export async function runFiles(command, folder, entries, limit) {
  const results = [];
  const queue = entries.entries();
  const work = async () => {
    for (const [index, entry] of queue) {
      const run = await solve(command, resolve(folder, entry.path), limit);
      results[index] = { ...entry, seconds: run.seconds, ...grade(entry.expected, run) };
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return results;
}

function solve(command, file, limit) {
  const start = performance.now();
  const args = [command, "solve", file, "--timeout", String(limit)];
  const options = { timeout: Math.ceil(1000 * (limit + GRACE)), maxBuffer: Number.POSITIVE_INFINITY };
  return new Promise((done) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      const seconds = (performance.now() - start) / 1000;
      const status = error ? (error.code ?? error.signal) : 0;
      done({ stdout, stderr, status, seconds, outOfTime: seconds >= limit, killed: error?.killed });
    });
  });
}

/** The counts for each group, the files that are not right, and the slowest. */
export function report(results) {
  const groups = [...new Set(results.map(({ group }) => group))];
  const width = Math.max(...["group", ...groups].map((name) => name.length));
  const row = (name, cells) => name.padEnd(width) + cells.map((cell) => `${cell}`.padStart(13)).join("");
  const counts = (members) => GRADES.map((name) => members.filter((it) => it.grade === name).length);
  const inGroup = (name) => results.filter(({ group }) => group === name);
  const notRight = GRADES.slice(1).flatMap((name) => results.filter((it) => it.grade === name));
  const slowest = results.toSorted((a, b) => b.seconds - a.seconds).slice(0, 10);
  return [
    ...notRight.map((it) => `${it.grade}: ${it.path}${it.detail ? ` (${it.detail})` : ""}`),
    ...(notRight.length > 0 ? [""] : []),
    "Slowest, in seconds:",
    ...slowest.map(({ path, seconds }) => `${seconds.toFixed(2).padStart(8)}  ${path}`),
    "",
    row("group", GRADES),
    ...groups.map((name) => row(name, counts(inGroup(name)))),
    row("all", counts(results)),
  ].join("\n");
}
