import { type ReactNode, useMemo, useState } from "react";
import { capitalised } from "../../session/notices.ts";
import "./combination.css";
import type { Problem } from "../../../logic/problem.ts";
import { overviewOf } from "../../../theories/combination/overview.ts";
import { typeScale, useSize } from "../../common/use-size.ts";
import { ClauseText } from "../../notation/ClauseText.tsx";
import { useScene } from "../../session/store.ts";
import { Arrays } from "../arrays/Arrays.tsx";
import { Sets } from "../arrays/Sets.tsx";
import { ClaimPicker } from "../ClaimPicker.tsx";
import { Lemma } from "./Lemma.tsx";
import { Purification } from "./Purification.tsx";
import { Theories } from "./Theories.tsx";
import { type LemmaChoice, type Shown, useLemma } from "./use-lemma.ts";

type Page = "purification" | "theories" | "arrays" | "sets";

/** At the normal size of type, in pixels. */
const CHARACTER_WIDTH = 9;
const COLUMN_WIDTH = 190;
const USUAL_WIDTH = 640;

interface NotesProps extends Pick<LemmaChoice, "pick"> {
  readonly shown: Shown;
  readonly owner: string;
  readonly room: number;
}

function Notes({ shown, pick, owner, room }: NotesProps): ReactNode {
  const { claim, lemma, origin, part, parts } = shown;
  return (
    <>
      <p className="comb-owner">
        {capitalised(owner)}
        {origin.instance && `: ${origin.instance.axiom}`}
      </p>
      {parts > 1 && (
        <p>
          <strong>
            Part {part + 1} of {parts}.
          </strong>{" "}
          Resolution joins several lemmas here, among them <ClauseText clause={lemma.clause} atMost={6} />.{" "}
          <button type="button" className="bare link" onClick={() => pick(claim, (part + 1) % parts)}>
            Next part
          </button>
        </p>
      )}
      <div className="comb-certificate" data-part={parts > 1 || undefined}>
        <Lemma claim={claim} lemma={lemma} origin={origin} room={room} />
      </div>
    </>
  );
}

/** Arrays or sets alone are the smallest combination: one picture, and the lemma under it. */
export default function CombinationView(): ReactNode {
  const { problem, state, derivation } = useScene();
  const overview = useMemo(() => overviewOf(problem, state.trail), [problem, state]);
  const present = overview.components.map(({ component }) => component);
  const pages: Page[] = [
    ...(present.length > 1 ? (["purification", "theories"] as const) : []),
    ...present.filter((component) => component === "arrays" || component === "sets"),
  ];
  const [picked, setPicked] = useState<{ problem: Problem; page: Page }>();
  const usual = pages[derivation.position > 0 && present.length > 1 ? 1 : 0];
  const page = picked?.problem === problem ? picked.page : usual;

  const { claims, optional, shown, pick } = useLemma();
  const lemma = shown?.lemma.clause;
  const owner = shown && (present.includes(shown.origin.component) ? shown.origin.component : present[0]);
  const title = shown?.origin.component === owner ? shown?.origin.title : `${owner}: congruence`;

  const [sizeRef, size] = useSize();
  const zoom = typeScale();
  const width = (size?.width ?? USUAL_WIDTH) / zoom;
  const columns = Math.max(2, Math.floor(width / COLUMN_WIDTH));
  const hasPicker = page !== "purification" && claims.length > (optional ? 0 : 1);
  // biome-ignore-start lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard
  return (
    <section
      ref={sizeRef}
      className="comb"
      aria-label={present.length > 1 ? "Combination of theories" : capitalised(page)}
      data-claim={shown?.claim.kind}
    >
      <div className="comb-bar">
        {pages.length > 1 &&
          pages.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === page}
              onClick={() => setPicked({ problem, page: each })}
            >
              {capitalised(each)}
            </button>
          ))}
        {hasPicker && <ClaimPicker claims={claims} shown={shown?.claim} optional={optional} onPick={pick} />}
      </div>
      <section className="comb-picture" aria-label="Picture" tabIndex={0}>
        {page === "purification" && <Purification overview={overview} />}
        {page === "theories" && <Theories overview={overview} lemma={lemma} owner={owner} />}
        {page === "arrays" && <Arrays lemma={lemma} columns={columns} />}
        {page === "sets" && <Sets lemma={lemma} columns={columns} />}
      </section>
      {page !== "purification" && (
        <section className="comb-notes" aria-label="Lemma" tabIndex={0}>
          {shown && title ? (
            <Notes shown={shown} pick={pick} owner={title} room={width / CHARACTER_WIDTH} />
          ) : (
            <p className="hint">This step uses no theory lemma. When one does, its reason shows here.</p>
          )}
        </section>
      )}
    </section>
  );
  // biome-ignore-end lint/a11y/noNoninteractiveTabindex: as above
}
