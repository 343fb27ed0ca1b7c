import type { Derivation } from "../../derivation/derivation.ts";
import { packedWhole, packPlain } from "../../derivation/pack-plain.ts";
import { documentPieces, newAtomsInUse, problemInUse } from "../../derivation/write-document.ts";
import type { Problem } from "../../logic/problem.ts";
import { Cancelled } from "../workers/channel.ts";
import { flatten, isLarge } from "../workers/flat-problem.ts";
import { inSlices } from "../workers/slices.ts";

/** Until the compressor is here, work is kept all the same, in a longer form. */
let bestPack: (pieces: Iterable<string>, isHurried?: boolean) => Generator<number, Uint8Array> = packPlain;

/** A document of more lines fits no link, so time counts for more than its size. */
const isBulky = (derivation: Derivation): boolean => bulkOf(derivation) > 100_000;

export async function fetchCompressor(): Promise<void> {
  bestPack = (await import("../../derivation/pack.ts")).pack;
}

/** The signatures that a worker wrote, each with the new atoms that it has. */
const signatures = new WeakMap<
  Problem,
  { readonly atoms: string; readonly written: Promise<string>; text?: string }
>();

const atomsOf = (derivation: Derivation): string => String(newAtomsInUse(derivation));

function knownSignature(derivation: Derivation): string | undefined {
  const known = signatures.get(derivation.problem);
  return known && known.atoms === atomsOf(derivation) ? known.text : undefined;
}

async function fetchSignature(derivation: Derivation): Promise<void> {
  const { problem } = derivation;
  const atoms = atomsOf(derivation);
  let entry = signatures.get(problem);
  if (entry?.atoms !== atoms) {
    const written = Promise.all([
      import("../workers/reader.ts"),
      inSlices(flatten({ ...problemInUse(derivation), clauses: [] })),
    ]).then(([{ Reader }, flat]) => new Reader().run("writeSignature", [flat]));
    written.catch(() => signatures.delete(problem));
    entry = { atoms, written };
    signatures.set(problem, entry);
  }
  entry.text = await entry.written;
}

/**
 * Packs the document. A small one is `done` before this returns, so that a reload cannot come
 * between. A large one is packed between frames, unless it is `abandoned`.
 */
export async function packDerivation(
  derivation: Derivation,
  done: (packed: Uint8Array) => void,
  abandoned: (sizeSoFar: number) => boolean = () => false,
  pack?: typeof bestPack,
): Promise<void> {
  const { problem } = derivation;
  if (isLarge(problem)) await fetchCompressor();
  while (isLarge(problem) && problem.terms.length > 0 && !knownSignature(derivation)) {
    if (abandoned(0)) return;
    await fetchSignature(derivation);
  }
  function* packing(): Generator<number, void> {
    done(
      yield* (pack ?? bestPack)(documentPieces(derivation, knownSignature(derivation)), isBulky(derivation)),
    );
  }
  try {
    await inSlices(packing(), (size) => {
      if (abandoned(size)) throw new Cancelled();
    });
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  }
}

/** For when the derivation is about to go, and the page has to wait. */
export const packAtOnce = (derivation: Derivation): Uint8Array =>
  packedWhole(bestPack(documentPieces(derivation, knownSignature(derivation)), isBulky(derivation)));

/** About how many lines its document has. */
export const bulkOf = ({ problem, line, branches }: Derivation): number =>
  branches.reduce(
    (sum, branch) => sum + branch.length - branch.sharedWith(line),
    problem.clauses.length + line.length,
  );
