import { setFlagsFromString } from "node:v8";

/**
 * With V8's defaults, half of a short `solve` is spent on optimising code that reads and encodes, and so never runs
 * again. These flags make it wait about five times as long, and copy less code when it does optimise.
 */
const LESS_COPYING = "--max-inlined-bytecode-size-cumulative=150 --no-turbo-loop-peeling";

/** By V8's major version, for Node 20, 22 and 24. V8 complains of a flag that it lacks, so others get none. */
const FLAGS: Readonly<Record<number, string | undefined>> = {
  11: `${LESS_COPYING} --interrupt-budget=400000`,
  12: `${LESS_COPYING} --invocation-count-for-turbofan=15000`,
  13: `${LESS_COPYING} --invocation-count-for-turbofan=15000`,
};

/** Bytes. */
const LARGE_INPUT = 4_000_000;

let isTuned = false;

/** Call this once the code is loaded, since V8 takes no bytecode that was saved under other flags. */
export function tuneCompiler(): void {
  const flags = FLAGS[Number.parseInt(process.versions.v8, 10)];
  if (flags) setFlagsFromString(flags);
  isTuned = flags !== undefined;
}

/** V8 lets the heap grow fourfold between collections, and most of that would be what reading has left behind. */
export function tuneCollector(inputSize: number): void {
  if (isTuned && inputSize > LARGE_INPUT) setFlagsFromString("--heap-growing-percent=40");
}
