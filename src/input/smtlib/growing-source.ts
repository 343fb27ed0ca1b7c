import type { Place, Warning } from "../error.ts";
import { Source, type SourceSpan } from "../source.ts";

interface Piece {
  readonly source: Source;
  readonly start: number;
  readonly place: Place;
}

/** A text that arrives in pieces. Offsets run through all of them. Joining them each time would be quadratic. */
export class GrowingSource extends Source {
  private readonly pieces: Piece[] = [];
  private length = 0;

  constructor(private readonly onWarning: (warning: Warning) => void) {
    super("");
  }

  override warn(at: Pick<SourceSpan, "start">, message: string, kind = message): void {
    if (this.hasWarned(kind)) return;
    super.warn(at, message, kind);
    if (this.hasWarned(kind)) this.onWarning({ ...this.place(at.start), message });
  }

  /** Returns the offset at which the piece starts. */
  append(text: string): number {
    const start = this.length;
    const place = this.pieces.length > 0 ? this.place(start) : { line: 1, column: 1 };
    this.pieces.push({ source: new Source(text), start, place });
    this.length += text.length;
    return start;
  }

  /** Precondition: the span lies within one piece. */
  override slice({ start, end }: SourceSpan): string {
    const piece = this.pieceAt(start);
    return piece.source.slice({ start: start - piece.start, end: end - piece.start });
  }

  override lineOf(offset: number): number {
    const { source, start, place } = this.pieceAt(offset);
    return place.line + source.lineOf(offset - start) - 1;
  }

  override place(offset: number): Place {
    const { source, start, place: origin } = this.pieceAt(offset);
    const { line, column } = source.place(offset - start);
    return { line: origin.line + line - 1, column: line > 1 ? column : origin.column + column - 1 };
  }

  private pieceAt(offset: number): Piece {
    return this.pieces.findLast(({ start }) => start <= offset) as Piece;
  }
}
