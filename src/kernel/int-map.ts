const BITS = 4;
const WIDTH = 1 << BITS;
const MASK = WIDTH - 1;

type Node = unknown[];

/**
 * An immutable map from small non-negative integers: a trie, of which an update copies one path.
 * This is how states share structure, so that a step does not cost the size of the problem.
 */
export class IntMap<Value> {
  private constructor(
    private root: Node | undefined,
    private shift: number,
  ) {}

  static from<Value>(entries: Iterable<readonly [number, Value]> = []): IntMap<Value> {
    const map = new IntMap<Value>(new Array(WIDTH), 0);
    for (const [key, value] of entries) map.fill(key, value);
    return map;
  }

  /** Sets in place. Only for a map that is still being built, whose nodes nobody shares. */
  fill(key: number, value: Value): void {
    for (; key >>> this.shift >= WIDTH; this.shift += BITS) this.root = [this.root];
    let node = this.root as Node;
    for (let shift = this.shift; shift > 0; shift -= BITS) {
      const slot = (key >>> shift) & MASK;
      node[slot] ??= new Array(WIDTH);
      node = node[slot] as Node;
    }
    node[key & MASK] = value;
  }

  get(key: number): Value | undefined {
    if (key >>> this.shift >= WIDTH) return undefined;
    let node = this.root;
    for (let shift = this.shift; shift > 0 && node; shift -= BITS)
      node = node[(key >>> shift) & MASK] as Node;
    return node?.[key & MASK] as Value | undefined;
  }

  set(key: number, value: Value | undefined): IntMap<Value> {
    let { root, shift } = this as IntMap<Value>;
    for (; key >>> shift >= WIDTH; shift += BITS) root = [root];
    return new IntMap(updated(root, shift, key, value), shift);
  }

  /** In the order of their keys. */
  values(): Value[] {
    const found: Value[] = [];
    const visit = (node: Node, shift: number): void => {
      for (const child of node) {
        if (child === undefined) continue;
        if (shift === 0) found.push(child as Value);
        else visit(child as Node, shift - BITS);
      }
    };
    if (this.root) visit(this.root, this.shift);
    return found;
  }
}

function updated(node: Node | undefined, shift: number, key: number, value: unknown): Node | undefined {
  const copy: Node = node ? node.slice() : new Array(WIDTH);
  const slot = (key >>> shift) & MASK;
  copy[slot] = shift === 0 ? value : updated(copy[slot] as Node | undefined, shift - BITS, key, value);
  return value === undefined && copy.every((child) => child === undefined) ? undefined : copy;
}
