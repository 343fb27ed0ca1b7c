// Frozen: every sheet ever set relies on these numbers. So they come from no library and no shared code.

function mixed(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** FNV-1a over UTF-16 units, then mixed. */
export function hashOfText(text: string, basis = 0x811c9dc5): number {
  let hash = basis;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return mixed(hash);
}

/** 64 bits as 14 letters and digits. It tells data apart, and is no defence against forgery. */
export function digest(data: unknown): string {
  const text = JSON.stringify(data);
  return [hashOfText(text), hashOfText(text, 1)].map((half) => half.toString(36).padStart(7, "0")).join("");
}

export class FrozenRandom {
  constructor(private state: number) {}

  below(limit: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return mixed(this.state) % limit;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }
}
