import type { TextbookReader } from "../logic/lowered.ts";
import { TermTable } from "../logic/term.ts";
import { LOWERED_SIGNATURES } from "../theories/lowered.ts";
import { type Content, singleCheck } from "./input.ts";
import { fail, type Source } from "./source.ts";

export const loweredReaderFor = (text: string): TextbookReader | undefined =>
  LOWERED_SIGNATURES.find(({ textbook }) => textbook?.takes(text))?.textbook;

/** Undefined unless the text is in the notation of a lowered signature. */
export function readLowered({ text }: Source): Content | undefined {
  const table = new TermTable();
  const read = loweredReaderFor(text)?.read(text, table, (start, message) => fail({ start }, message));
  if (!read) return undefined;
  const { assertions, objectives } = read;
  return singleCheck(table.terms, {
    assertions,
    names: assertions.map(() => undefined),
    ...(objectives.length > 0 && { objectives }),
  });
}
