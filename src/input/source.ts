import { InputError, type Place, type Warning } from "./error.ts";
import { MAX_WARNINGS } from "./limits.ts";

/** A stretch of the text, as offsets. Lines and columns are worked out only for messages. */
export interface SourceSpan {
  readonly start: number;
  readonly end: number;
}

const FEATURES = {
  quantifiers: "Quantifiers are",
  "bit-vectors": "Bit-vectors are read in SMT-LIB, or after a line such as “x : BitVec(8)”. Other forms are",
  strings: "Strings are",
  datatypes: "Datatypes other than enumerations, and “match”, are",
  nonlinear: "This term is not linear, and non-linear arithmetic is",
  optimisation:
    "Objectives are written as “maximize 5x + 4y”, or with minimize, maximize and assert-soft in SMT-LIB. Other forms of optimisation are",
  "floating-point": "Floating-point numbers are",
  recursion: "Recursive definitions are",
  cardinality: "Cardinality constraints are",
  "constant-arrays":
    "Constant arrays are read in SMT-LIB, with numbers, bit-vectors, Bool or an enumeration as indexes. Others are",
  "set-operators":
    "Sets are built with ∪, ∩, ∖ and ∅, and list their members beside a sign of sets. Other ways are",
  bags: "Bags are",
};

export type Feature = keyof typeof FEATURES;

/** An error that knows only its offset. `Source.read` turns it into an InputError. */
class Fault extends Error {
  constructor(
    readonly offset: number,
    message: string,
    readonly feature?: Feature,
  ) {
    super(message);
  }
}

type Located = Pick<SourceSpan, "start">;

export function fail(at: Located, message: string): never {
  throw new Fault(at.start, message);
}

/** `name` is what was written for the feature, and `role` says what that is. */
export function refuse(at: Located, feature: Feature, name?: string, role = "cannot be read"): never {
  const cause = name === undefined ? "" : `${quote(name)} ${role}. `;
  const scope =
    "Backjump reads propositional logic, equality with uninterpreted functions, linear arithmetic, arrays, sets, enumerations and bit-vectors.";
  throw new Fault(at.start, `${cause}${FEATURES[feature]} not supported. ${scope}`, feature);
}

/** The user's text, made short and harmless for a one-line message. */
export function excerpt(text: string): string {
  const characters = [...text.slice(0, 200).replace(/[\s\p{Cc}]+/gu, " ")];
  return characters.slice(0, 60).join("") + (characters.length > 60 ? "…" : "");
}

export const quote = (text: string): string => `“${excerpt(text)}”`;

/** A stretch of the text, and what takes its place. */
export interface Edit extends SourceSpan {
  readonly text: string;
}

/** What else a text may mean, and the edits that make it say so. They do not overlap. */
export interface OtherReading {
  readonly name: string;
  readonly edits: () => readonly Edit[];
}

const LINE_END = /\r\n?|\n/g;

/** A text that is being read, and the warnings about it. */
export class Source {
  /** Found only as far as they are needed. */
  private readonly lineStarts: number[] = [];
  private hasAllLines = false;
  private readonly notes = new Map<string, { start: number; message: string; other?: OtherReading }>();

  constructor(readonly text: string) {}

  read<Result>(reader: () => Result): Result {
    try {
      return reader();
    } catch (error) {
      if (error instanceof Fault)
        throw new InputError(error.message, this.place(error.offset), error.feature);
      throw error;
    }
  }

  /** One warning of each kind is enough: a long input would repeat it on every line. */
  warn(at: Located, message: string, kind = message): void {
    if (this.notes.size < MAX_WARNINGS && !this.notes.has(kind)) {
      this.notes.set(kind, { start: at.start, message });
    }
  }

  /** Warns of a second honest reading. The verdict hangs on it, so it is given however many warnings there are. */
  offer(at: Located, message: string, other: OtherReading, kind = message): void {
    if (!this.notes.has(kind)) this.notes.set(kind, { start: at.start, message, other });
  }

  hasWarned(kind: string): boolean {
    return this.notes.has(kind);
  }

  warnings(): Warning[] {
    return [...this.notes.values()]
      .sort((a, b) => a.start - b.start)
      .map(({ start, message, other }) => ({
        ...this.place(start),
        message,
        ...(other && { otherReading: { name: other.name, text: this.edited(other.edits()) } }),
      }));
  }

  private edited(edits: readonly Edit[]): string {
    let [result, at] = ["", 0];
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      result += this.text.slice(at, start) + text;
      at = end;
    }
    return result + this.text.slice(at);
  }

  slice({ start, end }: SourceSpan): string {
    return this.text.slice(start, end);
  }

  lineOf(offset: number): number {
    const starts = this.startsOfLines(offset);
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  place(offset: number): Place {
    const line = this.lineOf(offset);
    let column = 1;
    for (const _ of this.text.slice(this.startsOfLines(offset)[line - 1], offset)) column++;
    return { line, column };
  }

  /** At least up to the line after the one that has this offset. */
  private startsOfLines(offset: number): number[] {
    const { lineStarts, text } = this;
    if (lineStarts.length === 0) lineStarts.push(text.startsWith("\ufeff") ? 1 : 0);
    while (!this.hasAllLines && lineStarts[lineStarts.length - 1] <= offset) {
      LINE_END.lastIndex = lineStarts[lineStarts.length - 1];
      if (LINE_END.test(text)) lineStarts.push(LINE_END.lastIndex);
      else this.hasAllLines = true;
    }
    return lineStarts;
  }
}

/** The text that a sticky pattern matches at an offset, or "" if it does not match there. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : "";
}
