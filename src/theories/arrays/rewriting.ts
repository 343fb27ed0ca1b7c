// What the axioms of arrays say of a read or a write without any search.
import type { Term, TermTable } from "../../logic/term.ts";

/** A read looks past this many writes at most, so that the time stays linear. */
const MAX_SKIPPED_WRITES = 1000;

/** Looks past the writes to other indexes. `differ` is asked only about two terms that are not the same. */
export function shortRead(
  table: TermTable,
  from: Term,
  index: Term,
  differ: (left: Term, right: Term) => boolean,
): Term {
  let array = from;
  for (let skipped = 0; array.op === "store" && skipped < MAX_SKIPPED_WRITES; skipped++) {
    if (array.args[1] === index) return array.args[2];
    if (!differ(index, array.args[1])) break;
    array = array.args[0];
  }
  return array.op === "const" ? array.args[0] : table.build("select", [array, index]);
}

/** Leaves out a write that is overwritten at once, or that changes nothing. */
export function shortWrite(table: TermTable, to: Term, index: Term, element: Term): Term {
  const array = to.op === "store" && to.args[1] === index ? to.args[0] : to;
  const isThere = element.op === "select" && element.args[0] === array && element.args[1] === index;
  return isThere ? array : table.build("store", [array, index, element]);
}
