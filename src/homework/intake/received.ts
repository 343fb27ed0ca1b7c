/** A file with its path, or pasted text, or a file that could not be opened and why. */
export type Upload = { readonly path: string } & (
  | { readonly bytes: Uint8Array }
  | { readonly text: string }
  | { readonly cause: string }
);

/** What a gradebook finds a student by. */
export interface PlatformIds {
  readonly moodleParticipant?: string;
  /** A group's name. A zip does not say whether a name is a group's, so only a worksheet sets this. */
  readonly moodleGroup?: string;
  readonly canvasUser?: string;
  readonly canvasAnonymous?: string;
  readonly email?: string;
  /** A table's column of student numbers or user names. */
  readonly studentId?: string;
  /** Gradescope's submitters: several for a group. */
  readonly members?: readonly { readonly name: string; readonly email?: string }[];
  readonly late?: boolean;
}

export interface Sender {
  /** Absent where nothing ties a name to the work for certain. */
  readonly student?: string;
  readonly ids: PlatformIds;
  /** The name has letters beyond ASCII, and came in a code page that had to be guessed. */
  readonly mayBeGarbled?: true;
}

export interface ReceivedWork {
  readonly source: string;
  /** A JSON file's text, or a link's fragment from its `#`. */
  readonly text: string;
}

export interface Unreadable {
  readonly source: string;
  readonly cause: string;
}

/** All that one student handed in. `works` and `unreadable` are never both empty. */
export interface Received extends Sender {
  readonly source: string;
  /** All different, in the order found. */
  readonly works: readonly ReceivedWork[];
  readonly unreadable: readonly Unreadable[];
}

export interface IntakeOptions {
  /** Whether a `ReceivedWork`'s text is the exercise or the sheet itself, which is then left out. */
  readonly isOwn?: (text: string) => boolean | Promise<boolean>;
}
