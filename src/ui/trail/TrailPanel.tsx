import { memo, type ReactNode, useMemo } from "react";
import { displayOf } from "../../derivation/exercise.ts";
import { effectsOf } from "../../kernel/rule.ts";
import { plainClause } from "../../pictures/plain-text.ts";
import { familyOf, SYSTEMS } from "../../systems/systems.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { useNotation } from "../notation/context.tsx";
import "./trail.css";
import { noteAt, questionsIn } from "../../derivation/notes.ts";
import { isDecision, type TrailEntry } from "../../kernel/trail.ts";
import { inputAtomCount } from "../../kernel/vocabulary.ts";
import { printLiteral } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import { narrate } from "../../teaching/narration.ts";
import type { Scene } from "../../teaching/scene.ts";
import { originLabel } from "../../teaching/spelling.ts";
import { EvenList } from "../common/EvenList.tsx";
import { opens } from "../dialogs/opens.ts";
import { lazy } from "../loading/lazy.tsx";
import { useMotion } from "../motion/use-motion.ts";
import { Lit } from "../notation/Lit.tsx";
import { NoteText } from "../notation/NoteText.tsx";
import { Schema, Sentence } from "../notation/Sentence.tsx";
import { useOutcome } from "../session/outcome.ts";
import { type Session, useScene, useSession } from "../session/store.ts";
import { Verdict } from "./Verdict.tsx";

const OwnParts = lazy(() => import("./OwnParts.tsx"));
const Warnings = lazy(() => import("./Warnings.tsx"));

/** The formula of a lesson or of a generated exercise is ours, and means what it was read as. */
function warningsOnScreen({ warnings, derivation }: Session): Session["warnings"] {
  const isOurs = derivation?.lesson ?? derivation?.exercise?.origin;
  return warnings?.list.length && warnings.text === derivation?.source?.text && !isOurs
    ? warnings
    : undefined;
}

/** A longer trail repeats its level now and then, since the decision may be out of sight. */
const WHOLE_UP_TO = 32;

interface EntryProps {
  readonly entry: TrailEntry;
  readonly kind: "decision" | "theory" | "implied";
  readonly closes: boolean;
  readonly repeatsLevel: boolean;
  readonly isJumpedTo: boolean;
  readonly isUip: boolean;
  readonly showsReason: boolean;
  readonly origin: string;
}

/** Most entries are the same from one step to the next, and so are not drawn again. */
const Entry = memo(function Entry(props: EntryProps): ReactNode {
  const { entry, kind, closes, repeatsLevel, isJumpedTo, isUip, showsReason, origin } = props;
  const speller = spellerFor(useNotation());
  const { index, level, literal, reason } = entry;
  const opens = index === 0 || isDecision(entry);
  return (
    <div
      className="entry"
      data-entry={index}
      data-opens={opens || undefined}
      data-closes={closes || undefined}
      data-jump={isJumpedTo || undefined}
    >
      <span className="level">{opens ? `level ${level}` : repeatsLevel && `… ${level}`}</span>
      <span key={literal} className="chip" data-kind={kind} data-uip={isUip || undefined}>
        <Lit literal={literal} decision={isDecision(entry)} maxLength={40} />
      </span>
      <span
        className="reason"
        title={reason && showsReason ? `Reason: ${plainClause(speller, reason.clause)}` : undefined}
      >
        {origin}
      </span>
    </div>
  );
});

function entryAt({ state, conflict, task }: Scene, index: number): ReactNode {
  const { trail } = state;
  const entry = trail.at(index);
  const jump = conflict?.cutting?.backjump;
  return (
    <Entry
      entry={entry}
      kind={isDecision(entry) ? "decision" : effectsOf(state, entry).byTheory ? "theory" : "implied"}
      closes={index === trail.size - 1 || isDecision(trail.at(index + 1))}
      repeatsLevel={trail.size > WHOLE_UP_TO && index % 8 === 0}
      isJumpedTo={isDecision(entry) && jump?.level === entry.level - 1}
      isUip={jump?.literal === -entry.literal}
      showsReason={!(task && displayOf(task).hidesReasons)}
      origin={originLabel(state, entry)}
    />
  );
}

/** In rem. A long trail gives each entry the same width, enough for the problem's usual literal. */
function widthOfEntries(problem: Problem): number {
  const sample = Array.from({ length: 16 }, (_, i) => Math.ceil(((i + 1) * inputAtomCount(problem)) / 16));
  const longest = Math.max(...sample.map((atom) => printLiteral(problem, -atom, 20).length));
  return Math.max(3.6, 1.75 + 0.56 * Math.min(longest, 20));
}

export function TrailPanel(): ReactNode {
  const scene = useScene();
  const outcome = useOutcome();
  useMotion();
  const warnings = useSession(warningsOnScreen);
  const { trail } = scene.state;
  const isLong = trail.size > WHOLE_UP_TO;
  const entryWidth = useMemo(() => (isLong ? widthOfEntries(scene.problem) : 0), [isLong, scene.problem]);
  const { system, settings } = scene.derivation;
  const family = familyOf(system);
  const printed = family.printOwn?.(scene.state);
  const parts =
    family.ownParts?.(scene.state, settings) ?? (printed && [{ symbol: "", label: "", value: printed }]);
  const { title, hasTrail = true } = SYSTEMS[system];
  const written = noteAt(scene.derivation)?.trim();
  const note = written && scene.question && !scene.task ? questionsIn(written) : written;
  const consistent = outcome.kind === "sat" ? true : outcome.kind === "inconsistent" ? false : undefined;
  const { tone, headline, text } = narrate(scene, consistent);
  return (
    <section className="panel trail" aria-label="Trail">
      <h2>
        {hasTrail ? (
          <>
            Trail <Schema>M</Schema>
          </>
        ) : (
          title
        )}
      </h2>
      <p className="narration" aria-live="polite" aria-atomic data-tone={tone}>
        <strong>
          <Sentence phrase={[headline]} linked />
        </strong>{" "}
        <Sentence phrase={text} linked />
      </p>
      <div className="corner">
        <Verdict outcome={outcome} />
        <button className="bare link annotate" {...opens("notes")}>
          {written ? "Edit note" : "Add a note"}
        </button>
      </div>
      {warnings && <Warnings of={warnings} />}
      {!hasTrail ? null : trail.size === 0 ? (
        <p className="empty">
          <span className="math">∅</span>
          {scene.derivation.position === 0 && scene.next && (
            <span>
              Press <kbd>→</kbd> or Next step. To choose for yourself, click a literal or a rule.
            </span>
          )}
        </p>
      ) : (
        <EvenList
          label="Literals, oldest first"
          count={trail.size}
          wholeUpTo={WHOLE_UP_TO}
          rowSize={entryWidth}
          focus={trail.size - 1}
          horizontal
        >
          {(index) => entryAt(scene, index)}
        </EvenList>
      )}
      {parts && <OwnParts parts={parts} />}
      {note && (
        <p className="note" role="note">
          <NoteText note={note} />
        </p>
      )}
    </section>
  );
}
