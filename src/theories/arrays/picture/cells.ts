import { groupBy } from "../../../logic/group.ts";
import type { Term } from "../../../logic/term.ts";
import type { TermClass, TermClasses } from "../../combination/picture/classes.ts";
import { folded } from "../../folding.ts";
import type { Version, WriteChain } from "../chains.ts";

export interface ArrayCell {
  readonly index: TermClass;
  /** What the last write of the array, or of an equal one, put here. */
  readonly written: Term | undefined;
  /** What other equal arrays put here, and is not yet known to be the same. */
  readonly alsoWritten: readonly Term[];
  readonly read: Term | undefined;
  /** What the array's own write does to this cell. Undefined at the start of a chain. */
  readonly effect: "written" | "kept" | "open" | undefined;
}

export interface ArrayRow {
  readonly version: Version;
  /** Whether the row above is the array that it writes to. */
  readonly continues: boolean;
  readonly cells: readonly ArrayCell[];
}

/** The arrays of one sort, with a column for each class of indexes. */
export interface ArrayGrid {
  readonly indexes: readonly TermClass[];
  readonly rows: readonly ArrayRow[];
  readonly indexCount: number;
  readonly arrayCount: number;
}

const MAX_ARRAYS = 4;

/** With the reads that a lemma brings, which are not on the trail yet. */
const readsOf = (versions: readonly Version[], focus: ReadonlySet<Term>): Term[] => [
  ...[...focus].filter(({ op, args }) => op === "select" && versions.some(({ term }) => term === args[0])),
  ...versions.flatMap(({ reads }) => reads),
];

/** Equal arrays are one array, so what is written to or read from any of them shows in all. */
function contentOf(
  equals: readonly Version[],
  [index]: TermClass,
  classes: TermClasses,
  focus: ReadonlySet<Term>,
): Pick<ArrayCell, "written" | "alsoWritten" | "read"> {
  const values = equals.flatMap(({ write }) =>
    write && classes.areEqual(write.index, index) ? write.value : [],
  );
  const [written, ...alsoWritten] = classes.partition(values).map(([value]) => value);
  return {
    written,
    alsoWritten,
    read: readsOf(equals, focus).find(({ args }) => classes.areEqual(args[1], index)),
  };
}

function effectOf({ write }: Version, [index]: TermClass, classes: TermClasses): ArrayCell["effect"] {
  if (!write) return undefined;
  if (classes.areEqual(write.index, index)) return "written";
  return classes.areApart(write.index, index) ? "kept" : "open";
}

/** A read names a whole chain below it, but is about its own array and index, and that array's last write. */
function vitalAmong(focus: ReadonlySet<Term>): ReadonlySet<Term> {
  const reads = [...focus].filter(({ op }) => op === "select");
  return reads.length > 0 ? new Set(reads.flatMap(({ args }) => [...args, ...args[0].args.slice(1)])) : focus;
}

/** @param focus Terms that folding keeps. */
export function gridsOf(
  chains: readonly WriteChain[],
  classes: TermClasses,
  focus: ReadonlySet<Term>,
  maxIndexes: number,
  openness = 1,
): ArrayGrid[] {
  const vital = vitalAmong(focus);
  const indexesOf = (version: Version): Term[] => [
    ...(version.write ? [version.write.index] : []),
    ...readsOf([version], focus).map(({ args }) => args[1]),
  ];
  return [...groupBy(chains.flat(), ({ term }) => term.sort).values()].map((versions) => {
    const shown = folded(versions, MAX_ARRAYS * openness, ({ term }) => vital.has(term));
    const equalsOf = (version: Version): Version[] =>
      versions.filter(({ term }) => classes.areEqual(term, version.term));
    const indexes = folded(classes.partition(shown.flatMap(indexesOf)), maxIndexes, (index) =>
      index.some((term) => vital.has(term)),
    );
    return {
      indexes,
      rows: shown.map((version, place) => ({
        version,
        continues: place > 0 && version.write?.from === shown[place - 1].term,
        cells: indexes.map((index) => ({
          index,
          effect: effectOf(version, index, classes),
          ...contentOf(equalsOf(version), index, classes, focus),
        })),
      })),
      indexCount: classes.partition(versions.flatMap(indexesOf)).length,
      arrayCount: versions.length,
    };
  });
}

/** The values in sight that have no better name than a read. They go by their numbers in this list. */
export function namelessIn(grids: readonly ArrayGrid[], classes: TermClasses): Term[] {
  const cells = grids.flatMap(({ rows }) => rows.flatMap((row) => row.cells));
  const names = cells
    .flatMap(({ written, alsoWritten, read }) => [written ?? [], alsoWritten, read ?? []].flat())
    .map((term) => classes.nameOf(term));
  return [...new Set(names)].filter(({ op }) => op === "select");
}
