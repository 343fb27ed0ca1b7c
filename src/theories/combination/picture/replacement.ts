import type { PurificationStep } from "../../../encoding/purify.ts";
import { printTerm } from "../../../logic/print.ts";

/** A literal's text, as the parts around each place where `marked` stands. */
export interface MarkedText {
  readonly around: readonly string[];
  readonly marked: string;
}

const MAX_LENGTH = 80;

/** The literal before and after the step. Nothing is marked in a text that had to be cut short. */
export function textsOf({ before, named, constant, after }: PurificationStep): [MarkedText, MarkedText] {
  const [old, alien, name, pure] = [before, named, constant, after].map((term) =>
    printTerm(term, MAX_LENGTH),
  );
  const around = pure.split(name);
  const marked = [alien, `(${alien})`].find((text) => around.join(text) === old);
  if (marked === undefined)
    return [
      { around: [old], marked: "" },
      { around: [pure], marked: "" },
    ];
  return [
    { around, marked },
    { around, marked: name },
  ];
}
