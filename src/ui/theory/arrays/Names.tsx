import { Fragment, type ReactNode } from "react";
import { printTerm } from "../../../logic/print.ts";
import type { Term } from "../../../logic/term.ts";
import type { Class, Classes } from "./classes.ts";

const MAX_EQUALS = 3;
const MAX_OPPOSITES = 2;

export function Name({ term, atMost = 32 }: { readonly term: Term; readonly atMost?: number }): ReactNode {
  const [short, full] = [printTerm(term, atMost), printTerm(term)];
  return (
    <span className="math" title={short === full ? undefined : full}>
      {short}
    </span>
  );
}

export const New = (): ReactNode => <span className="cells-new">new</span>;

interface OppositesProps {
  readonly term: Term;
  readonly classes: Classes;
  readonly children?: (other: Term) => ReactNode;
}

/** What the term must differ from. That is violated if one of them is in its own class. */
export function Opposites({
  term,
  classes,
  children = (other) => <Name term={other} atMost={26} />,
}: OppositesProps): ReactNode {
  const [right, left] = classes.oppositesOf(term).filter((other) => classes.areEqual(other, term));
  if (left)
    return (
      <span className="cells-note" data-violated>
        {" against "}
        <Name term={left} atMost={14} /> <span className="math">≠</span> <Name term={right} atMost={14} />
      </span>
    );
  const opposites = classes.partition(classes.oppositesOf(term));
  if (opposites.length === 0) return null;
  return (
    <span className="cells-note math">
      {opposites.slice(0, MAX_OPPOSITES).map(([other], place) => (
        <Fragment key={other.id}>
          {place > 0 && ","}
          {" ≠\u00a0"}
          {children(other)}
        </Fragment>
      ))}
      {opposites.length > MAX_OPPOSITES && ", …"}
    </span>
  );
}

interface Props {
  readonly members: Class;
  readonly classes: Classes;
  readonly focus: ReadonlySet<Term>;
}

/** The head of a column: indexes or elements that are equal, and what they differ from. */
export function ClassHead({ members, classes, focus }: Props): ReactNode {
  return (
    <th scope="col" data-focus={members.some((term) => focus.has(term)) || undefined}>
      {members.slice(0, MAX_EQUALS).map((term, place) => (
        <Fragment key={term.id}>
          {place > 0 && <span className="math"> = </span>}
          <Name term={term} atMost={16} />
          {classes.isFresh(term) && <New />}
        </Fragment>
      ))}
      {members.length > MAX_EQUALS && <span className="math"> = …</span>}
      <Opposites term={members[0]} classes={classes} />
    </th>
  );
}
