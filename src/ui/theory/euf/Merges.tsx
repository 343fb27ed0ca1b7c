import { Fragment, type ReactNode, useState } from "react";
import { atomOf } from "../../../logic/clause.ts";
import { type Phrase, say } from "../../../logic/phrase.ts";
import { count } from "../../../logic/print.ts";
import { VirtualList } from "../../common/VirtualList.tsx";
import { Lit } from "../../notation/Lit.tsx";
import { Sentence } from "../../notation/Sentence.tsx";
import type { Sample, Story, ToldMerge } from "./story.ts";
import { TermText } from "./TermText.tsx";
import { argumentsOf, type Pair, refOf } from "./terms.ts";

const Equal = ({ left, right }: Pair): ReactNode => (
  <span className="math">
    <TermText term={left} /> = <TermText term={right} />
  </span>
);

const ClassText = ({ members, size }: Sample): ReactNode => (
  <span className="math">
    {"{"}
    {members.map((member, index) => (
      <Fragment key={String(member)}>
        {index > 0 && ", "}
        <TermText term={member} />
      </Fragment>
    ))}
    {size > members.length && <span className="more">, {size - members.length} more</span>}
    {"}"}
  </span>
);

function InWords({ merge, story }: { readonly merge: ToldMerge; readonly story: Story }): ReactNode {
  const classes = (
    <>
      <span className="euf-set">
        <ClassText {...merge.joined[0]} />
      </span>{" "}
      with{" "}
      <span className="euf-set">
        <ClassText {...merge.joined[1]} />.
      </span>
    </>
  );
  if (merge.cause === "literal")
    return (
      <>
        The literal <Lit literal={merge.literal} /> merges {classes}
      </>
    );
  const others = argumentsOf(story.problem, merge.right);
  const premises = argumentsOf(story.problem, merge.left)
    .map((left, position) => ({ left, right: others[position], position }))
    .filter(({ left, right }) => left !== right);
  return (
    <>
      As{" "}
      {premises.map(({ left, right, position }, index) => (
        <Fragment key={position}>
          {index > 0 && " and "}
          <Equal left={left} right={right} />
        </Fragment>
      ))}
      , congruence merges {classes}
    </>
  );
}

function MergeRow({ story, index }: { readonly story: Story; readonly index: number }): ReactNode {
  const merge = story.merges[index];
  return (
    <div className="euf-merge" aria-current={merge.fresh || undefined}>
      <span className="label">{index + 1} </span>
      <span>
        {merge.fresh ? (
          <InWords merge={merge} story={story} />
        ) : (
          <Equal left={merge.left} right={merge.right} />
        )}
        {!merge.fresh && <span className="label"> {merge.cause}</span>}
      </span>
    </div>
  );
}

/** Why the latest step merged nothing, where that needs saying. */
function remarkOn({ problem, latest, classOf, merges }: Story): Phrase | undefined {
  if (merges.at(-1)?.fresh) return undefined;
  const atom = latest && problem.atoms.get(atomOf(latest));
  if (!latest || !atom || (atom.op !== "=" && !classOf.has(atom.id))) {
    return merges.length === 0 ? say`None: each term is in a class of its own.` : undefined;
  }
  const literal = { literal: latest };
  if (atom.op !== "=" || latest > 0) return say`${literal} merges nothing: the classes already say so.`;
  const [left, right] = atom.args.map((arg) => classOf.get(refOf(arg)));
  return left === right
    ? say`${literal} is violated: its sides are in one class.`
    : say`${literal} merges nothing: it keeps two classes apart.`;
}

/** A long list starts this many rows before its end, until the user asks for all. */
const LATEST_ROWS = 20;

function MergeList({ story }: { readonly story: Story }): ReactNode {
  const [whole, setWhole] = useState(false);
  const remark = remarkOn(story);
  const rows = story.merges.length + (remark ? 1 : 0);
  // The button takes the place of the last row that is left out.
  const first = whole ? 0 : Math.max(0, rows - LATEST_ROWS);
  const row = (index: number): ReactNode => {
    if (first > 0 && index === first) {
      return (
        <button type="button" className="bare link" onClick={() => setWhole(true)}>
          Show {count(first + 1, "earlier merge")}
        </button>
      );
    }
    if (!remark || index < rows - 1) return <MergeRow story={story} index={index} />;
    return (
      <p className="euf-remark">
        <Sentence phrase={remark} />
      </p>
    );
  };
  return (
    <VirtualList
      label="Merges"
      count={rows - first}
      estimate={24}
      focus={whole ? Math.max(0, rows - LATEST_ROWS) : rows - first - 1}
    >
      {(index) => row(first + index)}
    </VirtualList>
  );
}

interface Props {
  readonly story: Story;
  /** Stands beside the heading. */
  readonly children: ReactNode;
}

export function Merges({ story, children }: Props): ReactNode {
  return (
    <section className="euf-merges">
      <header>
        <h3>Merges, in order</h3>
        {children}
      </header>
      {/* The key brings the end into sight after each step, even if the count is the same. */}
      <MergeList key={story.latest} story={story} />
    </section>
  );
}
