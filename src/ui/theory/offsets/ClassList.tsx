import type { ReactNode } from "react";
import { printTerm } from "../../../logic/print.ts";
import { BOOL, type Term } from "../../../logic/term.ts";
import type { Classes, OffsetClass } from "./classes.ts";
import { MAX_LENGTH, printShifted, signed } from "./notation.ts";

const AT_MOST = { classes: 16, places: 10, terms: 5, alone: 12 };

/** The terms of the chain on screen, by id. */
type InChain = ReadonlySet<number | null>;

/** So many of the items, in their order. The wanted ones are the last to go. */
export function some<Item>(
  items: readonly Item[],
  atMost: number,
  isWanted: (item: Item) => boolean,
): Item[] {
  const kept = new Set([...new Set([...items.filter(isWanted), ...items])].slice(0, atMost));
  return items.filter((item) => kept.has(item));
}

export const More = ({ amount }: { readonly amount: number }): ReactNode =>
  amount > 0 && <li className="hint">and {amount.toLocaleString("en")} more</li>;

interface TermsProps {
  readonly terms: readonly Term[];
  readonly atMost: number;
  readonly inChain: InChain;
  readonly representative?: Term | null;
}

const Terms = ({ terms, atMost, inChain, representative }: TermsProps): ReactNode => (
  <ul className="offsets-terms">
    {some(terms, atMost, ({ id }) => inChain.has(id)).map((term) => (
      <li
        key={term.id}
        className="math offsets-term"
        title={printTerm(term)}
        data-representative={term === representative || undefined}
        data-lit={inChain.has(term.id) || undefined}
      >
        {printTerm(term, MAX_LENGTH)}
      </li>
    ))}
    <More amount={terms.length - atMost} />
  </ul>
);

function Ruler({ representative, places, inChain }: OffsetClass & { readonly inChain: InChain }): ReactNode {
  const isBool = places[0].terms[0].sort === BOOL;
  const shown = some(
    places,
    AT_MOST.places,
    ({ offset, terms }) => offset === 0n || terms.some(({ id }) => inChain.has(id)),
  );
  return (
    <li className="offsets-class">
      <span className="hint">
        {representative ? "offset from " : "known value"}
        {representative && <span className="math">{printShifted(representative, 0n)}</span>}
      </span>
      <ol className="offsets-ruler">
        {shown.map(({ offset, terms }) => (
          <li key={offset} className="offsets-place">
            <span className="offsets-tick">
              {representative ? signed(offset) : printShifted(null, offset, isBool)}
            </span>
            <Terms terms={terms} atMost={AT_MOST.terms} inChain={inChain} representative={representative} />
          </li>
        ))}
        <More amount={places.length - shown.length} />
      </ol>
    </li>
  );
}

/** Each class is a piece of the number line, with equal terms under one tick. */
export function ClassList({
  classes,
  alone,
  inChain,
}: Omit<Classes, "disequalities"> & { readonly inChain: InChain }): ReactNode {
  const isInChain = ({ places }: OffsetClass): boolean =>
    places.some(({ terms }) => terms.some(({ id }) => inChain.has(id)));
  return (
    <>
      <ul className="offsets-classes" aria-label="Classes">
        {some(classes, AT_MOST.classes, isInChain).map((each) => (
          <Ruler key={each.places[0].terms[0].id} {...each} inChain={inChain} />
        ))}
        <More amount={classes.length - AT_MOST.classes} />
      </ul>
      {classes.length === 0 && <p className="hint">No literal has related two terms yet.</p>}
      {alone.length > 0 && (
        <div className="offsets-row">
          <h3>Alone</h3>
          <Terms terms={alone} atMost={AT_MOST.alone} inChain={inChain} />
        </div>
      )}
    </>
  );
}
