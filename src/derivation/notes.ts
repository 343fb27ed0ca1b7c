import type { Step } from "../kernel/step.ts";
import type { Derivation } from "./derivation.ts";

/** A note belongs to a step, not to its number, so it stays put when the derivation branches. */
export type Notes = ReadonlyMap<Step | "start", string>;

type Place = Pick<Derivation, "line" | "position" | "notes">;

const keyAt = ({ line, position }: Place): Step | "start" =>
  position === 0 ? "start" : line.steps[position - 1];

export const noteAt = (place: Place): string | undefined => place.notes?.get(keyAt(place));

/** The notes on the start and on the steps up to the position. */
export function notesUpTo({ line, position, notes }: Place): Notes | undefined {
  const steps = new Set<Step | "start">(["start", ...line.steps.slice(0, position)]);
  const kept = [...(notes ?? [])].filter(([step]) => steps.has(step));
  return kept.length > 0 ? new Map(kept) : undefined;
}

/** The lines of a note that end in a question mark. The others may hold the answer. */
export const questionsIn = (note: string): string =>
  note
    .split("\n")
    .filter((line) => /[?？؟]\s*$/.test(line))
    .join("\n");

/** An empty text takes the note away. */
export function withNote(derivation: Derivation, text: string): Derivation {
  const notes = new Map(derivation.notes);
  if (text === "") notes.delete(keyAt(derivation));
  else notes.set(keyAt(derivation), text);
  return { ...derivation, notes };
}

/** The notes of some steps, given to the steps that came of replaying them. */
export function carriedNotes<Old>(
  old: readonly Old[],
  noteOf: (step: Old) => string | undefined,
  replayed: readonly Step[],
): [Step, string][] {
  const carried: [Step, string][] = [];
  for (const [index, step] of replayed.entries()) {
    const note = noteOf(old[index]);
    if (note) carried.push([step, note]);
  }
  return carried;
}
