import type { Derivation } from "../../derivation/derivation.ts";
import { packedWhole, packPlain } from "../../derivation/pack-plain.ts";
import { documentPieces } from "../../derivation/write-document.ts";
import { yieldToPage } from "../workers/search.ts";

const SLICE_MS = 15;

/** Until the compressor is here, work is kept all the same, in a longer form. */
let bestPack = packPlain;

export async function fetchCompressor(): Promise<void> {
  bestPack = (await import("../../derivation/pack.ts")).pack;
}

/**
 * Packs the document. A small one is `done` before this returns, so that a reload cannot come
 * between. A large one is packed between frames, unless it is `abandoned`.
 */
export function packDerivation(
  derivation: Derivation,
  done: (packed: Uint8Array) => void,
  abandoned: (sizeSoFar: number) => boolean = () => false,
  pack = bestPack,
): Promise<void> {
  const packing = pack(documentPieces(derivation));
  const slice = async (): Promise<void> => {
    let size = 0;
    for (const end = performance.now() + SLICE_MS; performance.now() < end; ) {
      const next = packing.next();
      if (next.done) return done(next.value);
      size = next.value;
    }
    await yieldToPage();
    if (!abandoned(size)) return slice();
  };
  return slice();
}

/** For when the derivation is about to go, and the page has to wait. */
export const packAtOnce = (derivation: Derivation): Uint8Array =>
  packedWhole(bestPack(documentPieces(derivation)));

/** About how many lines its document has. */
export const bulkOf = ({ problem, line, branches }: Derivation): number =>
  branches.reduce(
    (sum, branch) => sum + branch.length - branch.sharedWith(line),
    problem.clauses.length + line.length,
  );
