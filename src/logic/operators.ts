import { SIGNATURES } from "../theories/signatures.ts";
import type { OperatorDefinition, Signature, SortPattern } from "./signature.ts";
import { parametersOf } from "./sort.ts";
import type { Sort } from "./term.ts";

type NamesIn<Each> = Each extends Signature<infer Name> ? Name : never;

export type TheoryOperator = NamesIn<(typeof SIGNATURES)[number]>;

export interface OperatorEntry extends OperatorDefinition {
  readonly op: TheoryOperator;
  readonly signature: Signature;
  /** The first argument of the signature's own sort, which settles all other sorts, or −1. */
  readonly principal: number;
}

/** The operators of all signatures, by name. */
export const OPERATORS: ReadonlyMap<string, OperatorEntry> = new Map(
  SIGNATURES.flatMap((signature: Signature) =>
    Object.entries(signature.operators).map(([op, definition]) => {
      const principal = definition.domain.indexOf(signature.sort?.name ?? "");
      return [op, { ...definition, op: op as TheoryOperator, signature, principal }];
    }),
  ),
);

export const spellingsIn = (spellings = ""): string[] => (spellings ? spellings.split(" ") : []);

/** The sort that a pattern stands for, where the signature's own sort is `own`. */
export function sortFor({ signature }: OperatorEntry, pattern: SortPattern, own: Sort = ""): Sort {
  if (typeof pattern === "number") return parametersOf(own)[pattern];
  return (pattern === signature.sort?.name && own) || pattern;
}
