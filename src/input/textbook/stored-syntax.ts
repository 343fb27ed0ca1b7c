// The syntax tree of a large input would take twenty times the memory of its text. So the members of a long row or
// list are put away in a typed array, and each is made again for the moment in which it is looked at.
import { type SpellingTable, withRoom } from "./spelling-table.ts";
import type { Syntax } from "./syntax.ts";
import type { Token, TokenList } from "./token-list.ts";

/** A record has a spelling, a start, an end, and the number of parts or else OPERATOR. */
const WIDTH = 4;
const OPERATOR = -1;

const NONE: readonly never[] = [];

/** Stored nodes of one kind and text have one `spelling`, which is faster to look up than the text. Others have −1. */
type Visit = (node: Syntax, spelling: number) => void;

/** Holds each node before its operators and its parts, and these from right to left. Reading goes backwards. */
export class SyntaxStore {
  private data: Int32Array;
  private size = 0;
  private readonly spellings: SpellingTable<Syntax["kind"] | Token["kind"]>;
  /** The node that was made last, and where its records end. */
  private latest: Syntax | undefined;
  private latestEnd = -1;

  constructor(tokens: TokenList) {
    this.data = new Int32Array(WIDTH * tokens.length);
    this.spellings = tokens.spellings;
  }

  /** Something that stands for the node. It is the same to read, but must be `unpacked` to be copied or compared. */
  put(node: Syntax): Syntax {
    if (node instanceof StoredNode || node.parts.length === 0) return node;
    const from = this.size;
    const todo: Syntax[] = [node];
    for (let next = todo.pop(); next; next = todo.pop()) {
      const { parts, operators } = next;
      this.append(next, parts.length);
      for (let i = operators.length - 1; i >= 0; i--) this.append(operators[i], OPERATOR);
      for (let i = 0; i < parts.length; i++) todo.push(parts[i]);
    }
    return new StoredNode(this, from, this.size);
  }

  private append({ kind, text, start, end }: Syntax | Token, partCount: number): void {
    const at = this.size;
    this.size += WIDTH;
    if (this.size > this.data.length) this.data = withRoom(this.data, this.size);
    this.data[at] = this.spellings.numberOf(kind, text, start);
    this.data[at + 1] = start;
    this.data[at + 2] = end;
    this.data[at + 3] = partCount;
  }

  kindAt(record: number): Syntax["kind"] {
    return this.spellings.kinds[this.data[record]] as Syntax["kind"];
  }

  textAt(record: number): string {
    return this.spellings.texts[this.data[record]];
  }

  startAt(record: number): number {
    return this.data[record + 1];
  }

  endAt(record: number): number {
    return this.data[record + 2];
  }

  /** Makes the nodes of some records, with the parts before the whole, and returns the whole. */
  take(from: number, to: number, visit?: Visit): Syntax {
    if (!visit && this.latestEnd === to) return this.latest as Syntax;
    const { data } = this;
    const stack: Syntax[] = [];
    let height = 0;
    let operators: Token[] | undefined;
    for (let at = to - WIDTH; at >= from; at -= WIDTH) {
      const kind = this.kindAt(at);
      const text = this.textAt(at);
      const start = data[at + 1];
      const end = data[at + 2];
      const partCount = data[at + 3];
      if (partCount === OPERATOR) {
        const operator = { kind, text, start, end } as Token;
        if (operators) operators.push(operator);
        else operators = [operator];
        continue;
      }
      height -= partCount;
      const parts = partCount > 0 ? stack.slice(height, height + partCount) : NONE;
      const node = { kind, text, parts, operators: operators ?? NONE, start, end };
      operators = undefined;
      stack[height++] = node;
      visit?.(node, data[at]);
    }
    this.latest = stack[0];
    this.latestEnd = to;
    return stack[0];
  }
}

class StoredNode implements Syntax {
  constructor(
    readonly store: SyntaxStore,
    readonly from: number,
    readonly to: number,
  ) {}

  get kind(): Syntax["kind"] {
    return this.store.kindAt(this.from);
  }

  get text(): string {
    return this.store.textAt(this.from);
  }

  get start(): number {
    return this.store.startAt(this.from);
  }

  get end(): number {
    return this.store.endAt(this.from);
  }

  get parts(): readonly Syntax[] {
    return unpacked(this).parts;
  }

  get operators(): readonly Token[] {
    return unpacked(this).operators;
  }
}

export const unpacked = (node: Syntax): Syntax =>
  node instanceof StoredNode ? node.store.take(node.from, node.to) : node;

/** Visits every node, unpacked, from left to right and with the parts before the whole. */
export function forEachNode(roots: readonly Syntax[], visit: Visit): void {
  const path: Syntax[] = [];
  /** For each node of the path, the index of the part to visit next. */
  const next: number[] = [];
  for (let root = 0, depth = 0; depth > 0 || root < roots.length; ) {
    if (depth > 0 && next[depth - 1] === path[depth - 1].parts.length) {
      visit(path[--depth], -1);
      continue;
    }
    const node = depth > 0 ? path[depth - 1].parts[next[depth - 1]++] : roots[root++];
    if (node instanceof StoredNode) node.store.take(node.from, node.to, visit);
    else if (node.parts.length === 0) visit(node, -1);
    else {
      path[depth] = node;
      next[depth++] = 0;
    }
  }
}
