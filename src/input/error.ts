/** A place in the original text. Both numbers start at 1, and columns count characters. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** A reading that was assumed, or something that was passed over. */
export interface Warning extends Place {
  readonly message: string;
  /** Where the text has a second honest reading: a few words for it, and the whole text rewritten to mean it. */
  readonly otherReading?: { readonly name: string; readonly text: string };
}

/** Input that cannot be read. The message gives the cause, without the place. */
export class InputError extends Error implements Place {
  override readonly name = "InputError";
  readonly line: number;
  readonly column: number;
  /** The name of the feature that was refused, where the input itself may well be right. */
  readonly unsupported?: string;

  constructor(message: string, place: Place = { line: 1, column: 1 }, unsupported?: string) {
    super(message);
    this.line = place.line;
    this.column = place.column;
    this.unsupported = unsupported;
  }
}
