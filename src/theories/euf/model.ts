import type { Model, Value } from "../../logic/model.ts";
import { BOOL, type Sort } from "../../logic/term.ts";
import { type Node, type TermGraph, TRUE } from "./term-graph.ts";

/**
 * The model whose elements are the classes. Congruence makes each function well defined on them.
 * Every Bool node must be in the class of a truth value.
 */
export function modelOf(graph: TermGraph, root: Int32Array): Model {
  const elements = new Map<Sort, Map<Node, number>>();
  const elementOf = (node: Node, sort: Sort): number => {
    const ofSort = elements.get(sort) ?? new Map<Node, number>();
    const element = ofSort.get(root[node]) ?? ofSort.size;
    elements.set(sort, ofSort.set(root[node], element));
    return element;
  };
  const values = graph.terms.map(
    (term, node): Value => (term && term.sort !== BOOL ? elementOf(node, term.sort) : root[node] === TRUE),
  );

  const tables = new Map<string, Map<string, { args: Value[]; value: Value }>>();
  graph.terms.forEach((term, node) => {
    if (term?.op !== "apply") return;
    const args = graph.argsOf(node).map((arg) => values[arg]);
    const rows = tables.get(term.name) ?? new Map();
    tables.set(term.name, rows.set(args.join(), { args, value: values[node] }));
  });
  return new Map([...tables].map(([name, rows]) => [name, { rows: [...rows.values()] }]));
}
