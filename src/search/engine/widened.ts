type Table = Int8Array | Uint8Array | Int32Array | Float64Array;

/** A longer copy of a table, for when splitting on demand has brought new atoms. */
export function widened<Kind extends Table>(table: Kind, length: number, filler = 0): Kind {
  const longer = new (table.constructor as new (length: number) => Kind)(length);
  longer.set(table);
  if (filler !== 0) longer.fill(filler, table.length);
  return longer;
}
