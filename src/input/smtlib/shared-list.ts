/** A list that shares its start with its earlier states, so that each of many checks costs no copy. */
export type SharedList<Item> = { readonly item: Item; readonly earlier: SharedList<Item> } | undefined;

/** Returns a function that makes an array of the list when it is first asked for. */
export function lazyArray<Item, Result>(
  list: SharedList<Item>,
  pick: (item: Item) => Result,
): () => Result[] {
  let array: Result[] | undefined;
  return () => {
    if (array) return array;
    array = [];
    for (let link = list; link; link = link.earlier) array.push(pick(link.item));
    return array.reverse();
  };
}
