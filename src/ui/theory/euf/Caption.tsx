import type { ReactNode } from "react";
import { count } from "../../../logic/print.ts";
import type { Figure } from "./figure.ts";
import type { Relation } from "./relations.ts";
import type { Story } from "./story.ts";
import { inOrder, nameOf } from "./terms.ts";

const LEGEND: readonly [Relation["kind"], string][] = [
  ["argument", "argument"],
  ["literal", "by a literal"],
  ["congruence", "by congruence"],
  ["supposed", "supposed"],
  ["disequality", "must differ"],
  ["violated", "violated"],
];

interface Props {
  readonly figure: Figure;
  readonly story: Story;
}

/** The key to the lines in sight. */
export function Legend({ figure: { lines } }: Pick<Props, "figure">): ReactNode {
  return (
    <ul className="euf-legend hint" aria-hidden="true">
      <li>
        <svg viewBox="0 0 22 12" aria-hidden="true" className="euf-class">
          <rect x={1} y={1} width={20} height={10} rx={5} />
        </svg>
        class of equal terms
      </li>
      {LEGEND.filter(([kind]) => lines.some((line) => line.kind === kind)).map(([kind, words]) => (
        <li key={kind}>
          <svg viewBox="0 0 22 12" aria-hidden="true" className="euf-line" data-kind={kind}>
            <path d="M1 6H21" markerEnd={kind === "argument" ? "url(#euf-arrow)" : undefined} />
          </svg>
          {words}
        </li>
      ))}
    </ul>
  );
}

const isDisequality = ({ kind }: Relation): boolean => kind === "disequality" || kind === "violated";

export function FoldNote({
  figure: { terms, groups, lines },
  story: { classOf, disequalities },
}: Props): ReactNode {
  if (terms.size === classOf.size) return null;
  const drawn = lines.filter(isDisequality).length;
  return (
    <p className="hint euf-fold">
      Folded to what matters now: {terms.size} of {count(classOf.size, "term")}
      {drawn < disequalities.length &&
        `, ${drawn} of ${count(disequalities.length, "disequality", "disequalities")}`}
      .{groups.some(({ note }) => note) && " +n: more in the class."}
    </p>
  );
}

/** The figure for screen readers. */
export function TextForm({
  figure: { groups, lines },
  story: { problem, classes, classOf },
}: Props): ReactNode {
  const apart = lines.filter(isDisequality);
  return (
    <div className="unseen">
      <ul aria-label="Congruence classes">
        {groups.map(({ members }) => {
          const hidden = classes[classOf.get(members[0]) as number].length - members.length;
          const names = inOrder(members).map((member) => nameOf(problem, member));
          return (
            <li key={String(members[0])}>{names.join(" = ") + (hidden ? ` and ${hidden} more` : "")}</li>
          );
        })}
      </ul>
      <ul aria-label="Disequalities">
        {apart.map(({ left, right, kind }) => (
          <li key={`${left} ${right}`}>
            {nameOf(problem, left)} ≠ {nameOf(problem, right)}
            {kind === "violated" && ", violated: both sides are in one class"}
          </li>
        ))}
      </ul>
    </div>
  );
}
