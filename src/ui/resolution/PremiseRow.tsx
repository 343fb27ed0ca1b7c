import type { ReactNode } from "react";
import type { Member } from "../../kernel/clause-set.ts";
import { plainClause } from "../../pictures/plain-text.ts";
import type { Scene } from "../../teaching/scene.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { ClauseText } from "../notation/ClauseText.tsx";
import { Lit } from "../notation/Lit.tsx";
import { emphasisOf, mayPick, pick, usePicked } from "./picking.ts";
import "./resolution.css";

interface Props {
  readonly scene: Scene;
  readonly member: Member;
  readonly brief: boolean;
}

/** A row of the list of clauses. A click picks it as a premise, and one on a literal picks that as well. */
export default function PremiseRow({ scene, member, brief }: Props): ReactNode {
  const picked = usePicked(scene);
  const emphasis = emphasisOf(picked, member);
  const name = scene.state.clauses.nameOf(member);
  const isPickable = mayPick(scene);
  return (
    <div
      className="clause-row"
      title={brief ? plainClause(spellerFor(scene.derivation), member.clause) : undefined}
      data-emphasis={emphasis}
      data-analysed={member === scene.state.failedOn || undefined}
    >
      <span className="label">{name}</span>
      <ClauseText clause={member.clause} atMost={brief ? 5 : 40}>
        {(literal) =>
          isPickable ? (
            // The row's own button offers the same to the keyboard, without a tab stop for every literal.
            <button
              type="button"
              className="bare"
              tabIndex={-1}
              title="Resolve on this literal"
              aria-pressed={member === picked.first && literal === picked.literal}
              onClick={() => pick(member, literal)}
            >
              <Lit literal={literal} />
            </button>
          ) : (
            <Lit literal={literal} />
          )
        }
      </ClauseText>
      <span className="status">
        {isPickable && (
          <button
            type="button"
            className="bare whole-row"
            aria-label={`${emphasis === "partner" ? "clashes: " : ""}pick ${name}`}
            aria-pressed={emphasis === "picked"}
            onClick={() => pick(member)}
          >
            {emphasis === "partner" ? "clashes" : emphasis}
          </button>
        )}
      </span>
    </div>
  );
}
