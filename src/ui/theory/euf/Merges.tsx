import { Fragment, type ReactNode } from "react";
import { atomOf } from "../../../logic/clause.ts";
import { VirtualList } from "../../common/VirtualList.tsx";
import { Lit } from "../../notation/Lit.tsx";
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
      <ClassText {...merge.joined[0]} /> with <ClassText {...merge.joined[1]} />
    </>
  );
  if (merge.cause === "literal")
    return (
      <>
        The literal <Lit literal={merge.literal} /> merges {classes}.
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
      , congruence merges {classes}.
    </>
  );
}

/** What the latest literal did, if it merged nothing. */
function NoMerge({ story: { problem, latest, classOf, merges } }: { readonly story: Story }): ReactNode {
  const atom = latest && problem.atoms.get(atomOf(latest));
  if (!latest || !atom || (atom.op !== "=" && !classOf.has(atom.id))) {
    return merges.length === 0 && <p className="euf-remark">None: each term is in a class of its own.</p>;
  }
  const together = atom.op === "=" && classOf.get(refOf(atom.args[0])) === classOf.get(refOf(atom.args[1]));
  const denial = together
    ? "is violated: its sides are in one class"
    : "merges nothing: it keeps two classes apart";
  return (
    <p className="euf-remark">
      <Lit literal={latest} />{" "}
      {atom.op === "=" && latest < 0 ? denial : "merges nothing: the classes already say so"}.
    </p>
  );
}

export function Merges({
  story,
  children,
}: {
  readonly story: Story;
  readonly children: ReactNode;
}): ReactNode {
  const { merges } = story;
  const firstFresh = merges.findIndex(({ fresh }) => fresh);
  return (
    <section className="euf-merges">
      <header>
        <h3>Merges, in order</h3>
        {children}
      </header>
      {merges.length > 0 && (
        <VirtualList label="Merges" count={merges.length} estimate={24} focus={merges.length - 1}>
          {(index) => {
            const merge = merges[index];
            return (
              <div className="euf-merge" aria-current={merge.fresh || undefined}>
                <span className="label">{index + 1} </span>
                <span>
                  {merge.fresh ? (
                    <InWords merge={merge} story={story} />
                  ) : (
                    <Equal left={merge.left} right={merge.right} />
                  )}
                </span>
                {!merge.fresh && <span className="label"> {merge.cause}</span>}
              </div>
            );
          }}
        </VirtualList>
      )}
      {firstFresh < 0 && <NoMerge story={story} />}
    </section>
  );
}
