/** Fixed lists of integers in one array. List `i` runs from `items[start[i]]` to before `items[start[i + 1]]`. */
export interface PackedLists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** Makes `count` lists. `fill` is run twice: to measure the lists, then to write them. */
export function packLists(
  count: number,
  fill: (append: (list: number, item: number) => void) => void,
): PackedLists {
  const start = new Int32Array(count + 2);
  fill((list) => start[list + 2]++);
  for (let list = 2; list < start.length; list++) start[list] += start[list - 1];
  // Now start[i + 1] is where list i begins. Writing moves it on to where list i + 1 begins.
  const items = new Int32Array(start[count + 1]);
  fill((list, item) => {
    items[start[list + 1]++] = item;
  });
  return { start, items };
}

export const lengthOf = ({ start }: PackedLists, list: number): number => start[list + 1] - start[list];
