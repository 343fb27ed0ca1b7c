// What takes long for a long text. The page calls these itself for a short one, or if the worker fails.
import { type InputOptions, setupFrom } from "../../derivation/from-input.ts";
import { readLink } from "../../derivation/link.ts";
import { unpack } from "../../derivation/pack.ts";
import { parseDocument } from "../../derivation/read-document.ts";
import { encodeAnew } from "../../derivation/reencode.ts";
import { signatureFields } from "../../derivation/write-document.ts";
import { decodeFile } from "../../input/decode.ts";
import { InputError, type Warning } from "../../input/error.ts";
import { type Input, readInput } from "../../input/read.ts";
import { readForPreview } from "../editor/reading.ts";
import { type FlatProblem, unflatten } from "./flat-problem.ts";
import { withoutPause } from "./slices.ts";

/** What there is to say about a text, apart from its clauses. */
export interface Remarks {
  readonly warnings: readonly Warning[];
  readonly assumesReals: boolean;
  readonly checkCount: number;
}

const remarksOn = ({ warnings, assumedReal, checks }: Input): Remarks => ({
  warnings,
  assumesReals: assumedReal.length > 0,
  checkCount: checks.length,
});

export const JOBS = {
  decodeFile,
  unpack,
  readLink,
  parseDocument,
  encodeAnew,
  readForPreview,

  /** The source lacks its text, which the caller has. */
  readFormula(text: string, options: InputOptions) {
    const { setup, input } = setupFrom(text, options);
    return { ...setup, source: setup.source && { ...setup.source, text: "" }, remarks: remarksOn(input) };
  },

  /** Undefined if the text cannot be read. */
  readRemarks(text: string): Remarks | undefined {
    try {
      return remarksOn(readInput(text));
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  },

  writeSignature: (flat: FlatProblem): string => signatureFields(withoutPause(unflatten(flat))),
};

export type JobName = keyof typeof JOBS;
export type ArgumentsOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>;
export type ResultOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export const runJob = <Name extends JobName>(name: Name, args: ArgumentsOf<Name>): ResultOf<Name> =>
  (JOBS[name] as (...given: unknown[]) => ResultOf<Name>)(...args);
