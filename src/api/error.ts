/** Text that cannot be read, an argument of the wrong shape, or a search that ran out of time. */
export class BackjumpError extends Error {
  override readonly name: string = "BackjumpError";
  readonly kind: "input" | "argument" | "timeout";
  /** From 1, for the kind `input`. */
  readonly line: number | undefined;
  /** From 1 and in characters, for the kind `input`. */
  readonly column: number | undefined;

  constructor(
    kind: BackjumpError["kind"],
    message: string,
    place?: { readonly line: number; readonly column: number },
  ) {
    super(message);
    this.kind = kind;
    this.line = place?.line;
    this.column = place?.column;
  }
}
