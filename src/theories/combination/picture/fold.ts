/** At most so many items, in their order. Those that matter go in first, and then the last ones. */
export function folded<Item>(
  items: readonly Item[],
  atMost: number,
  matters: (item: Item) => boolean,
): Item[] {
  const kept = new Set([...items.filter((item) => !matters(item)), ...items.filter(matters)].slice(-atMost));
  return items.filter((item) => kept.has(item));
}
