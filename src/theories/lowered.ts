// Importing this file makes the lowered signatures known. The page opens without it.
import { LOWERED, type LoweredSignature } from "../logic/lowered.ts";
import { BIT_VECTORS } from "./bitvectors/bitvectors.ts";
import { COUNTING } from "./counting/signature.ts";

/** In the order of lowering: each may leave terms of the later ones. */
export const LOWERED_SIGNATURES: readonly LoweredSignature[] = [BIT_VECTORS, COUNTING];

for (const signature of LOWERED_SIGNATURES) LOWERED.set(signature.op, signature);
