import { printLimit } from "../limits.ts";
import { fail, matchAt, quote, type Source, type SourceSpan } from "../source.ts";
import { INDEXING } from "./shared-signs.ts";
import type { Syntax } from "./syntax.ts";

const MAX_POWER = 10_000;

/** Applications that all the powers of an input may add to what is written. */
const MAX_APPLICATIONS = 200_000;

const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const BEFORE_ARGUMENT = String.raw`(?=(?: |\\[,!]|\\left|\\[bB]igl?){0,9}\()`;

/** What follows the f of f^2(a), f^{2}(a), f^(2)(a), f**2(a), f⁽²⁾(a), f⁻¹(a) or a PDF's f 2 (a). */
const EXPONENT = new RegExp(
  String.raw`(?: ?(?:\^|\*\*) ?(?:[-−]?\d+|\d?[ijkmn]|\{[^{}\n\r]{1,40}\}|\([\dijkmn +−-]{1,40}\))| \d+|[⁽⁻⁺][⁰¹²³⁴-⁾ⁿⁱᵏᵐ]{1,40})${BEFORE_ARGUMENT}`,
  "y",
);

const RAISED_END = /(?<=[^⁰¹²³⁴-⁹ⁿⁱᵏᵐʲ])[⁰¹²³⁴-⁹ⁿⁱᵏᵐʲ]+$/;

const failAtExponent = (at: Pick<SourceSpan, "start">, name: string): never =>
  fail(at, `${quote(name)} can be applied only a known number of times. Write 0, 1, 2, … as its exponent.`);

/** Returns a reader of the exponent after a function's name, which gives it in superscript digits. */
export function exponentReader(
  text: string,
): (name: string, at: number) => { raised: string; length: number } | undefined {
  let applied: Set<string> | undefined;
  const isFunction = (name: string): boolean => {
    applied ??= new Set(text.match(/(?<![\p{L}\p{N}_])[\p{L}\p{N}_]+(?=\()/gu));
    return /^[fgh]$/i.test(name) || applied.has(name);
  };
  return (name, at) => {
    const written = matchAt(EXPONENT, text, at);
    if (!written) return undefined;
    const exponent = written.normalize("NFKC").replace(/\\circ|[\s^*∘(){}[\]]/g, "");
    if (/^ \d/.test(written) && !/^[fgh]$/i.test(name)) return undefined;
    const isNumber = /^\d+$/.test(exponent);
    // The caret is also ∧, as in p ^ k(a), and the bracket of x^2 (1) is a label.
    const isDoubtful = isNumber
      ? written[0] === " " || text[at + written.length] === " "
      : /^ ?\^ ?[^{]/.test(written);
    if (isDoubtful && !isFunction(name)) return undefined;
    if (!isNumber) failAtExponent({ start: at }, name);
    return {
      raised: exponent.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]),
      length: written.length,
    };
  };
}

/** Writes out iterated functions: f³(a) is f(f(f(a))). */
export class Powers {
  private applications = 0;

  constructor(private readonly source: Source) {}

  /** The f and the 3 of the name f³. */
  split(name: string): { base: string; times: string } | undefined {
    const raised = RAISED_END.exec(name);
    return raised ? { base: name.slice(0, raised.index), times: raised[0].normalize("NFKC") } : undefined;
  }

  iterate(name: string, times: string, argument: Syntax, { start, end }: SourceSpan): Syntax {
    if (!/^\d+$/.test(times)) failAtExponent({ start }, name);
    const count = Number(times);
    if (count > MAX_POWER)
      fail({ start }, `A function can be iterated ${printLimit(MAX_POWER)} times at most.`);
    this.applications += count;
    if (this.applications > MAX_APPLICATIONS)
      fail(
        { start },
        `Iterated functions expand to more than the limit of ${printLimit(MAX_APPLICATIONS)} terms.`,
      );
    let term: Syntax =
      count > 0 ? argument : { kind: "list", text: "(", parts: [argument], operators: [], start, end };
    const symbol: Syntax = { kind: "name", text: name, parts: [], operators: [], start, end };
    // Wolfram's f[a] is read as an array's element, so Nest[f, a, 2] must be too.
    const isSquare = this.source.text[end - 1] === "]";
    for (let i = 0; i < count; i++)
      term = isSquare ? { ...symbol, kind: INDEXING, parts: [symbol, term] } : { ...symbol, parts: [term] };
    return term;
  }

  /** In calculus, f²(x) may be a square and f⁽²⁾(x) a derivative. */
  noteArithmetic(at: SourceSpan, name: string): void {
    const reading = `was read as ${quote(name)} applied again and again, not as a power of its value.`;
    if (!this.source.hasWarned("power"))
      this.source.warn(at, `${quote(this.source.slice(at))} ${reading}`, "power");
  }
}
