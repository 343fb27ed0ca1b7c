import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Node cannot ask for the CPU time of a child, and bash can. Its report goes to descriptor 3. */
const TIMED = 'ulimit -t "$1"; shift; TIMEFORMAT="%3U %3S"; { time "$@" 2>&4; } 4>&2 2>&3';

/** Runs a command to its end, or until it has used `limit` seconds. `seconds` is user plus system time. */
export function measure(command, limit) {
  const { error, status, stdout, stderr, output } = spawnSync(
    "bash",
    ["-c", TIMED, "bash", String(Math.ceil(limit)), ...command],
    { encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY, stdio: ["ignore", "pipe", "pipe", "pipe"] },
  );
  if (error) throw new Error(`The benchmark needs bash: ${error.message}`);
  const [user, system] = output[3].trim().split("\n").at(-1).replaceAll(",", ".").split(" ").map(Number);
  const seconds = user + system;
  // The kernel counts in ticks, so a run that it ends may show a little less than the limit.
  return { status, stdout, stderr, seconds, killed: seconds >= (status > 128 ? 0.95 * limit : limit) };
}

const PEAK_MEMORY = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));

/** Runs Node with these arguments. `megabytes` is its peak resident memory, if it ended by itself. */
export function measureNode(args, limit) {
  const run = measure([process.execPath, "--require", PEAK_MEMORY, ...args], limit);
  const [line, kilobytes] = /\npeak (\d+)\n$/.exec(run.stderr) ?? ["", 0];
  return { ...run, stderr: run.stderr.replace(line, ""), megabytes: Math.round(kilobytes / 1024) };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
