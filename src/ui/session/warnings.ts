import type { ProblemSource } from "../../derivation/derivation.ts";
import { type Reading, readForPreview, SHORT } from "../editor/reading.ts";
import { readingChannel } from "../editor/reading-channel.ts";
import { report } from "./notices.ts";
import { session, update } from "./store.ts";

/** A document holds its source but not the warnings about it, so the source is read again. */
export function findWarnings(source: ProblemSource | undefined): void {
  if (!source || source.text === session().warnings?.text) return;
  const { text, check = 0 } = source;
  // A document's clauses are good without its source, so a source that cannot be read is no fault.
  const found = ({ understood }: Reading): void => {
    if (understood && session().derivation?.source?.text === text)
      update({ warnings: { text, list: understood.warnings, assumesReals: understood.assumesReals } });
  };
  if (text.length <= SHORT) found(readForPreview(text, check));
  else {
    const channel = readingChannel();
    channel
      .call((remote) => remote.readForPreview(text, check) as Promise<Reading>)
      .then(found, report)
      .finally(() => channel.cancel());
  }
}
