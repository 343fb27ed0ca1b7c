import { InputError } from "../../input/error.ts";
import type { Phrase } from "../../logic/phrase.ts";
import { NotLoaded } from "../loading/not-loaded.ts";
import { Cancelled } from "../workers/channel.ts";
import type { Notice } from "./state.ts";
import { session, update } from "./store.ts";

export function notify(tone: Notice["tone"], text: Phrase | string, action?: Notice["action"]): void {
  update({
    notice: { tone, text: typeof text === "string" ? [text] : text, action, dialog: session().dialog },
  });
}

export { capitalised } from "../../logic/phrase.ts";

export const describeError = ({
  line,
  column,
  message,
}: Pick<InputError, "line" | "column" | "message">): string => `Line ${line}, column ${column}: ${message}`;

/** The last resort for work that failed. The derivation on screen is untouched. */
export function report(error: unknown): void {
  if (error instanceof Cancelled) return;
  if (error instanceof InputError) notify("error", describeError(error));
  else if (error instanceof NotLoaded) notify("error", `${error.message} Your derivation is unchanged.`);
  else
    notify(
      "error",
      `Something went wrong (${error instanceof Error ? error.message : error}). Your derivation is unchanged.`,
    );
}
