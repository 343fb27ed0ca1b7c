import { CONFLICT, type Cut } from "../../analysis/graph.ts";
import type { Literal } from "../../logic/clause.ts";
import { BUNDLE, type Folded } from "./fold.ts";

/** The height that a node takes, with its caption. */
export const NODE_ROOM = 44;

/** A graph whose nodes have been given columns. Plain data, for the layout worker. */
export interface Columned {
  readonly nodes: readonly { readonly id: Literal; readonly column: number }[];
  readonly edges: readonly { readonly from: Literal; readonly to: Literal }[];
}

/**
 * Columns never decrease along the trail, so each cut of the resolution chain, which takes the newest
 * literals first, runs down one column. Nodes that no resolution removes stay in the first.
 * With `apart`, that cut's conflict side gets columns of its own.
 */
export function assignColumns({ entries, causes, bundled }: Folded, apart?: Cut): Columned {
  const columns = new Map<Literal, number>(bundled > 0 ? [[BUNDLE, 0]] : []);
  let floor = 0;
  const place = (id: Literal): void => {
    floor = Math.max(floor, ...(causes.get(id) ?? []).map((cause) => (columns.get(cause) ?? 0) + 1));
    columns.set(id, floor);
  };
  const resolvable = entries
    .filter(({ literal, reason }) => reason && causes.has(literal))
    .map(({ literal }) => literal);
  for (const { literal } of entries) if (!resolvable.includes(literal)) columns.set(literal, 0);
  for (const literal of resolvable) if (!apart?.has(literal)) place(literal);
  if (apart && columns.size > 0) floor++;
  for (const literal of resolvable) if (apart?.has(literal)) place(literal);
  if (causes.has(CONFLICT)) columns.set(CONFLICT, columns.size > 0 ? Math.max(...columns.values()) + 1 : 0);

  return {
    nodes: [...columns].map(([id, column]) => ({ id, column })),
    edges: [...causes].flatMap(([to, froms]) => froms.map((from) => ({ from, to }))),
  };
}
