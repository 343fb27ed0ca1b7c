import { stopIfAsked } from "../../../../logic/stop.ts";
import { WORD_OPERATORS, wrap } from "../../signature.ts";
import { calculate, isLiteral, NO_INDICES, type WordNode, type WordOp } from "./node.ts";
import { Parities } from "./parities.ts";
import { rangeOf } from "./ranges.ts";
import { Ring } from "./ring.ts";
import { COMMUTATIVE, RULES } from "./rules.ts";

/** Rules call each other. Below this depth none applies, which bounds the stack. */
const MAX_DEPTH = 48;

/** How many words the rules may ask for on behalf of one word, on average. */
const WORK_PER_WORD = 24;

/** Makes each word once, and as simple as the rules can. */
export class WordBuilder {
  readonly words: WordNode[] = [];
  readonly ring: Ring = new Ring(this);
  private readonly parities = new Parities();
  private readonly known = new Map<string, WordNode>();
  private depth = 0;
  private budget = 20_000;

  literal(value: bigint, width: number): WordNode {
    const wrapped = wrap(value, width);
    const key = `${width}#${wrapped.toString(32)}`;
    let word = this.known.get(key);
    if (!word) {
      word = this.add("literal", [], NO_INDICES, width, 0, wrapped, wrapped);
      this.known.set(key, word);
    }
    return word;
  }

  truth(holds: boolean): WordNode {
    return this.literal(holds ? 1n : 0n, 1);
  }

  /** A new one at each call. */
  unknown(width: number, indexWidth = 0): WordNode {
    return this.plain("unknown", [], NO_INDICES, width, indexWidth);
  }

  make(
    op: WordOp,
    given: readonly WordNode[],
    width: number,
    indices = NO_INDICES,
    indexWidth = 0,
  ): WordNode {
    const args = COMMUTATIVE.has(op) && comesFirst(given[1], given[0]) ? [given[1], given[0]] : given;
    let key = indices.length > 0 || indexWidth > 0 ? `${op} ${indices} ${indexWidth}` : op;
    for (const arg of args) key += `,${arg.id}`;
    let word = this.known.get(key);
    if (word) return word;
    if (op in WORD_OPERATORS && args.every(isLiteral))
      return this.literal(calculate({ op, args, indices, width }, args[0].least, args[1]?.least), width);
    this.budget += this.depth === 0 ? WORK_PER_WORD : -1;
    if (this.depth < MAX_DEPTH && this.budget > 0) {
      this.depth++;
      const asWritten = (): WordNode => this.plain(op, args, indices, width, indexWidth);
      word =
        RULES[op]?.(this, args, indices) ??
        (op === "bvxor"
          ? this.parities.normalised(args, asWritten)
          : this.ring.normalised(op, args, asWritten));
      this.depth--;
    }
    word ??= this.plain(op, args, indices, width, indexWidth);
    this.known.set(key, word);
    return word;
  }

  withArgs(word: WordNode, args: readonly WordNode[]): WordNode {
    if (args.every((arg, i) => arg === word.args[i])) return word;
    return this.make(word.op, args, word.width, word.indices, word.indexWidth);
  }

  /** An operator whose result is as wide as its arguments. */
  op(op: WordOp, ...args: WordNode[]): WordNode {
    return this.make(op, args, args[0].width);
  }

  not(a: WordNode): WordNode {
    return a.op === "bvnot" ? a.args[0] : this.op("bvnot", a);
  }

  and(a: WordNode, b: WordNode): WordNode {
    return this.op("bvand", a, b);
  }

  or(a: WordNode, b: WordNode): WordNode {
    return this.not(this.and(this.not(a), this.not(b)));
  }

  ite(condition: WordNode, a: WordNode, b: WordNode): WordNode {
    return this.make("ite", [condition, a, b], a.width, NO_INDICES, a.indexWidth);
  }

  equal(a: WordNode, b: WordNode): WordNode {
    return this.make("=", [a, b], 1);
  }

  less(a: WordNode, b: WordNode): WordNode {
    return this.make("bvult", [a, b], 1);
  }

  concat(high: WordNode, low: WordNode): WordNode {
    return this.make("concat", [high, low], high.width + low.width);
  }

  extract(a: WordNode, high: number, low: number): WordNode {
    const width = high - low + 1;
    return width === a.width ? a : this.make("extract", [a], width, [high, low]);
  }

  zeroExtend(a: WordNode, more: number): WordNode {
    return more === 0 ? a : this.concat(this.literal(0n, more), a);
  }

  signExtend(a: WordNode, more: number): WordNode {
    return more === 0 ? a : this.make("sign_extend", [a], a.width + more, [more]);
  }

  select(array: WordNode, index: WordNode): WordNode {
    return this.make("select", [array, index], array.width);
  }

  store(array: WordNode, index: WordNode, element: WordNode): WordNode {
    return this.make("store", [array, index, element], array.width, NO_INDICES, array.indexWidth);
  }

  fill(element: WordNode, indexWidth: number): WordNode {
    return this.make("fill", [element], element.width, NO_INDICES, indexWidth);
  }

  private plain(
    op: WordOp,
    args: readonly WordNode[],
    indices: readonly number[],
    width: number,
    indexWidth: number,
  ): WordNode {
    const [least, most] = rangeOf(op, args, indices, width);
    if (least === most) return this.literal(least, width);
    return this.add(op, args, indices, width, indexWidth, least, most);
  }

  private add(
    op: WordOp,
    args: readonly WordNode[],
    indices: readonly number[],
    width: number,
    indexWidth: number,
    least: bigint,
    most: bigint,
  ): WordNode {
    const word = { id: this.words.length, op, args, indices, width, indexWidth, least, most };
    if (this.words.push(word) % 4096 === 0) stopIfAsked();
    return word;
  }
}

/** Of the arguments of a commutative operator, a literal is the second. */
const comesFirst = (a: WordNode, b: WordNode): boolean =>
  isLiteral(a) === isLiteral(b) ? a.id < b.id : isLiteral(b);
