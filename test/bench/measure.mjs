import { spawnSync } from "node:child_process";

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

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
