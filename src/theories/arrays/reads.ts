import { groupBy } from "../../logic/group.ts";
import { defaultValue } from "../../logic/model.ts";
import { elementSortOf, indexSortOf } from "../../logic/sort.ts";
import type { Sort, Term } from "../../logic/term.ts";
import { tableValue } from "../../logic/value.ts";
import type { Binding } from "../combination/axiom.ts";
import type { CandidateModel } from "../combination/candidate.ts";
import type { Element } from "../combination/elements.ts";
import type { Node } from "../euf/term-graph.ts";
import { READ_OF_CONSTANT, READ_OF_WRITE, READ_OVER_WRITE } from "./axioms.ts";

/** What is known of one cell: `select(array, index)` names its content, and so does `store(_, index, content)`. */
interface Cell {
  readonly array: Term;
  readonly index: Term;
  readonly content: Term;
  readonly isWritten: boolean;
}

/** A class of arrays. */
interface Version {
  /** The writes that lead to it or from it. */
  readonly links: Link[];
  readonly entries: (readonly [index: Element, content: Element])[];
  /** From the latest spread that came here: its index, where it began, and the last link on the way. */
  index?: Element;
  source?: Cell;
  via?: Link;
  /** A constant array that writes connect it with, and the last link on the way from there. */
  base?: Term;
  viaBase?: Link;
}

interface Link {
  readonly write: Term;
  readonly index: Element;
  readonly ends: readonly [Version, Version];
}

/**
 * Gives values to the arrays of one sort, once their indexes and contents have theirs. The content of a cell
 * spreads both ways along the writes to other indexes. Where it meets another content, the axioms are violated
 * somewhere on the way, and only those instances are asked for.
 */
export function valueArrays(candidate: CandidateModel, sort: Sort): void {
  const { classes } = candidate;
  const versions = new Map<Node, Version>();
  const versionOf = (array: Term): Version => {
    const version = versions.get(classes.classOf(array)) ?? { links: [], entries: [] };
    versions.set(classes.classOf(array), version);
    return version;
  };

  const reads: Cell[] = [];
  const writes: Cell[] = [];
  for (const term of classes.terms) {
    const [array, index, content] = term.args;
    if (term.op === "select" && array.sort === sort)
      reads.push({ array, index, content: term, isWritten: false });
    if (term.sort !== sort) continue;
    const version = versionOf(term);
    if (term.op !== "store") continue;
    writes.push({ array: term, index, content, isWritten: true });
    const link: Link = { write: term, index: candidate.valueOf(index), ends: [versionOf(array), version] };
    for (const end of link.ends) end.links.push(link);
  }

  const constants = classes.terms.filter((term) => term.op === "const" && term.sort === sort);
  for (const constant of constants) {
    const version = versionOf(constant);
    if (!version.base) spreadBase(version, constant);
    else if (candidate.valueOf(version.base.args[0]) !== candidate.valueOf(constant.args[0]))
      compareBases(candidate, version, constant);
  }
  if (candidate.hasFailed) return;

  // Reads go first, so that lemmas are about the indexes that are read.
  const cellsAt = groupBy([...reads, ...writes], ({ index }) => candidate.valueOf(index));
  for (const [index, cells] of cellsAt) {
    for (const cell of cells) {
      const version = versionOf(cell.array);
      if (version.index !== index) spread(version, cell, index, candidate.valueOf(cell.content));
      else reconcile(candidate, version, cell);
    }
    for (const constant of constants) {
      const version = versionOf(constant);
      const { source } = version;
      if (version.index !== index || !source) continue;
      if (candidate.valueOf(source.content) === candidate.valueOf(constant.args[0])) continue;
      candidate.instantiate(READ_OF_CONSTANT, { v: constant.args[0], j: source.index }, sort);
      explainSpread(candidate, version, [source]);
    }
  }
  if (candidate.hasFailed) return;

  for (const [node, { entries: known, base }] of versions) {
    const held = base && candidate.valueOf(base.args[0]);
    const entries = known.filter(([, content]) => (held ? content !== held : !content.isDefault));
    const rest = held && !held.isDefault ? `else ${held.id}` : "";
    const key = entries.map(([index, content]) => `${index.id}:${content.id}`).join() + rest;
    const write = () =>
      tableValue(
        entries.map(([index, content]) => [index.value(), content.value()]),
        defaultValue(elementSortOf(sort)),
        held?.value(),
      );
    candidate.values.set(node, candidate.elements.of(sort, key, write));
  }
}

/** Breadth first, so that the way back, and with it the number of lemmas, is short. */
function spread(start: Version, source: Cell, index: Element, content: Element): void {
  const entry = [index, content] as const;
  const reached: Version[] = [];
  const reach = (version: Version, via?: Link): void => {
    version.index = index;
    version.source = source;
    version.via = via;
    if (!content.isDefault || version.base) version.entries.push(entry);
    reached.push(version);
  };
  reach(start);
  for (const version of reached) {
    for (const link of version.links) {
      const next = otherEnd(link, version);
      if (link.index !== index && next.index !== index) reach(next, link);
    }
  }
}

const otherEnd = ({ ends }: Link, end: Version): Version => ends[ends[0] === end ? 1 : 0];

/** Another cell's content has spread to this one. */
function reconcile(candidate: CandidateModel, version: Version, cell: Cell): void {
  const { classes } = candidate;
  const source = version.source as Cell;
  if (candidate.valueOf(source.content) === candidate.valueOf(cell.content)) return;
  if (classes.classOf(source.index) !== classes.classOf(cell.index)) {
    candidate.separate(source.index, cell.index);
    return;
  }
  explainSpread(candidate, version, [source, cell]);
}

const parts = ({ args: [a, i, v] }: Term): Binding => ({ a, i, v });

/** Asks for the instances that carry a content from where it began to this version, and for those of the written cells. */
function explainSpread(candidate: CandidateModel, version: Version, cells: readonly Cell[]): void {
  const source = version.source as Cell;
  for (let end = version; end.via; end = otherEnd(end.via, end))
    candidate.instantiate(READ_OVER_WRITE, { ...parts(end.via.write), j: source.index });
  for (const { array, isWritten } of cells) if (isWritten) candidate.instantiate(READ_OF_WRITE, parts(array));
}

/** Writes change finitely many cells, so all the arrays that they connect hold the same almost everywhere. */
function spreadBase(start: Version, base: Term): void {
  start.base = base;
  const reached = [start];
  for (const version of reached) {
    for (const link of version.links) {
      const next = otherEnd(link, version);
      if (next.base) continue;
      next.base = base;
      next.viaBase = link;
      reached.push(next);
    }
  }
}

/**
 * Writes connect two constant arrays that hold different values, so both are read at the least natural number that
 * none of those writes touches. That is at most the number of writes, so the lemmas are finitely many.
 */
function compareBases(candidate: CandidateModel, version: Version, constant: Term): void {
  const path: Link[] = [];
  for (let end = version; end.viaBase; end = otherEnd(end.viaBase, end)) path.push(end.viaBase);
  const touched = new Set(path.map(({ index }) => index.value()));
  let free = 0;
  while (touched.has(String(free))) free++;
  const j = candidate.table.number(String(free), indexSortOf(constant.sort));
  for (const { write } of path) candidate.instantiate(READ_OVER_WRITE, { ...parts(write), j });
  for (const { args, sort } of [version.base as Term, constant])
    candidate.instantiate(READ_OF_CONSTANT, { v: args[0], j }, sort);
}
